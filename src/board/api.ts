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

export const ROOT = '/copydesk/v1';

export interface MoveDetails {
	note?: string;
	undo?: boolean;
	/** Schedules the post for this time on the site's clock. */
	date?: string;
	/** The fingerprint of the text that the user has seen. */
	seen?: string;
}

export interface FieldValues {
	assignee?: number;
	make_author?: boolean;
	due_date?: string;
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
	search: string,
	calendar?: boolean
): Promise< Choice[] > {
	return apiFetch( {
		path: addQueryArgs( `${ ROOT }/board/choices`, {
			workflow,
			filter,
			search,
			calendar,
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
	let path = `${ ROOT }/posts/${ card.id }/move`;
	if ( to === 'future' ) {
		// The move route would publish a post whose date is not in the future.
		path = `${ ROOT }/board/posts/${ card.id }/schedule`;
	} else if ( card.is_change && card.status === 'future' ) {
		path = `${ ROOT }/board/posts/${ card.id }/unschedule`;
	}
	return apiFetch( {
		path,
		method: 'POST',
		data: { from: card.status, to, ...details },
	} );
}

export function sendApproval(
	card: Card,
	step: string,
	seen?: string
): Promise< unknown > {
	return apiFetch( {
		path: `${ ROOT }/posts/${ card.id }/approvals`,
		method: 'POST',
		data: { step, seen },
	} );
}

export function sendFields(
	card: Card,
	values: FieldValues
): Promise< unknown > {
	return apiFetch( {
		path: `${ ROOT }/board/posts/${ card.id }/fields`,
		method: 'POST',
		data: values,
	} );
}

export function sendPitch(
	filters: Filters,
	title: string
): Promise< { id: number } > {
	return apiFetch( {
		path: `${ ROOT }/board/posts`,
		method: 'POST',
		data: { ...activeFilters( filters ), title },
	} );
}

export function isTextChanged( error: unknown ): boolean {
	return (
		( error as { code?: unknown } | null )?.code === 'copydesk_text_changed'
	);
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
