import type { Blocker, MoveOption, Step } from '../../types/copydesk';

export type * from '../../types/copydesk';

export interface Requirement {
	type: string;
	taxonomy?: string;
	key?: string;
}

export interface ChecklistItem {
	requirement: Requirement;
	met: boolean;
	text: string;
}

export interface HistoryEntry {
	id: number;
	from_label: string;
	to_label: string;
	user: number;
	user_name: string;
	note: string;
	kind: 'move' | 'back' | 'skip' | 'undo';
	date_gmt: string;
}

/** The `copydesk` field of a post. */
export interface PostState {
	status: string;
	label: string;
	live: boolean;
	guard: boolean;
	steps: Step[];
	next: string | null;
	moves: MoveOption[];
	approves: boolean;
	can_skip: boolean;
	can_share: boolean;
	/** The address that `preview_post_link` gives. */
	preview_link: string | null;
	checklist: ChecklistItem[];
	sent_back: HistoryEntry | null;
	/** Why the user can no longer edit the post. */
	locked: string | null;
	/** Whether meta boxes must be saved before a move. */
	save_first: boolean;
}

export interface Post {
	id: number;
	type: string;
	status: string;
	copydesk?: PostState | null;
	_links?: Record< string, unknown >;
}

export interface ApiError {
	code?: string;
	message?: string;
	data?: { blockers?: Blocker[] };
}

export interface Field {
	key: string;
	meta_key: string;
	label: string;
	type: 'text' | 'checkbox' | 'date' | 'select' | 'user';
	description: string;
	options: string[];
}

export interface EditorConfig {
	fields: Field[];
	maxTextLength: number;
	maxNoteLength: number;
}
