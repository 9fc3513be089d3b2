import {
	CheckboxControl,
	SelectControl,
	TextControl,
} from '@wordpress/components';
import { useEntityProp } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import { memo, useCallback } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { readConfig } from '../../shared/config';
import { typed } from '../core-stores';
import type { EditorConfig, Field } from '../types';
import { MakeAuthor } from './make-author';
import { UserControl } from './user-control';

type Value = string | number | boolean;

interface Props {
	field: Field;
	value?: Value;
	setField: ( field: Field, value: Value ) => void;
}

const SIZING = { __next40pxDefaultSize: true, __nextHasNoMarginBottom: true };

const FieldControl = memo( function Control( {
	field,
	value,
	setField,
}: Props ): ReactNode {
	const { maxTextLength } = readConfig< EditorConfig >( 'editor' );
	const common = {
		label: field.label,
		help: field.description,
		onChange: ( changed: Value ) => setField( field, changed ),
	};
	const text = String( value ?? '' );

	switch ( field.type ) {
		case 'checkbox':
			return (
				<CheckboxControl
					__nextHasNoMarginBottom
					{ ...common }
					checked={ !! value }
				/>
			);
		case 'user':
			return <UserControl { ...common } value={ Number( value ?? 0 ) } />;
		case 'date':
			return (
				<TextControl
					{ ...SIZING }
					{ ...common }
					type="date"
					max="9999-12-31"
					value={ text }
				/>
			);
		case 'select': {
			// A stored value stays on show after its option was withdrawn.
			const choices = [ ...new Set( [ '', ...field.options, text ] ) ];
			return (
				<SelectControl
					{ ...SIZING }
					{ ...common }
					value={ text }
					options={ choices.map( ( choice ) => ( {
						value: choice,
						label: choice || __( 'None', 'copydesk' ),
					} ) ) }
				/>
			);
		}
		default: {
			const isTooLong = [ ...text ].length > maxTextLength;
			const help = isTooLong
				? sprintf(
						/* translators: %d: A number of characters. */
						__(
							'This can be at most %d characters long. Shorten it.',
							'copydesk'
						),
						maxTextLength
					)
				: field.description;
			return (
				<TextControl
					{ ...SIZING }
					{ ...common }
					help={ help }
					aria-invalid={ isTooLong }
					value={ text }
				/>
			);
		}
	}
} );

export function FieldControls(): ReactNode {
	const postType = useSelect(
		( select ) => typed( select )( 'core/editor' ).getCurrentPost().type,
		[]
	);
	const [ meta, setMeta ] = useEntityProp(
		'postType',
		postType,
		'meta'
	) as unknown as [
		Record< string, Value > | undefined,
		( meta: object ) => void,
	];
	// Core merges an edit of `meta` into the edits so far.
	const setField = useCallback(
		( field: Field, value: Value ) =>
			setMeta( { [ field.meta_key ]: value } ),
		[ setMeta ]
	);

	return (
		<div className="copydesk-stack">
			{ readConfig< EditorConfig >( 'editor' ).fields.map( ( field ) => (
				<div key={ field.key } data-copydesk-field={ field.key }>
					<FieldControl
						field={ field }
						value={ meta?.[ field.meta_key ] }
						setField={ setField }
					/>
					{ field.key === 'assignee' && (
						<MakeAuthor
							assignee={ Number( meta?.[ field.meta_key ] ?? 0 ) }
						/>
					) }
				</div>
			) ) }
		</div>
	);
}
