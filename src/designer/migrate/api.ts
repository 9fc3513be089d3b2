import apiFetch from '@wordpress/api-fetch';

export interface Progress {
	done: number;
	total: number;
	/** Field values. */
	copied: number;
	comments: number;
	followers: number;
	finished: boolean;
	notes: string[];
}

/** Another workflow plugin that has left data, or is active. */
export interface Offer {
	id: string;
	name: string;
	has_data: boolean;
	active: boolean;
	deactivate_url: string | null;
	/** Null until it has been imported. */
	progress: Progress | null;
}

export interface Preview {
	changes: string[];
	notes: string[];
	revision: string;
}

const BASE = '/copydesk/v1/migrations';

// With `force`, a second import takes the settings again too.
export const migrations = {
	offers: () => apiFetch< Offer[] >( { path: BASE } ),
	preview: ( id: string, force: boolean ) =>
		apiFetch< Preview >( { path: `${ BASE }/${ id }?force=${ force }` } ),
	start: ( id: string, force: boolean, revision: string ) =>
		apiFetch< Progress >( {
			path: `${ BASE }/${ id }`,
			method: 'POST',
			data: { force, revision },
		} ),
	copy: ( id: string ) =>
		apiFetch< Progress >( {
			path: `${ BASE }/${ id }/values`,
			method: 'POST',
		} ),
};
