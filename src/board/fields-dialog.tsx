import { speak } from '@wordpress/a11y';
import { CheckboxControl, TextControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { AssigneeControl } from '../editor/fields/assignee-control';
import { sendFields } from './api';
import { FormDialog } from './form-dialog';
import type { Card } from './types';

export interface Editing {
	card: Card;
	field: 'assignee' | 'due';
}

export type EditField = ( editing: Editing ) => void;

interface Props extends Editing {
	onSaved: ( postId: number ) => Promise< void >;
	onClose: () => void;
}

/** Sets a card's assignee or its due date. */
export function FieldsDialog( { card, field, onSaved, onClose }: Props ) {
	const [ assignee, setAssignee ] = useState( card.assignee?.id ?? 0 );
	const [ makeAuthor, setMakeAuthor ] = useState( false );
	const [ due, setDue ] = useState( card.due?.date ?? '' );
	const offersAuthor =
		card.offers_author && assignee > 0 && assignee !== card.author_id;

	const save = async () => {
		await sendFields(
			card,
			field === 'due'
				? { due_date: due }
				: { assignee, make_author: offersAuthor && makeAuthor }
		);
		await onSaved( card.id );
		speak( __( 'Saved.', 'copydesk' ) );
	};

	return (
		<FormDialog
			title={
				field === 'due'
					? __( 'Set the due date', 'copydesk' )
					: __( 'Assign', 'copydesk' )
			}
			subject={ card.title }
			action={ __( 'Save', 'copydesk' ) }
			onSubmit={ save }
			onClose={ onClose }
		>
			{ field === 'due' ? (
				<TextControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					type="date"
					label={ __( 'Due date', 'copydesk' ) }
					help={ __( 'Leave it empty for none.', 'copydesk' ) }
					value={ due }
					onChange={ setDue }
				/>
			) : (
				<div className="copydesk-dialog__picker">
					<AssigneeControl
						postId={ card.id }
						label={ __( 'Assignee', 'copydesk' ) }
						value={ assignee }
						onChange={ setAssignee }
					/>
					{ offersAuthor && (
						<CheckboxControl
							__nextHasNoMarginBottom
							label={ __(
								'Make the assignee its author',
								'copydesk'
							) }
							checked={ makeAuthor }
							onChange={ setMakeAuthor }
						/>
					) }
				</div>
			) }
		</FormDialog>
	);
}
