import { Button } from '@wordpress/components';
import { PostSticky } from '@wordpress/editor';
import { __, sprintf } from '@wordpress/i18n';
import { closeSmall } from '@wordpress/icons';
import type { ReactNode } from 'react';
import { moveLabel } from '../button/appearance';
import { act } from '../core-stores';
import { publishAction } from '../moves/publish-action';
import { Steps } from '../sidebar/steps';
import { useCanMove } from '../sidebar/use-can-move';
import { moveTo } from '../store/perform';
import { isOpen } from '../store/post-state';
import { openSidebar } from '../store/ui';
import type { MoveOption, PostState } from '../types';
import { Password } from './password';

function names(
	move: MoveOption,
	publish: string = __( 'Publish…', 'copydesk' )
): { short: string; full: string } {
	if ( move.direction === 'live' ) {
		return { short: publish, full: publish };
	}
	if ( move.direction === 'back' ) {
		return {
			short: __( 'Send back', 'copydesk' ),
			full: sprintf(
				/* translators: %s: A status. */
				__( 'Send back to %s', 'copydesk' ),
				move.label
			),
		};
	}
	return { short: __( 'Move', 'copydesk' ), full: moveLabel( move.label ) };
}

/** The popover of the Status row. */
export function StatusMenu( {
	state,
	onClose,
}: {
	state: PostState;
	onClose: () => void;
} ): ReactNode {
	const canMove = useCanMove();
	const openMove = ( to: string ): MoveOption | undefined =>
		state.moves.find( ( move ) => move.to === to && isOpen( move ) );
	const instead = publishAction( state );
	const choose = ( move: MoveOption ): void => {
		onClose();
		if ( move.needs_note ) {
			openSidebar( { name: 'send-back', to: move.to } );
		} else if ( move.to === 'publish' && instead ) {
			instead.run();
		} else if ( move.to === 'publish' ) {
			act( 'core/editor' ).openPublishSidebar();
		} else {
			moveTo( move.to );
		}
	};
	const publish = openMove( 'publish' );

	return (
		<div className="copydesk-stack copydesk-moves">
			<div className="copydesk-status-menu__header">
				<h2>{ __( 'Status & visibility', 'copydesk' ) }</h2>
				<Button
					size="small"
					icon={ closeSmall }
					label={ __( 'Close', 'copydesk' ) }
					onClick={ onClose }
				/>
			</div>
			<p className="copydesk-muted">
				{ state.guard
					? __(
							'Posts go through these steps one at a time, and can be published from the last.',
							'copydesk'
						)
					: __(
							'Posts usually go through these steps in order, but can jump ahead.',
							'copydesk'
						) }
			</p>
			<Steps
				state={ state }
				renderAction={ ( slug ) => {
					const move = openMove( slug );
					return (
						move && (
							<Button
								variant="tertiary"
								size="small"
								aria-label={
									names( move, instead?.label ).full
								}
								disabled={ ! canMove }
								accessibleWhenDisabled
								onClick={ () => choose( move ) }
							>
								{ names( move, instead?.label ).short }
							</Button>
						)
					);
				} }
			/>
			{ publish && ! state.change_of && (
				<Button
					__next40pxDefaultSize
					variant="secondary"
					disabled={ ! canMove }
					accessibleWhenDisabled
					onClick={ () => choose( { ...publish, to: 'private' } ) }
				>
					{ __( 'Publish privately now', 'copydesk' ) }
				</Button>
			) }
			<Password />
			<PostSticky />
		</div>
	);
}
