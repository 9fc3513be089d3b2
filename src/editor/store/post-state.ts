import apiFetch from '@wordpress/api-fetch';
import { useSelect } from '@wordpress/data';
import { act, read, typed, type Select } from '../core-stores';
import type { MoveOption, Post, PostState } from '../types';

/** What our own routes answer with. */
export type Standing = Pick< Post, 'status' | 'copydesk' >;

export function getPostState( select: Select = read ): PostState | undefined {
	return select( 'core/editor' ).getCurrentPost().copydesk ?? undefined;
}

export function usePostState(): PostState | undefined {
	return useSelect( ( select ) => getPostState( typed( select ) ), [] );
}

export function nextMove( state?: PostState ): MoveOption | undefined {
	return state?.moves.find( ( move ) => move.to === state.next );
}

export function isOpen( move: MoveOption ): boolean {
	return ! move.blockers.length;
}

/** Who must approve a move, when it is not the current user. */
export function waitingFor( move: MoveOption ): string | undefined {
	return move.blockers.find( ( blocker ) => blocker.waiting_for )
		?.waiting_for;
}

export function postRoute( post: Post, name: string ): string {
	return `/copydesk/v1/posts/${ post.id }/${ name }`;
}

/** Tells the editor where a post stands, and leaves its unsaved edits alone. */
export function receiveStanding(
	{ type, id }: Post,
	{ status, copydesk }: Standing
): void {
	const record = read( 'core' ).getEntityRecord( 'postType', type, id );
	if ( record ) {
		act( 'core' ).receiveEntityRecords( 'postType', type, {
			...record,
			status,
			copydesk,
		} );
	}
}

let latestCheck = 0;

/** Asks the server what the post's moves would be with the edits as they are now. */
export async function refreshPostState(): Promise< void > {
	const editor = read( 'core/editor' );
	const post = editor.getCurrentPost();
	const check = ++latestCheck;
	const edits = read( 'core' ).getEntityRecordNonTransientEdits(
		'postType',
		post.type,
		post.id
	);
	const standing = await apiFetch< Standing >( {
		path: postRoute( post, 'check' ),
		method: 'POST',
		data: { ...edits, content: editor.getEditedPostContent() },
	} );
	// A later check or a save knows better.
	if (
		check === latestCheck &&
		editor.getCurrentPost().copydesk === post.copydesk
	) {
		receiveStanding( post, standing );
	}
}
