import { dispatch, select } from '@wordpress/data';
import type { Post } from './types';

// By name: the classic editor has none of these stores.

export type Edits = Record< string, unknown >;

interface Selectors {
	core: {
		getEntityRecordNonTransientEdits: (
			kind: string,
			name: string,
			id: number
		) => Edits;
		getPostType: (
			type: string
		) => { rest_namespace: string; rest_base: string } | undefined;
	};
	'core/edit-post': { hasMetaBoxes: () => boolean };
	'core/editor': {
		didPostSaveRequestFail: () => boolean;
		getCurrentPost: () => Post;
		getEditedPostContent: () => string;
		hasNonPostEntityChanges: () => boolean;
		isEditedPostBeingScheduled: () => boolean;
		isEditedPostDirty: () => boolean;
	};
}

interface Actions {
	'copydesk/workflow': { moveTo: ( status: string ) => Promise< boolean > };
	'core/edit-post': { requestMetaBoxUpdates: () => Promise< void > };
	'core/editor': { savePost: () => Promise< void > };
	'core/notices': {
		createNotice: ( status: string, text: string, options: object ) => void;
	};
}

export type Select = < Name extends keyof Selectors >(
	name: Name
) => Selectors[ Name ] | undefined;

export const read = select as Select;
export const act = dispatch as < Name extends keyof Actions >(
	name: Name
) => Actions[ Name ];

export function currentPost(): Post | undefined {
	return read( 'core/editor' )?.getCurrentPost();
}

export function changeRoute( postId: number, rest = '' ): string {
	return `/copydesk/v1/posts/${ postId }/change${ rest }`;
}

/** The classic editor cannot be saved without leaving the page. */
export function formHasEdits(): boolean {
	const { wp } = window as {
		wp?: { autosave?: { server?: { postChanged: () => boolean } } };
	};
	return !! wp?.autosave?.server?.postChanged();
}

/** So that the server compares, and writes to, what is on the screen. */
export async function saveEdits(): Promise< boolean > {
	const editor = read( 'core/editor' );
	// Nothing knows whether a meta box has been edited.
	const mayHaveEdits =
		editor?.isEditedPostDirty() || read( 'core/edit-post' )?.hasMetaBoxes();
	const state = currentPost()?.copydesk;
	if ( ! editor || ! mayHaveEdits || ! state?.change_of || state.locked ) {
		return true;
	}
	await act( 'core/editor' ).savePost();
	return ! editor.didPostSaveRequestFail();
}

/** It runs after core's listeners, one of which asks and one of which releases the post's lock. */
function askNothing( event: BeforeUnloadEvent ): void {
	event.returnValue = '';
}

/**
 * Leaves a post whose edits are stored elsewhere or given up. The promise never settles, which keeps
 * whatever was pressed busy.
 */
export function leave( url: string ): Promise< never > {
	// An edited template or pattern is still worth the browser's question.
	if ( ! read( 'core/editor' )?.hasNonPostEntityChanges() ) {
		window.addEventListener( 'beforeunload', askNothing, { once: true } );
	}
	window.sessionStorage?.removeItem(
		`wp-autosave-block-editor-post-${ currentPost()?.id }`
	);
	window.location.assign( url );
	return new Promise( () => {} );
}
