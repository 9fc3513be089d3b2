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

export interface Approval {
	id: number;
	/** Empty for a deleted user. */
	name: string;
	note: string;
	date_gmt: string;
	outdated: boolean;
	fingerprint: string;
	mine: boolean;
}

/** A step's approvals. */
export interface Tally {
	step: string;
	label: string;
	needed: number;
	count: number;
	current: boolean;
	/** Whether the post can go no further, or not go live, without them. */
	required: boolean;
	waiting_for: string;
	can_approve: boolean;
	given: Approval[];
}

export interface Notice {
	id: string;
	status: 'info' | 'warning';
	text: string;
	actions?: { label: string; url: string }[];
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
	notices: Notice[];
	/** Of the text as the editor last loaded or saved it. */
	fingerprint?: string;
	approvals?: Tally[];
	/** The user's latest approval or send-back. */
	since?: { kind: 'approval' | 'back'; fingerprint: string } | null;
	audit_url?: string | null;
	/** The live post that this one is a change to. */
	change_of?: number | null;
	changes?: { needs_review: boolean } | null;
	planned?: { date: string; label: string } | null;
	/** Why the user can no longer edit the post. */
	locked: string | null;
	/** The user could edit the post only while it waited for them. */
	access_ended?: boolean;
	/** Whether meta boxes must be saved before a move. */
	save_first: boolean;
}

export interface Post {
	id: number;
	type: string;
	status: string;
	content?: unknown;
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
	type: 'text' | 'paragraph' | 'checkbox' | 'date' | 'select' | 'user';
	description: string;
	options: string[];
	/** In characters, for a text or a paragraph. */
	max_length: number;
}

export interface EditorConfig {
	fields: Field[];
	maxNoteLength: number;
}
