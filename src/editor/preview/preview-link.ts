import { store as coreStore } from '@wordpress/core-data';
import { select } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { addQueryArgs } from '@wordpress/url';
import type { Post } from '../types';

type SavedPost = Post & { modified_gmt: string };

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
		const post = editor.getCurrentPost() as unknown as SavedPost;
		const filtered = post.copydesk?.preview_link;
		// An autosave's address comes from the server, and so is filtered already.
		if (
			! link ||
			! filtered ||
			( post.status !== 'draft' && hasNewerAutosave( post ) )
		) {
			return link;
		}
		const image = editor.getEditedPostAttribute( 'featured_media' );
		return image
			? addQueryArgs( filtered, { _thumbnail_id: image } )
			: filtered;
	};
}

/** The editor keeps an autosave after the post is saved again, with its old text and address. */
function hasNewerAutosave( post: SavedPost ): boolean {
	const core = select( coreStore );
	const autosave = core.getAutosave(
		post.type,
		post.id,
		core.getCurrentUser()?.id
	) as { modified_gmt: string; preview_link?: string } | undefined;
	if ( ! autosave?.preview_link ) {
		return false;
	}
	// Times are to the second. Within one, edits are left only if the autosave came last.
	return autosave.modified_gmt === post.modified_gmt
		? select( editorStore ).isEditedPostDirty()
		: autosave.modified_gmt > post.modified_gmt;
}
