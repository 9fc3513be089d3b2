import {
	Button,
	CheckboxControl,
	SelectControl,
	TextControl,
	TextareaControl,
} from '@wordpress/components';
import { useEntityProp } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import { memo, useCallback, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { readConfig } from '../../shared/config';
import { openTimeline } from '../../timeline/reveal';
import { typed } from '../core-stores';
import type { EditorConfig, Field } from '../types';
import { AssigneeField } from './assignee-field';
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
	const common = {
		label: field.label,
		help: field.description,
		onChange: ( changed: Value ) => setField( field, changed ),
	};
	const text = String( value ?? '' );
	// A one-line input would drop the line breaks of an imported value.
	const [ hadLines ] = useState( /[\r\n]/.test( text ) );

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
			return field.key === 'assignee' ? (
				<AssigneeField { ...common } value={ Number( value ?? 0 ) } />
			) : (
				<UserControl { ...common } value={ Number( value ?? 0 ) } />
			);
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
			const isParagraph = field.type === 'paragraph';
			const limit = field.max_length;
			const isTooLong = [ ...text ].length > limit;
			const help = isTooLong
				? sprintf(
						/* translators: %d: A number of characters. */
						__(
							'This can be at most %d characters long. Shorten it.',
							'copydesk'
						),
						limit
					)
				: field.description;
			return isParagraph || hadLines ? (
				<TextareaControl
					__nextHasNoMarginBottom
					{ ...common }
					help={ help }
					aria-invalid={ isTooLong }
					dir="auto"
					value={ text }
				/>
			) : (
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
				</div>
			) ) }
			<div>
				<Button variant="link" onClick={ openTimeline }>
					{ __( 'History and discussion', 'copydesk' ) }
				</Button>
			</div>
		</div>
	);
}
