import { dispatch } from '@wordpress/data';
import { applyFilters } from '@wordpress/hooks';
import { __, sprintf } from '@wordpress/i18n';
import { moveLabel } from '../button/appearance';
import { canSave, perform } from '../store/perform';
import { uiStore } from '../store/ui';
import type { MoveDetails, Post, PostState } from '../types';
import { attempt } from './attempt';
import { announce, clearNotices } from './notices';
import { mustSaveFirst, save } from './save-request';
import { seen } from './seen';
import { isStillOpen, request, stateOf } from './standing';

function undo( post: Post, from: string, to: string ): Promise< boolean > {
	return attempt( post, {
		label: __( 'Undo', 'copydesk' ),
		run: async () => {
			const { copydesk } = await request( post, 'move', {
				from,
				to,
				undo: true,
				seen: await seen( post ),
			} );
			announce(
				sprintf(
					/* translators: %s: A status. */
					__( 'Move undone. Back at %s', 'copydesk' ),
					copydesk?.label ?? to
				)
			);
			return true;
		},
	} );
}

export function announceMove( post: Post, from: string, now: PostState ): void {
	// No move leads back to a status that is no step.
	const canUndo =
		! now.live &&
		! now.access_ended &&
		now.steps.some( ( { slug } ) => slug === from );
	announce(
		sprintf(
			/* translators: %s: A status. */
			__( 'Moved to %s', 'copydesk' ),
			now.label
		),
		canUndo
			? () => perform( () => undo( post, now.status, from ) )
			: undefined
	);
}

/**
 * @param post    As it was when the user asked.
 * @param to
 * @param details
 * @param isSaved Whether its edits and meta boxes have just been saved.
 */
export async function move(
	post: Post,
	to: string,
	details: MoveDetails,
	isSaved = false
): Promise< boolean > {
	const { status: from = '', locked, change_of: live } = post.copydesk ?? {};
	// A change is applied by our own route: the copy itself never goes live.
	const savesFirst = mustSaveFirst() || ( !! live && to === 'publish' );
	if ( savesFirst && ! isSaved && ! locked && ! ( await save() ) ) {
		return false;
	}
	if ( ! isStillOpen( post ) ) {
		return false;
	}
	clearNotices();
	const isApart = savesFirst || !! locked;
	const response = isApart
		? await request( post, 'move', {
				...details,
				from,
				to,
				seen: await seen( post ),
			} )
		: await save( to, details );
	if ( ! response ) {
		return false;
	}

	dispatch( uiStore ).update( { form: undefined, note: undefined } );
	const now = stateOf( post );
	const isHandled = applyFilters(
		'copydesk.internal.moved',
		false,
		response,
		{ post, from, to }
	);
	// Core has its own words, and a link, for a post that its save made live.
	if ( now && ! isHandled && ( isApart || ! now.live ) ) {
		announceMove( post, from, now );
	}
	return true;
}

/** For a button that makes a move. */
export function labelOf( state: PostState, to: string ): string {
	const option = state.moves.find( ( each ) => each.to === to );
	if ( ! option || option.direction === 'live' ) {
		return __( 'Publish', 'copydesk' );
	}
	if ( option.direction === 'back' ) {
		return __( 'Send back', 'copydesk' );
	}
	return state.approves
		? __( 'Approve', 'copydesk' )
		: moveLabel( option.label );
}

export async function moveTo(
	post: Post,
	to: string,
	details: MoveDetails = {}
): Promise< boolean > {
	const state = post.copydesk;
	if ( ! state?.next || to === state.status || ! canSave() ) {
		return false;
	}
	return attempt( post, {
		label: labelOf( state, to ),
		run: () => move( post, to, details ),
	} );
}
