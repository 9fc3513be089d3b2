// The parts of Elementor's editor that Copydesk uses.

export interface ElementorDocument {
	id: number;
	/** `copydesk` is true while the post is at a step. */
	config: { copydesk?: boolean; status: { label: string } };
	container: {
		settings: {
			set: ( key: string, value: string, options: object ) => void;
			controls: { post_status?: { options: Record< string, string > } };
		};
	};
}

/** What became of a press on Publish or Submit. */
export interface Outcome {
	status: string;
	label: string;
	seen: string | null;
	refusal: string | null;
	/** The next step, if it is open to this user. */
	next: { to: string; label: string } | null;
	edit_url: string | null;
	/** Where to carry on, when this post was a change and has been applied. */
	go_to: string | null;
}

export interface Saved {
	copydesk?: Outcome;
	/** Where the words went, when they may not reach a live post unreviewed. */
	copydesk_held?: { message: string; url: string | null } | null;
}

export interface Dialog {
	show: () => void;
}

declare global {
	const $e: {
		hooks: { registerUIAfter: ( hook: object ) => void };
		modules: { hookUI: { After: new () => object } };
	};
	const elementor: {
		on: (
			name: 'document:loaded',
			listener: ( loaded: ElementorDocument ) => void
		) => void;
		documents: { getCurrent: () => ElementorDocument };
		notifications: { showToast: ( options: { message: string } ) => void };
	};
	const elementorCommon: {
		dialogsManager: {
			createWidget: ( type: string, options: object ) => Dialog;
		};
	};
}
