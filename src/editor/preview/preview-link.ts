import { addQueryArgs } from '@wordpress/url';
import { read } from '../core-stores';
import type { Post } from '../types';

/**
 * Makes the editor's Preview open the address that `preview_post_link` gives.
 *
 * The editor has no hook for this. Its buttons and its save-then-preview action all ask one
 * selector, so that is wrapped.
 */
export function followPreviewFilter(): void {
	const editor = read( 'core/editor' );
	const original = editor.getEditedPostPreviewLink;

	editor.getEditedPostPreviewLink = () => {
		const link = original();
		const post = editor.getCurrentPost();
		const filtered = post.copydesk?.preview_link;
		// An autosave's address comes from the server, and so is filtered already.
		if (
			! link ||
			! filtered ||
			( post.status !== 'draft' && isAutosaved( post ) )
		) {
			return link;
		}
		const image = editor.getEditedPostAttribute( 'featured_media' );
		return image
			? addQueryArgs( filtered, { _thumbnail_id: image } )
			: filtered;
	};
}

/** The editor keeps an autosave after the post is saved again, so it counts only while edits are unsaved. */
function isAutosaved( { type, id }: Post ): boolean {
	const core = read( 'core' );
	return (
		!! core.getAutosave( type, id, core.getCurrentUser()?.id )
			?.preview_link && read( 'core/editor' ).isEditedPostDirty()
	);
}
