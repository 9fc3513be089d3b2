import apiFetch from '@wordpress/api-fetch';
import { __ } from '@wordpress/i18n';
import { addQueryArgs } from '@wordpress/url';
import { activeFilters } from './filters';
import type {
	Card,
	Choice,
	ChoiceName,
	Filters,
	Snapshot,
	Targets,
} from './types';

const ROOT = '/copydesk/v1';

export interface MoveDetails {
	note?: string;
	undo?: boolean;
	/** Schedules the post for this time on the site's clock. */
	date?: string;
}

export function fetchSnapshot(
	filters: Filters,
	pages: Record< string, number >,
	keep?: number
): Promise< Snapshot > {
	return apiFetch( {
		path: addQueryArgs( `${ ROOT }/board`, {
			...activeFilters( filters ),
			pages,
			keep,
		} ),
	} );
}

export function fetchChoices(
	workflow: string,
	filter: ChoiceName,
	search: string
): Promise< Choice[] > {
	return apiFetch( {
		path: addQueryArgs( `${ ROOT }/board/choices`, {
			workflow,
			filter,
			search,
		} ),
	} );
}

export function fetchTargets( card: Card ): Promise< Targets > {
	return apiFetch( {
		path: addQueryArgs( `${ ROOT }/board/posts/${ card.id }/moves`, {
			from: card.status,
		} ),
	} );
}

export function sendMove(
	card: Card,
	to: string,
	details: MoveDetails
): Promise< unknown > {
	return apiFetch( {
		// The move route would publish a post whose date is not in the future.
		path:
			to === 'future'
				? `${ ROOT }/board/posts/${ card.id }/schedule`
				: `${ ROOT }/posts/${ card.id }/move`,
		method: 'POST',
		data: { from: card.status, to, ...details },
	} );
}

/** What to tell the user about a failed request. */
export function explain( error: unknown ): string {
	const { code, message } = ( error ?? {} ) as {
		code?: unknown;
		message?: unknown;
	};
	if ( code === 'rest_cookie_invalid_nonce' ) {
		return __(
			'You have been logged out. Log in, then try again.',
			'copydesk'
		);
	}
	// WordPress reports a fatal error in HTML.
	return typeof code === 'string' &&
		typeof message === 'string' &&
		code !== 'internal_server_error'
		? message
		: __( 'The site did not answer properly. Try again.', 'copydesk' );
}
