/** A run of a comment's text. */
export interface Part {
	type: 'text' | 'link' | 'mention';
	text: string;
}

export interface Item {
	/** Unique in the timeline. */
	key: string;
	type: 'move' | 'approval' | 'comment';
	/** What happened. Empty for a comment. */
	summary: string;
	who: string;
	/** Such as the route of a move, or "edited". */
	remarks: string[];
	date_gmt: string;
	parts: Part[];
	/** Only on the reader's own comments. */
	own: { id: number; text: string } | null;
}

export interface Page {
	items: Item[];
	more: boolean;
	following: boolean;
	/** Their names, as a phrase. */
	followers: string;
	max_length: number;
	/** Changes when the timeline does. */
	stamp: string;
	/** How many of WordPress's Notes are open, or null where the post can have none. */
	notes: number | null;
}

export interface Person {
	id: number;
	name: string;
	handle: string;
}

export interface SavedComment {
	/** The handles in it that name nobody who can open the post. */
	unreached: string[];
}
