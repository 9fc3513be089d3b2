import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { deleteField } from '../edits';
import { AddButton } from '../parts/add-button';
import { RowActions } from '../parts/row-actions';
import { Section } from '../parts/section';
import { useActions, useSettings } from '../store';
import type { Field } from '../types';
import { FieldDialog } from './field-dialog';
import { fieldTypes } from './field-types';

export function Fields() {
	const { draft, site } = useSettings();
	const { edit } = useActions();
	const [ editing, setEditing ] = useState< { field?: Field } | null >(
		null
	);
	return (
		<Section
			title={ __( 'Editorial fields', 'copydesk' ) }
			description={ __(
				'Filled in beside the post in the editor, and never shown to the public. A step can require them.',
				'copydesk'
			) }
			actions={
				<AddButton list="fields" onClick={ () => setEditing( {} ) }>
					{ __( 'Add Field', 'copydesk' ) }
				</AddButton>
			}
		>
			<ul className="copydesk-rows">
				{ [ ...site.built_in_fields, ...draft.fields ].map(
					( field ) => (
						<li key={ field.key }>
							<div className="copydesk-rows__main">
								<strong>
									<bdi>{ field.label }</bdi>
								</strong>{ ' ' }
								<code>{ field.key }</code>
								{ field.description && (
									<p className="copydesk-muted">
										<bdi>{ field.description }</bdi>
									</p>
								) }
							</div>
							<div className="copydesk-rows__detail copydesk-muted">
								{ fieldTypes()[ field.type ] }
							</div>
							{ draft.fields.includes( field ) ? (
								<RowActions
									name={ field.label }
									onEdit={ () => setEditing( { field } ) }
									onDelete={ () =>
										edit( deleteField( field.key ) )
									}
								/>
							) : (
								<div className="copydesk-row-actions copydesk-muted">
									<span>
										{ __( 'Built in', 'copydesk' ) }
									</span>
								</div>
							) }
						</li>
					)
				) }
			</ul>
			{ editing && (
				<FieldDialog
					field={ editing.field }
					onClose={ () => setEditing( null ) }
				/>
			) }
		</Section>
	);
}
