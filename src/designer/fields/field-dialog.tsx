import { SelectControl, TextareaControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { api } from '../api';
import { putField } from '../edits';
import { Dialog } from '../parts/dialog';
import { checkName, NameControl } from '../parts/name-control';
import { useActions, useSettings } from '../store';
import type { Field, FieldType } from '../types';
import { fieldTypes } from './field-types';

function parseOptions( lines: string ) {
	const options = [
		...new Set( lines.split( '\n' ).map( ( line ) => line.trim() ) ),
	].filter( Boolean );
	if (
		! options.length ||
		options.length > 100 ||
		options.some( ( option ) => [ ...option ].length > 100 )
	) {
		throw new Error(
			__(
				'Enter between 1 and 100 options, each of up to 100 characters.',
				'copydesk'
			)
		);
	}
	return options;
}

export function FieldDialog( {
	field,
	onClose,
}: {
	field?: Field;
	onClose: () => void;
} ) {
	const { draft, settings, site } = useSettings();
	const { edit } = useActions();
	const [ label, setLabel ] = useState( field?.label ?? '' );
	const [ type, setType ] = useState( field?.type ?? 'text' );
	const [ description, setDescription ] = useState(
		field?.description ?? ''
	);
	const [ lines, setLines ] = useState( field?.options.join( '\n' ) ?? '' );
	const stored = settings.fields.find( ( { key } ) => key === field?.key );
	// Every text is also a valid paragraph.
	const types = Object.entries( fieldTypes() ).filter(
		( [ value ] ) =>
			! stored ||
			value === stored.type ||
			( stored.type === 'text' && value === 'paragraph' )
	);

	async function submit() {
		const others = [ ...site.built_in_fields, ...draft.fields ].filter(
			( { key } ) => key !== field?.key
		);
		checkName(
			label,
			others.map( ( other ) => other.label )
		);
		const options = type === 'select' ? parseOptions( lines ) : [];
		const key =
			field?.key ??
			( await api.slug(
				'field',
				label,
				[ ...others, ...settings.fields ].map( ( other ) => other.key )
			) );
		await edit(
			putField( {
				key,
				label: label.trim(),
				type,
				description: description.trim(),
				options,
			} )
		);
	}

	return (
		<Dialog
			title={
				field
					? __( 'Edit field', 'copydesk' )
					: __( 'Add field', 'copydesk' )
			}
			submitLabel={
				field ? __( 'Done', 'copydesk' ) : __( 'Add', 'copydesk' )
			}
			onSubmit={ submit }
			onClose={ onClose }
		>
			<NameControl value={ label } onChange={ setLabel } />
			<SelectControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				label={ __( 'Type', 'copydesk' ) }
				help={ __(
					'The type is fixed once the field is saved, as posts may hold values. A text can still become a paragraph.',
					'copydesk'
				) }
				disabled={ types.length === 1 }
				options={ types.map( ( [ value, name ] ) => ( {
					value,
					label: name,
				} ) ) }
				value={ type }
				onChange={ ( picked ) => setType( picked as FieldType ) }
			/>
			{ type === 'select' && (
				<TextareaControl
					__nextHasNoMarginBottom
					required
					label={ __( 'Options', 'copydesk' ) }
					help={ __( 'One on each line.', 'copydesk' ) }
					value={ lines }
					onChange={ setLines }
				/>
			) }
			<TextareaControl
				__nextHasNoMarginBottom
				rows={ 2 }
				maxLength={ 500 }
				label={ __( 'Description', 'copydesk' ) }
				value={ description }
				onChange={ setDescription }
			/>
		</Dialog>
	);
}
