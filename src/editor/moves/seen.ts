import apiFetch from '@wordpress/api-fetch';
import { dispatch, select } from '@wordpress/data';
import { addQueryArgs } from '@wordpress/url';
import { fetchComparison } from '../../shared/what-changed/api';
import type { Source } from '../../shared/what-changed/types';
import { act, read } from '../core-stores';
import { uiStore } from '../store/ui';
import { contentEdited } from '../store/unedited-content';
import type { Post } from '../types';
import { editsOf, receiveStanding, stateOf } from './standing';

export const TEXT_CHANGED = 'copydesk_text_changed';

export function hasMetaBoxes(): boolean {
	return !! read( 'core/edit-post' )?.hasMetaBoxes();
}

/** The open post as the editor last loaded or saved it, to compare the stored one with. */
export function asShown(): Source {
	const { copydesk, _links, ...shown } =
		read( 'core/editor' ).getCurrentPost();
	return { postId: shown.id, since: copydesk?.fingerprint, shown };
}

/** The fingerprint of the text that the user has seen. Their own writes never make it stale. */
export async function seen( post: Post ): Promise< string | undefined > {
	if ( select( uiStore ).get().wroteAside ) {
		const stored = await fetchComparison( asShown() );
		dispatch( uiStore ).update( { wroteAside: false } );
		if ( stored.is_shown ) {
			const now = read( 'core/editor' ).getCurrentPost();
			receiveStanding( now, now, stored.fingerprint );
		}
	}
	return stateOf( post )?.fingerprint;
}

let staleBoxes = false;

/** Whether the meta boxes hold older values than the post, which saving them would put back. */
export function areBoxesStale(): boolean {
	return staleBoxes;
}

/** Brings the editor up to a text that the user has just been shown. Their own edits stay. */
export async function catchUp(
	post: Post,
	fingerprint: string
): Promise< void > {
	if ( fingerprint === ( await seen( post ) ) ) {
		return;
	}
	const [ self ] = post._links?.self as { href: string }[];
	const record = await apiFetch< Post >( {
		url: addQueryArgs( self?.href, { context: 'edit' } ),
	} );
	if ( record.copydesk?.fingerprint !== fingerprint ) {
		throw { code: TEXT_CHANGED };
	}
	staleBoxes ||=
		hasMetaBoxes() && ! ( await fetchComparison( asShown() ) ).is_exact;

	const hasOwnContent = 'content' in editsOf( post );
	act( 'core' ).receiveEntityRecords( 'postType', post.type, record );
	if ( ! hasOwnContent ) {
		// Blocks outlive a save, and would go on showing the old content.
		act( 'core/editor' ).editPost(
			{ blocks: undefined, selection: undefined },
			{ undoIgnore: true }
		);
		contentEdited.delete( post.id );
	}
}
