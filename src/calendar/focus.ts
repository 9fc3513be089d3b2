import type { KeyboardEvent } from 'react';
import { columnOffset } from '../board/focus';
import { entryKey, placeKey } from './places';
import type { Entry } from './types';

export const handleId = ( entry: Entry ) =>
	`copydesk-card-${ entryKey( entry ) }`;
export const placeId = ( date: string ) => `copydesk-day-${ placeKey( date ) }`;

const STOPS = '.copydesk-day__add, .copydesk-card__handle';

const downOffset = ( key: string ) =>
	Number( key === 'ArrowDown' ) - Number( key === 'ArrowUp' );

/** The days by which an arrow key moves, where a row has this many. */
export function dayOffset( key: string, perRow: number ): number {
	return columnOffset( key ) + downOffset( key ) * perRow;
}

/** Scrolls to a day, once it has been drawn. */
export function revealDay( date: string ): void {
	requestAnimationFrame( () =>
		document
			.getElementById( placeId( date ) )
			?.scrollIntoView( { block: 'nearest' } )
	);
}

/** A card that changes day is a new element, and one that has left the view is gone. */
export function recoverFocus( root: HTMLElement, entry: Entry ): void {
	const page = root.ownerDocument;
	if ( page.activeElement === page.body ) {
		(
			page.getElementById( handleId( entry ) ) ??
			page.getElementById( placeId( entry.date ) ) ??
			root
		).focus();
	}
}

/** Lets the arrow keys go between the days and their cards, sparing a long run of Tab presses. */
export function focusNeighbour( event: KeyboardEvent< HTMLElement > ): void {
	const { key, currentTarget: stop } = event;
	const here = stop.closest( '.copydesk-place' );
	if (
		! here ||
		! key.startsWith( 'Arrow' ) ||
		event.altKey ||
		event.metaKey ||
		event.ctrlKey
	) {
		return;
	}
	event.preventDefault();
	const stopsOf = ( place?: Element ) => [
		...( place?.querySelectorAll< HTMLElement >( STOPS ) ?? [] ),
	];
	const row = stopsOf( here ).indexOf( stop );
	const down = downOffset( key );
	let next = down ? stopsOf( here )[ row + down ] : undefined;

	const places = [
		...stop.ownerDocument.querySelectorAll( '.copydesk-place' ),
	];
	const offset = dayOffset( key, here.matches( 'td' ) ? 7 : 1 );
	// A day has no stop when it is empty and the user cannot add to it.
	for (
		let index = places.indexOf( here ) + offset;
		! next && places[ index ];
		index += offset
	) {
		const stops = stopsOf( places[ index ] );
		next = down
			? stops.at( down > 0 ? 0 : -1 )
			: stops[ Math.min( row, stops.length - 1 ) ];
	}
	next?.focus();
}
