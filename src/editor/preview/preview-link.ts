import { select } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { addQueryArgs } from '@wordpress/url';
import type { Post } from '../types';

/**
 * Makes the editor's Preview open the address that `preview_post_link` gives.
 *
 * The editor has no hook for this. Its buttons and its save-then-preview action all ask one
 * selector, so that is wrapped.
 */
export function followPreviewFilter(): void {
	const editor = select( editorStore );
	const original = editor.getEditedPostPreviewLink;

	editor.getEditedPostPreviewLink = () => {
		const link = original();
		const post = editor.getCurrentPost() as unknown as Post;
		const filtered = post.copydesk?.preview_link;
		// An autosave's address comes from the server, and so is filtered already.
		if (
			! link ||
			! filtered ||
			( post.status !== 'draft' &&
				editor.getAutosaveAttribute( 'preview_link' ) )
		) {
			return link;
		}
		const image = editor.getEditedPostAttribute( 'featured_media' );
		return image
			? addQueryArgs( filtered, { _thumbnail_id: image } )
			: filtered;
	};
}
