export interface ApiError {
	code?: string;
	message?: string;
	data?: { blockers?: { code: string }[] };
}

/** The parts of the `copydesk` field that concern changes. */
export interface State {
	live: boolean;
	next: string | null;
	locked?: string | null;
	moves: { to: string; blockers: unknown[] }[];
	change: number | null;
	change_of: number | null;
	changes?: {
		/** On a live post. */
		needs_review?: boolean;
		mark?: number;
		/** On a change. */
		due_gmt?: string | null;
		landing?: string | null;
	};
}

export interface Post {
	id: number;
	type: string;
	copydesk?: State | null;
	_links?: { self?: { href: string }[] };
}

/** What `/posts/{id}/change` answers. */
export interface Change {
	id: number;
	edit_link: string;
	created?: boolean;
}

export interface Target {
	liveId: number;
	changeId: number;
}

export interface DialogProps extends Target {
	onClose: () => void;
}
