export interface Person {
	id: number;
	name: string;
	/** Null where the site shows no avatars. */
	avatar: string | null;
}

export interface Approvals {
	/** How many the post's step needs. 0 where it needs none. */
	needed: number;
	/** The names of those who have approved today's text at this step. */
	given: string[];
	/** The names of those whose approval is out of date. */
	outdated: string[];
}

export interface Card {
	id: number;
	title: string;
	type: string;
	/** The type's name, unless it is the board's first, which goes without saying. */
	type_label: string | null;
	/** `future` also for a scheduled change, whose post stays at the last step. */
	status: string;
	status_label: string;
	color: string;
	/** Null when the user may read the post but not edit it. */
	edit_url: string | null;
	/** Null until the post is published. */
	view_url: string | null;
	is_change: boolean;
	author: string;
	author_id: number;
	/** Whether the user may make the assignee its author. */
	offers_author: boolean;
	assignee: Person | null;
	due: { date: string; label: string; overdue: boolean } | null;
	/** Null once the post is published. */
	stayed: string | null;
	/** When a scheduled post goes live, or a published one did. */
	publishes: string | null;
	approvals: Approvals | null;
	comments: number;
	/** Only where moving the card on is an approval. */
	fingerprint: string | null;
}

export interface Column {
	slug: string;
	kind: 'outside' | 'step' | 'scheduled' | 'published';
	label: string;
	description: string;
	color: string;
	count: number;
	page: number;
	pages: number;
	median: { seconds: number; label: string } | null;
	cards: Card[];
}

export type ChoiceName = 'author' | 'assignee' | 'category';

/** As in the URL. A filter that is off is an empty string. */
export type Filters = Record<
	ChoiceName | 'workflow' | 'type' | 'search' | 'waiting',
	string
>;

export interface Choice {
	value: string;
	label: string;
}

/** What the board and the calendar both get from the server. */
export interface Filtered {
	filters: Filters;
	chosen: Record< ChoiceName, string >;
	/** Differs from the server's once a colleague has changed something. */
	pulse: string;
}

export interface Snapshot extends Filtered {
	columns: Column[];
}

export interface MoveOption {
	to: string;
	label: string;
	direction: 'back' | 'forward' | 'live';
	needs_note: boolean;
	blockers: { code: string; message: string }[];
}

/** The server's word on where a card may go. */
export interface Targets {
	moves: MoveOption[];
	/** The status that undoing the user's latest move returns the card to. */
	undo: string | null;
	/** The post's planned day, or else its own date, if that is still to come. */
	date: string | null;
	fingerprint: string | null;
	/** The step that the user can approve without moving the post. */
	approve: { step: string; label: string } | null;
	/** Whether there is an earlier text to compare with. */
	compares: boolean;
}

export interface Board {
	key: string;
	name: string;
	url: string;
	types: Choice[];
	/** The types that the user may add a post of. */
	creatable: string[];
	/** The name of the first step. */
	firstStep: string;
	hasCategories: boolean;
}

export interface Config {
	boards: Board[];
	snapshot: Snapshot;
	maxNoteLength: number;
	timeZone: string;
	tomorrow: string;
}
