import { __, sprintf } from '@wordpress/i18n';
import {
	isOpen,
	nextMove,
	onlyApproves,
	waitingFor,
} from '../store/post-state';
import type { PostState } from '../types';

export interface Appearance {
	hidesNative: boolean;
	/** Absent where core's own button is the way forward. */
	label?: string;
	shortLabel?: string;
	isWaiting?: boolean;
	/** Instead of the next move. */
	run?: () => void;
}

export function moveLabel( status: string ): string {
	return sprintf(
		/* translators: %s: A status. */
		__( 'Move to %s', 'copydesk' ),
		status
	);
}

export function waitingLabel( who: string ): string {
	return sprintf(
		/* translators: %s: Names of roles and users, or "an editor". */
		__( 'Waiting for %s', 'copydesk' ),
		who
	);
}

/** Which buttons the header shows, going by what the server said about the post's moves. */
export function appearanceOf(
	state: PostState,
	canPublish: boolean
): Appearance {
	const next = nextMove( state );
	if ( ! next || ( next.direction === 'live' && isOpen( next ) ) ) {
		return { hidesNative: false };
	}
	// For someone who cannot publish, core's button is "Submit for Review".
	const native = state.moves.find(
		( move ) => move.to === ( canPublish ? 'publish' : 'pending' )
	);
	const nativeIsOfUse =
		! state.guard &&
		!! native &&
		native !== next &&
		native.direction !== 'back' &&
		! waitingFor( native );

	const hidesNative = ! nativeIsOfUse;

	if ( onlyApproves( state ) ) {
		return { hidesNative, label: __( 'Approve', 'copydesk' ) };
	}
	const approvers = waitingFor( next );
	return approvers
		? {
				hidesNative,
				label: waitingLabel( approvers ),
				shortLabel: __( 'Waiting', 'copydesk' ),
				isWaiting: true,
			}
		: {
				hidesNative,
				label: moveLabel( next.label ),
				shortLabel: next.label,
			};
}
