export interface Link {
	id: number;
	expires_label: string;
	single_use: boolean;
	used: boolean;
	created_by: string | null;
}

/** Only the answer to making a link has its address. */
export interface NewLink extends Link {
	url: string;
}

export interface Config {
	lifetimes: { value: string; label: string }[];
	lifetime: string;
}
