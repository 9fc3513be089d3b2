import type { APIFetchMiddleware } from '@wordpress/api-fetch';
import { select } from '@wordpress/data';
import { act, read } from '../core-stores';
import { uiStore } from './ui';

/** The posts whose content the user has edited since the editor read it. */
export const contentEdited = new Set< number >();

let lastBlocks: unknown;

/** A save edits the content too, but only by writing out the blocks that are there. */
export function noteContentEdit(): void {
	const editor = read( 'core/editor' );
	const { content, blocks } = editor.getPostEdits();
	const isBySave =
		typeof content === 'string' && blocks && blocks === lastBlocks;
	if ( content !== undefined && ! isBySave ) {
		contentEdited.add( editor.getCurrentPost().id );
	}
	lastBlocks = blocks;
}

/**
 * Some blocks adjust themselves on load, and a save then rewrites all the markup although nobody
 * edited it. A move, or a save of a text under review, sends the stored content instead.
 */
export const keepUneditedContent: APIFetchMiddleware = ( options, next ) => {
	const { data } = options;
	const editor = read( 'core/editor' );
	const { id, status, content, copydesk } = editor.getCurrentPost();
	if (
		data?.content &&
		data.content === editor.getPostEdits().content &&
		! contentEdited.has( id ) &&
		status !== 'auto-draft' &&
		( select( uiStore ).isMoving() ||
			( data.status && copydesk?.next ) ||
			copydesk?.approvals?.length ||
			copydesk?.changes?.needs_review )
	) {
		act( 'core/editor' ).editPost( { content }, { undoIgnore: true } );
		return next( { ...options, data: { ...data, content } } );
	}
	return next( options );
};
