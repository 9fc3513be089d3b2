import apiFetch from '@wordpress/api-fetch';

export interface Progress {
	done: number;
	total: number;
	copied: number;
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

// The administrator has seen each change before a start, so the settings are always part of it.
export const migrations = {
	offers: () => apiFetch< Offer[] >( { path: BASE } ),
	preview: ( id: string ) =>
		apiFetch< Preview >( { path: `${ BASE }/${ id }?force=true` } ),
	start: ( id: string, revision: string ) =>
		apiFetch< Progress >( {
			path: `${ BASE }/${ id }`,
			method: 'POST',
			data: { force: true, revision },
		} ),
	copy: ( id: string ) =>
		apiFetch< Progress >( {
			path: `${ BASE }/${ id }/values`,
			method: 'POST',
		} ),
};
