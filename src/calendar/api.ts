import apiFetch from '@wordpress/api-fetch';
import { addQueryArgs } from '@wordpress/url';
import { ROOT } from '../board/api';
import { activeFilters } from '../board/filters';
import type { Filters } from '../board/types';
import type { Paging } from '../board/use-view';
import type { Address, Calendar, Entry, Planned, When } from './types';

export function fetchCalendar(
	address: Address,
	shown: Paging,
	keep?: number
): Promise< Calendar > {
	return apiFetch( {
		path: addQueryArgs( `${ ROOT }/calendar`, {
			...activeFilters( address ),
			shown,
			keep,
		} ),
	} );
}

export function sendPlan(
	entry: Entry,
	{ date, time }: When
): Promise< Planned > {
	return apiFetch( {
		path: `${ ROOT }/posts/${ entry.id }/plan`,
		method: 'POST',
		// Without `scheduled`, a drag on a stale calendar could move a date that a colleague has just fixed.
		data: {
			date,
			time: time ?? undefined,
			scheduled: entry.kind === 'scheduled',
		},
	} );
}

export function sendPitch(
	filters: Filters,
	title: string,
	date: string
): Promise< { id: number } > {
	return apiFetch( {
		path: `${ ROOT }/calendar/posts`,
		method: 'POST',
		data: { ...activeFilters( filters ), title, date },
	} );
}

export function createFeed(): Promise< { url: string } > {
	return apiFetch( { path: `${ ROOT }/calendar/feed`, method: 'POST' } );
}

export function revokeFeed(): Promise< unknown > {
	return apiFetch( { path: `${ ROOT }/calendar/feed`, method: 'DELETE' } );
}
