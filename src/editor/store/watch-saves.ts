import type { APIFetchMiddleware } from '@wordpress/api-fetch';
import { dispatch, select } from '@wordpress/data';
import { act, read } from '../core-stores';
import type { ApiError } from '../types';
import { loadMoves } from './perform';
import { uiStore } from './ui';

/** Hands the saves that are part of a move to the code for moves, and lets plain ones pass. */
export const watchSaves: APIFetchMiddleware = async ( options, next ) => {
	const { method, path, url, data } = options;
	const post = read( 'core/editor' ).getCurrentPost();
	if (
		method === 'POST' &&
		/\/autosaves|meta-box-loader/.test( path ?? url ?? '' )
	) {
		dispatch( uiStore ).update( { wroteAside: true } );
	}
	if (
		method !== 'PUT' ||
		data?.id !== post.id ||
		! path?.endsWith( `/${ post.id }` ) ||
		! post.copydesk?.next
	) {
		return next( options );
	}

	// Core's first save of a new post says `draft`, which is no move.
	const isNativeMove =
		!! data.status &&
		! ( post.status === 'auto-draft' && data.status === 'draft' );
	try {
		return await ( isNativeMove || select( uiStore ).isMoving()
			? ( await loadMoves() ).sendSave(
					post,
					isNativeMove,
					options,
					next
				)
			: next( options ) );
	} catch ( error ) {
		if ( isNativeMove ) {
			// Core's Publish button leaves its status behind as an edit, which Ctrl+S would save.
			act( 'core/editor' ).editPost(
				{ status: read( 'core/editor' ).getCurrentPost().status },
				{ undoIgnore: true }
			);
		}
		// Core refuses first when someone has moved the post to a step that locks this user out.
		if ( ( error as ApiError ).code === 'rest_cannot_edit' ) {
			await loadMoves()
				.then( ( moves ) => moves.refreshPostState() )
				.catch( () => {} );
		}
		throw error;
	}
};
