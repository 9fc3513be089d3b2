export interface Card {
	id: number;
	title: string;
	type: string;
	status: string;
	status_label: string;
	/** Null when the user may read the post but not edit it. */
	edit_url: string | null;
	author: string;
	assignee: string;
	due: { date: string; label: string; overdue: boolean } | null;
	stayed: string;
	/** When a scheduled post goes live. */
	publishes: string | null;
}

export interface Column {
	slug: string;
	kind: 'outside' | 'step' | 'scheduled';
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

export interface Snapshot {
	filters: Filters;
	chosen: Record< ChoiceName, string >;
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
	/** The post's own date, if that is still to come. */
	date: string | null;
}

export interface Board {
	key: string;
	name: string;
	url: string;
	types: ( Choice & { singular: string } )[];
	hasCategories: boolean;
}

export interface Config {
	boards: Board[];
	snapshot: Snapshot;
	maxNoteLength: number;
	timeZone: string;
	tomorrow: string;
}
