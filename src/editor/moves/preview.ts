import { act, read, type SaveForPreview } from '../core-stores';

/**
 * Makes Preview save the whole post at a custom step, as it does at Draft. At any other status core
 * only autosaves, which leaves out terms and the template.
 */
export async function saveForPreview(
	usual: SaveForPreview,
	options: Parameters< SaveForPreview >[ 0 ]
): Promise< string | undefined > {
	const editor = read( 'core/editor' );
	const post = editor.getCurrentPost();
	if (
		! post.copydesk?.next ||
		/^((auto-)?draft|pending)$/.test( post.status ) ||
		editor.isPostLocked() ||
		editor.isPostAutosavingLocked()
	) {
		return usual( options );
	}
	if ( options?.forceIsAutosaveable || editor.isEditedPostDirty() ) {
		await act( 'core/editor' ).savePost( { isPreview: true } );
	}
	return editor.getEditedPostPreviewLink();
}
