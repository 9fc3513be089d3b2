import { Button } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { waitingLabel } from '../button/appearance';
import { act } from '../core-stores';
import { moveTo } from '../store/move';
import { isOpen, waitingFor } from '../store/post-state';
import { uiStore } from '../store/ui';
import type { MoveOption, PostState } from '../types';
import { Checklist } from './checklist';
import { NoteControl } from './note-control';
import { ReasonForm } from './reason-form';
import { useCanMove } from './use-can-move';

function heading( next: MoveOption ): string {
	const approvers = waitingFor( next );
	if ( approvers ) {
		return waitingLabel( approvers );
	}
	if ( next.direction === 'live' ) {
		return isOpen( next )
			? __( 'Ready to publish', 'copydesk' )
			: __( 'Before it is published', 'copydesk' );
	}
	return isOpen( next )
		? sprintf(
				/* translators: %s: A status. */
				__( 'Ready for %s', 'copydesk' ),
				next.label
			)
		: sprintf(
				/* translators: %s: A status. */
				__( 'Before it moves to %s', 'copydesk' ),
				next.label
			);
}

/** What stands between the post and its next step, and what the user can do about it. */
export function NextMove( {
	state,
	next,
}: {
	state: PostState;
	next: MoveOption;
} ): ReactNode {
	const form = useSelect( ( select ) => select( uiStore ).getForm(), [] );
	const { update } = useDispatch( uiStore );
	const [ note, setNote ] = useState( '' );
	const canMove = useCanMove();

	const back = state.moves.filter(
		( move ) => move.direction === 'back' && isOpen( move )
	);
	const ahead = state.moves.filter(
		( move ) =>
			move.direction !== 'back' &&
			! move.blockers.some( ( { code } ) => code === 'cannot_publish' )
	);
	const canSkip = state.can_skip && ! ahead.every( isOpen );
	const isApproving = state.approves && next.direction !== 'live';
	// A requirement that a meta box fills shows as unmet until the post is saved, which approving does.
	const isApprovable = isOpen( next ) || state.save_first;
	const targets = form?.name === 'skip' ? ahead : back;

	return (
		<>
			<h3 aria-live="polite">{ heading( next ) }</h3>
			<Checklist items={ state.checklist } blockers={ next.blockers } />
			{ form && targets.length > 0 ? (
				<ReasonForm
					key={ `${ form.name } ${ form.to }` }
					form={ form }
					targets={ targets }
					onCancel={ () => update( { form: undefined } ) }
				/>
			) : (
				<>
					{ isApproving && (
						<NoteControl
							label={ __( 'Note (optional)', 'copydesk' ) }
							value={ note }
							onChange={ setNote }
						/>
					) }
					<div className="copydesk-buttons">
						{ isApproving && (
							<Button
								__next40pxDefaultSize
								variant="primary"
								disabled={ ! canMove || ! isApprovable }
								accessibleWhenDisabled
								onClick={ () => moveTo( next.to, { note } ) }
							>
								{ __( 'Approve', 'copydesk' ) }
							</Button>
						) }
						{ ! isApproving && isOpen( next ) && (
							<Button
								__next40pxDefaultSize
								variant="secondary"
								disabled={ ! canMove }
								accessibleWhenDisabled
								onClick={ () =>
									next.direction === 'live'
										? act(
												'core/editor'
											).openPublishSidebar()
										: moveTo( next.to )
								}
							>
								{ next.direction === 'live'
									? __( 'Publish…', 'copydesk' )
									: __( 'Move on', 'copydesk' ) }
							</Button>
						) }
						{ back.length > 0 && (
							<Button
								__next40pxDefaultSize
								variant="secondary"
								onClick={ () =>
									update( { form: { name: 'send-back' } } )
								}
							>
								{ __( 'Send back', 'copydesk' ) }
							</Button>
						) }
						{ canSkip && (
							<Button
								__next40pxDefaultSize
								variant="tertiary"
								onClick={ () =>
									update( { form: { name: 'skip' } } )
								}
							>
								{ __( 'Skip steps', 'copydesk' ) }
							</Button>
						) }
					</div>
				</>
			) }
		</>
	);
}
