import { dispatch, select } from '@wordpress/data';
import type { Post } from './types';

// Stores are addressed by name, because importing some of them would bundle a second copy, and
// others exist only in one editor. These types hold the parts that Copydesk uses.

type Edits = Record< string, unknown >;

export interface Block {
	clientId: string;
	name: string;
	attributes: Record< string, unknown >;
}

export type SaveForPreview = ( options?: {
	forceIsAutosaveable?: boolean;
} ) => Promise< string | undefined >;

interface Selectors {
	core: {
		getAutosave: (
			type: string,
			id: number,
			author?: number
		) => { preview_link?: string } | undefined;
		getCurrentUser: () => { id?: number } | undefined;
		getEntityRecord: (
			kind: string,
			name: string,
			id: number
		) => Post | undefined;
		getEntityRecordEdits: (
			kind: string,
			name: string,
			id: number
		) => Edits | undefined;
		getEntityRecordNonTransientEdits: (
			kind: string,
			name: string,
			id: number
		) => Edits;
		getTaxonomy: (
			slug: string
		) => { labels: { menu_name: string } } | undefined;
		getUsers: ( query: object ) => { id: number; name: string }[] | null;
	};
	'core/block-editor': {
		getBlock: ( clientId: string ) => Block | null;
		getClientIdsWithDescendants: () => string[];
	};
	'core/commands': { isOpen: () => boolean };
	'core/edit-post': { hasMetaBoxes: () => boolean } | undefined;
	'core/editor': {
		didPostSaveRequestFail: () => boolean;
		getCurrentPost: () => Post;
		getEditedPostAttribute: ( name: string ) => unknown;
		getEditedPostContent: () => string;
		getEditedPostPreviewLink: () => string | undefined;
		getPostEdits: () => Edits;
		hasNonPostEntityChanges: () => boolean;
		isEditedPostBeingScheduled: () => boolean;
		isEditedPostDateFloating: () => boolean;
		isEditedPostDirty: () => boolean;
		isEditedPostSaveable: () => boolean;
		isEditorPanelEnabled: ( name: string ) => boolean;
		isEditorPanelOpened: ( name: string ) => boolean;
		isPostAutosavingLocked: () => boolean;
		isPostLocked: () => boolean;
		isPostSavingLocked: () => boolean;
		isPublishSidebarOpened: () => boolean;
		isSavingPost: () => boolean;
	};
	'core/interface': {
		getActiveComplementaryArea: (
			scope: string
		) => string | null | undefined;
		isItemPinned: ( scope: string, item: string ) => boolean;
	};
	'core/notices': { getNotices: () => { id: string }[] };
	'core/preferences': { get: ( scope: string, name: string ) => unknown };
}

interface Actions {
	core: {
		receiveEntityRecords: (
			kind: string,
			name: string,
			record: Post
		) => void;
	};
	'core/block-editor': {
		selectBlock: ( clientId: string, position?: number ) => void;
		clearSelectedBlock: () => void;
	};
	'core/edit-post': { requestMetaBoxUpdates: () => Promise< void > };
	'core/editor': {
		__unstableSaveForPreview: SaveForPreview;
		closePublishSidebar: () => void;
		editPost: ( edits: Edits, options?: { undoIgnore: boolean } ) => void;
		lockPostAutosaving: ( name: string ) => void;
		openPublishSidebar: () => void;
		savePost: ( options?: { isPreview: boolean } ) => Promise< void >;
		toggleEditorPanelEnabled: ( name: string ) => void;
		toggleEditorPanelOpened: ( name: string ) => void;
		unlockPostAutosaving: ( name: string ) => void;
	};
	'core/interface': {
		enableComplementaryArea: ( scope: string, area: string ) => void;
		disableComplementaryArea: ( scope: string ) => void;
	};
	'core/notices': {
		createNotice: ( status: string, text: string, options: object ) => void;
		removeNotice: ( id: string ) => void;
	};
	'core/preferences': {
		set: ( scope: string, name: string, value: unknown ) => void;
	};
}

export type Select = < Name extends keyof Selectors >(
	name: Name
) => Selectors[ Name ];

/** Types the `select` that `useSelect` and registry selectors are given. */
export const typed = ( untyped: unknown ): Select => untyped as Select;

export const read = typed( select );
export const act = dispatch as < Name extends keyof Actions >(
	name: Name
) => Actions[ Name ];
