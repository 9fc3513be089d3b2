/** What a reader gets of a post. A field that is absent on both sides is not compared. */
export interface Text {
	title?: string;
	excerpt?: string;
	/** Block markup, or the classic editor's HTML. */
	content?: string;
	image?: { id: number; url: string; alt?: string } | null;
	terms?: { taxonomy: string; label: string; names: string[] }[];
	meta?: { key: string; label: string; value: string }[];
}

/** What `POST /posts/{id}/compare` answers. */
export interface Comparison {
	before: Text | null;
	after: Text;
	/** Of `after`. */
	fingerprint: string;
	/** Whether the stored text agrees with every field of `shown`. */
	is_shown: boolean;
	/** Whether `before` is the very text of `since`. If not, meta outside `shown` has changed. */
	is_exact: boolean;
}

export interface Source {
	postId: number;
	/** A recorded text's fingerprint, or `live`. By default, the user's latest approval or send-back. */
	since?: string;
	/** Compare with what a screen shows instead, in the fields of WordPress's route for the post. */
	shown?: object;
	/** Or with a text that the screen holds whole. */
	held?: Text | null;
}

export type WhatChangedProps =
	| Pick< Comparison, 'before' | 'after' >
	| ( Source & { onLoad?: ( fingerprint: string ) => void } );
