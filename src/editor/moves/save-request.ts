import type { APIFetchMiddleware } from '@wordpress/api-fetch';
import { __ } from '@wordpress/i18n';
import { fetchComparison } from '../../shared/what-changed/api';
import { act, read } from '../core-stores';
import { moveTo } from '../store/perform';
import { getPostState } from '../store/post-state';
import type { ApiError, MoveDetails, Post } from '../types';
import { clearNotices } from './notices';
import {
	areBoxesStale,
	asShown,
	hasMetaBoxes,
	seen,
	TEXT_CHANGED,
} from './seen';
import { showStale } from './stale';
import { refreshPostState } from './standing';

interface Passenger {
	to?: string;
	details?: MoveDetails;
	response?: Post;
	error?: ApiError;
}

let passenger: Passenger | undefined;

/**
 * Saves the post, unless someone has moved or changed it meanwhile, and moves it in the same
 * request. The status joins the request on its way out and is never an edit, so it cannot enter
 * the undo stack, or outlive a failure and ride on the next save.
 *
 * @return Undefined when another plugin stopped the save before it was sent.
 */
export async function save(
	to?: string,
	details?: MoveDetails
): Promise< Post | undefined > {
	const from = getPostState()?.status;
	const mine: Passenger = { to, details };
	passenger = mine;
	try {
		await act( 'core/editor' ).savePost();
	} finally {
		passenger = undefined;
	}
	if ( mine.error ) {
		// Core refuses first when the post has gone to a step that locks this user out.
		throw mine.error.code === 'rest_cannot_edit' &&
			getPostState()?.status !== from
			? { ...mine.error, code: 'copydesk_conflict' }
			: mine.error;
	}
	return mine.response;
}

/** Meta boxes go in a second request, after the move that should have been judged with them. */
export function mustSaveFirst(): boolean {
	const state = getPostState();
	return (
		!! state?.save_first &&
		! state.locked &&
		hasMetaBoxes() &&
		! areBoxesStale()
	);
}

async function saveBoxes( post: Post ): Promise< void > {
	const shown = await seen( post );
	if ( shown !== ( await fetchComparison( asShown() ) ).fingerprint ) {
		throw {
			code: TEXT_CHANGED,
			message: __(
				'Someone changed this post after you opened it.',
				'copydesk'
			),
		};
	}
	await act( 'core/edit-post' ).requestMetaBoxUpdates();
}

type Arguments = Parameters< APIFetchMiddleware >;

async function send(
	post: Post,
	{ to, details }: Passenger,
	[ options, next ]: Arguments
): Promise< Post > {
	const { content, ...rest } = options.data;
	const from = post.copydesk?.status;
	const data = {
		// Core sends the content whether or not it was edited.
		...( content === post.content ? rest : options.data ),
		...( to && { status: to } ),
		copydesk: { ...details, from, seen: await seen( post ) },
	};
	return ( await next( { ...options, data } ) ) as Post;
}

/** A move by core's own button. */
async function sendNative( post: Post, request: Arguments ): Promise< Post > {
	const { status } = request[ 0 ].data;
	try {
		if ( mustSaveFirst() ) {
			await saveBoxes( post );
		}
		const response = await send( post, {}, request );
		// The move before this one can no longer be undone.
		clearNotices();
		return response;
	} catch ( error ) {
		const { code } = error as ApiError;
		if ( code === TEXT_CHANGED ) {
			act( 'core/editor' ).closePublishSidebar();
			showStale( post, labelOf( status ), () => moveTo( status ) );
		} else if ( code?.startsWith( 'copydesk_' ) ) {
			await refreshPostState().catch( () => {} );
		}
		throw error;
	}
}

function labelOf( status: string ): string {
	if ( status === 'pending' ) {
		return __( 'Submit for review', 'copydesk' );
	}
	return read( 'core/editor' ).isEditedPostBeingScheduled()
		? __( 'Schedule', 'copydesk' )
		: __( 'Publish', 'copydesk' );
}

export async function sendSave(
	post: Post,
	isNativeMove: boolean,
	...request: Arguments
): Promise< unknown > {
	const mine = passenger;
	passenger = undefined;
	if ( ! mine ) {
		const [ options, next ] = request;
		return isNativeMove ? sendNative( post, request ) : next( options );
	}
	try {
		return ( mine.response = await send( post, mine, request ) );
	} catch ( error ) {
		mine.error = error as ApiError;
		throw error;
	}
}
