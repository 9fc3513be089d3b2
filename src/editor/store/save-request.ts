import type { APIFetchMiddleware } from '@wordpress/api-fetch';
import { act, read } from '../core-stores';
import type { ApiError, MoveDetails } from '../types';
import { clearNotices } from './notices';
import { getPostState, refreshPostState } from './post-state';

interface Passenger {
	to: string;
	details: MoveDetails;
	result?: 'moved' | ApiError;
}

let passenger: Passenger | undefined;

/**
 * Saves the post and moves it in one request. The status joins the request on its way out and is
 * never an edit, so it cannot enter the undo stack, or outlive a failure and ride on the next save.
 *
 * @return Whether it moved. False when another plugin stopped the save before it was sent.
 */
export async function saveWithMove(
	to: string,
	details: MoveDetails
): Promise< boolean > {
	const mine: Passenger = { to, details };
	passenger = mine;
	try {
		await act( 'core/editor' ).savePost();
	} finally {
		passenger = undefined;
	}
	if ( typeof mine.result === 'object' ) {
		throw mine.result;
	}
	return mine.result === 'moved';
}

export const addMoveToSave: APIFetchMiddleware = async ( options, next ) => {
	const post = read( 'core/editor' ).getCurrentPost();
	const state = post.copydesk;
	const isSave =
		options.method === 'PUT' &&
		options.data?.id === post.id &&
		options.path?.endsWith( `/${ post.id }` );
	const move = passenger;
	// Core's first save of a new post says `draft`, which is no move.
	const isNativeMove =
		options.data?.status &&
		! ( post.status === 'auto-draft' && options.data.status === 'draft' );
	if ( ! isSave || ! state?.next ) {
		return next( options );
	}

	passenger = undefined;
	const data =
		move || isNativeMove
			? {
					...options.data,
					status: move?.to ?? options.data.status,
					copydesk: { ...move?.details, from: state.status },
				}
			: options.data;
	try {
		const response = await next( { ...options, data } );
		if ( move ) {
			move.result = 'moved';
		} else if ( isNativeMove ) {
			// The move before this one can no longer be undone.
			clearNotices();
		}
		return response;
	} catch ( thrown ) {
		const error = thrown as ApiError;
		if ( isNativeMove && ! move ) {
			// Core's Publish button leaves its status behind as an edit, which Ctrl+S would save.
			act( 'core/editor' ).editPost(
				{ status: post.status },
				{ undoIgnore: true }
			);
		}
		// Core refuses first when someone has moved the post to a step that locks this user out.
		if (
			error.code === 'rest_cannot_edit' ||
			( isNativeMove && ! move && error.code?.startsWith( 'copydesk_' ) )
		) {
			await refreshPostState().catch( () => {} );
		}
		if ( move ) {
			move.result =
				getPostState()?.status === state.status
					? error
					: { ...error, code: 'copydesk_conflict' };
		}
		throw error;
	}
};
