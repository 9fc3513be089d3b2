import { dispatch, select } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import { untilSaved } from '../../shared/until-saved';

/** Saves pending edits, except those that would move the post. Rejects unless they were stored. */
export async function saveEdits(): Promise< void > {
	await untilSaved();
	const editor = select( editorStore );
	const { editPost } = dispatch( editorStore );
	const saved = editor.getCurrentPost() as Record< string, unknown >;
	const edits = editor.getPostEdits() as Record< string, unknown >;

	// An earlier date publishes a scheduled post.
	const held = (
		saved.status === 'future' ? [ 'status', 'date' ] : [ 'status' ]
	).filter( ( key ) => key in edits );
	const takeFrom = ( source: Record< string, unknown > ) =>
		held.length &&
		editPost(
			Object.fromEntries( held.map( ( key ) => [ key, source[ key ] ] ) ),
			{ undoIgnore: true }
		);

	takeFrom( saved );
	try {
		if ( editor.isEditedPostDirty() || editor.isEditedPostNew() ) {
			await save();
		}
	} finally {
		takeFrom( edits );
	}
}

async function save(): Promise< void > {
	const editor = select( editorStore );
	if ( ! editor.isEditedPostSaveable() ) {
		throw new Error(
			__( 'Add a title or some text before you share this.', 'copydesk' )
		);
	}
	// savePost() heeds neither lock.
	if ( editor.isPostSavingLocked() || editor.isPostLocked() ) {
		throw new Error(
			__(
				'Your edits cannot be saved at the moment, so no link was made.',
				'copydesk'
			)
		);
	}
	const before = editor.getCurrentPost();
	await dispatch( editorStore ).savePost();
	// A plugin can stop a save before the request, which leaves no error in the store.
	if (
		editor.didPostSaveRequestFail() ||
		( editor.getCurrentPost() === before && editor.isEditedPostDirty() )
	) {
		throw new Error(
			__(
				'Your edits could not be saved, so no link was made.',
				'copydesk'
			)
		);
	}
}
