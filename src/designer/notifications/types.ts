export type Topic = 'moves' | 'approvals' | 'changes' | 'comments';

export interface Webhook {
	id: string;
	name: string;
	url: string;
	format: 'json' | 'slack';
	secret: string;
	enabled: boolean;
	events: Topic[];
}

export interface Settings {
	email: boolean;
	reminder: boolean;
	comments: boolean;
	webhooks: Webhook[];
}

export interface Delivery {
	last: { ok: boolean; message: string; time: number; test: boolean } | null;
	waiting: number;
}

/** What each of the routes answers. */
export interface Stored {
	settings: Settings;
	revision: string;
	max_webhooks: number;
	/** By a webhook's ID, or `email`. */
	deliveries: Record< string, Delivery >;
	stalled: boolean;
	fault: string | null;
}

export interface Failure {
	message: string;
	data?: { status?: number; webhook?: string; field?: string };
}
