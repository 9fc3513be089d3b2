import { Button } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { waitingLabel } from '../button/appearance';
import { act } from '../core-stores';
import { publishAction } from '../moves/publish-action';
import { hasMetaBoxes } from '../moves/seen';
import { moveTo, perform } from '../store/perform';
import {
	approvable,
	isOpen,
	onlyApproves,
	waitingFor,
} from '../store/post-state';
import { uiStore } from '../store/ui';
import type { MoveOption, PostState } from '../types';
import { Checklist } from './checklist';
import { NoteControl } from './note-control';
import { ReasonForm } from './reason-form';
import { Since } from './since';
import { useCanMove } from './use-can-move';

function heading( state: PostState, next: MoveOption ): string {
	if ( onlyApproves( state ) ) {
		return __( 'Waiting for your approval', 'copydesk' );
	}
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
	const { form, note } = useSelect( ( select ) => {
		const ui = select( uiStore ).get();
		return { form: ui.form, note: ui.note ?? '' };
	}, [] );
	const { update } = useDispatch( uiStore );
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
	const tally = approvable( state );
	const approvesByMove =
		state.approves && next.direction !== 'live' && ! waitingFor( next );
	const isApproving = approvesByMove || !! tally;
	// A requirement that a meta box fills shows as unmet until the post is saved, which approving does.
	const isApprovable =
		! approvesByMove ||
		isOpen( next ) ||
		( state.save_first && hasMetaBoxes() );
	const approve = (): Promise< boolean > =>
		approvesByMove
			? moveTo( next.to, { note } )
			: perform( ( moves, post ) =>
					moves.approve( post, tally?.step, note )
				);
	const publish = publishAction( state ) ?? {
		label: __( 'Publish…', 'copydesk' ),
		run: () => act( 'core/editor' ).openPublishSidebar(),
	};
	const targets = form?.name === 'skip' ? ahead : back;

	return (
		<>
			<h3 aria-live="polite">{ heading( state, next ) }</h3>
			<Checklist items={ state.checklist } blockers={ next.blockers } />
			<Since
				state={ state }
				approve={ isApproving && isApprovable ? approve : undefined }
			/>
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
							onChange={ ( value ) => update( { note: value } ) }
						/>
					) }
					<div className="copydesk-buttons">
						{ isApproving && (
							<Button
								__next40pxDefaultSize
								variant="primary"
								disabled={ ! canMove || ! isApprovable }
								accessibleWhenDisabled
								onClick={ approve }
							>
								{ tally?.given.some( ( { mine } ) => mine )
									? __( 'Approve again', 'copydesk' )
									: __( 'Approve', 'copydesk' ) }
							</Button>
						) }
						{ ! approvesByMove && isOpen( next ) && (
							<Button
								__next40pxDefaultSize
								variant="secondary"
								disabled={ ! canMove }
								accessibleWhenDisabled
								onClick={ () =>
									next.direction === 'live'
										? publish.run()
										: moveTo( next.to )
								}
							>
								{ next.direction === 'live'
									? publish.label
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
