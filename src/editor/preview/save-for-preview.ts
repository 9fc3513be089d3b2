import { dispatch, select } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import type { Post } from '../types';

interface Actions {
	savePost: ( options: object ) => Promise< void >;
	__unstableSaveForPreview: ( options?: {
		forceIsAutosaveable?: boolean;
	} ) => Promise< string | undefined >;
}

/**
 * Makes Preview save the whole post at a custom step, as it does at Draft. At any other status core
 * only autosaves, which leaves out terms and the template. Its action has no filter, so it is wrapped.
 */
export function saveForPreviewAtEveryStep(): void {
	const editor = select( editorStore );
	const actions = dispatch( editorStore ) as unknown as Actions;
	const original = actions.__unstableSaveForPreview;

	actions.__unstableSaveForPreview = async ( options ) => {
		const post = editor.getCurrentPost() as unknown as Post;
		if (
			! post.copydesk?.next ||
			/^((auto-)?draft|pending)$/.test( post.status ) ||
			editor.isPostLocked() ||
			editor.isPostAutosavingLocked()
		) {
			return original( options );
		}
		if ( options?.forceIsAutosaveable || editor.isEditedPostDirty() ) {
			await actions.savePost( { isPreview: true } );
		}
		return editor.getEditedPostPreviewLink();
	};
}
