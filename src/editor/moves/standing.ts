import apiFetch from '@wordpress/api-fetch';
import { act, read } from '../core-stores';
import { postRoute } from '../store/post-state';
import type { Post, PostState } from '../types';

/** What our own routes answer with. */
export type Standing = Pick< Post, 'status' | 'copydesk' >;

export function stateOf( { type, id }: Post ): PostState | undefined {
	return (
		read( 'core' ).getEntityRecord( 'postType', type, id )?.copydesk ??
		undefined
	);
}

/** The site editor may have opened another post while a save or a check was awaited. */
export function isStillOpen( { id }: Post ): boolean {
	return read( 'core/editor' ).getCurrentPost().id === id;
}

export function editsOf( { type, id }: Post ): Record< string, unknown > {
	return read( 'core' ).getEntityRecordNonTransientEdits(
		'postType',
		type,
		id
	);
}

/**
 * Tells the editor where a post stands, and leaves its unsaved edits alone.
 *
 * @param post
 * @param standing
 * @param fingerprint Of the text that the editor holds, which the server's answer may be ahead of.
 */
export function receiveStanding(
	post: Post,
	standing: Standing,
	fingerprint = stateOf( post )?.fingerprint
): void {
	const { status, copydesk } = standing;
	const { type, id } = post;
	const record = read( 'core' ).getEntityRecord( 'postType', type, id );
	if ( record ) {
		act( 'core' ).receiveEntityRecords( 'postType', type, {
			...record,
			status,
			copydesk: copydesk && { ...copydesk, fingerprint },
		} );
	}
}

/** Calls one of our routes that saves no text. */
export async function request< Answer extends Standing >(
	post: Post,
	route: string,
	data: object,
	method = 'POST'
): Promise< Answer > {
	const path = postRoute( post, route );
	const answer = await apiFetch< Answer >( { path, method, data } );
	receiveStanding( post, answer );
	return answer;
}

let latestCheck = 0;

/** Asks the server what the post's moves would be with the edits as they are now. */
export async function refreshPostState(): Promise< void > {
	const editor = read( 'core/editor' );
	const post = editor.getCurrentPost();
	const check = ++latestCheck;
	const edits = editsOf( post );
	const standing = await apiFetch< Standing >( {
		path: postRoute( post, 'check' ),
		method: 'POST',
		data:
			'content' in edits
				? { ...edits, content: editor.getEditedPostContent() }
				: edits,
	} );
	// A later check or a save knows better.
	if (
		check === latestCheck &&
		editor.getCurrentPost().copydesk === post.copydesk
	) {
		receiveStanding( post, standing );
	}
}
