import { Button, SelectControl } from '@wordpress/components';
import { useFocusOnMount } from '@wordpress/compose';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { moveTo } from '../store/perform';
import type { Form } from '../store/ui';
import type { MoveOption } from '../types';
import { NoteControl } from './note-control';
import { useCanMove } from './use-can-move';

interface Props {
	form: Form;
	/** The last is the default. */
	targets: MoveOption[];
	onCancel: () => void;
}

/** Asks where to and why, for a send-back or a skip. */
export function ReasonForm( { form, targets, onCancel }: Props ): ReactNode {
	const [ to, setTo ] = useState( form.to ?? targets.at( -1 )?.to ?? '' );
	const [ note, setNote ] = useState( '' );
	const canMove = useCanMove();
	const skip = form.name === 'skip';
	const skipLabel =
		to === 'publish'
			? __( 'Skip and publish', 'copydesk' )
			: __( 'Skip and move', 'copydesk' );

	return (
		<form
			ref={ useFocusOnMount( 'firstElement' ) }
			className="copydesk-stack"
			onSubmit={ ( event ) => {
				event.preventDefault();
				moveTo( to, { note, skip } );
			} }
		>
			<SelectControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				label={
					skip
						? __( 'Skip to', 'copydesk' )
						: __( 'Send back to', 'copydesk' )
				}
				help={
					skip &&
					__(
						'For breaking news. Approvals and requirements are passed over, and the history shows it.',
						'copydesk'
					)
				}
				options={ targets.map( ( move ) => ( {
					value: move.to,
					label: move.label,
				} ) ) }
				value={ to }
				onChange={ setTo }
			/>
			<NoteControl
				label={ __( 'Reason', 'copydesk' ) }
				required
				value={ note }
				onChange={ setNote }
			/>
			<div className="copydesk-buttons">
				<Button
					__next40pxDefaultSize
					variant="primary"
					type="submit"
					disabled={ ! canMove || ! note.trim() }
					accessibleWhenDisabled
				>
					{ skip ? skipLabel : __( 'Send back', 'copydesk' ) }
				</Button>
				<Button
					__next40pxDefaultSize
					variant="tertiary"
					onClick={ onCancel }
				>
					{ __( 'Cancel', 'copydesk' ) }
				</Button>
			</div>
		</form>
	);
}
