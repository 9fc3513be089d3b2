import { __ } from '@wordpress/i18n';
import type { Calendar, Entry, Place } from './types';

/** A post can be on two days: the one it is planned for, and the one it is due. */
export const entryKey = ( { id, kind }: Entry ) =>
	kind === 'due' ? `due-${ id }` : `${ id }`;

export const placeKey = ( date: string ) => date || 'tray';

/** The calendar with an entry at the top of another day, ahead of the server's word. */
export function place(
	calendar: Calendar,
	entry: Entry,
	date: string
): Calendar {
	const update = < Each extends Place >( each: Each ): Each => {
		const others = each.entries.filter(
			( other ) => entryKey( other ) !== entryKey( entry )
		);
		const isHere = others.length < each.entries.length;
		if ( each.date !== date ) {
			return isHere
				? { ...each, count: each.count - 1, entries: others }
				: each;
		}
		// A due date that is taken away leaves nothing for the tray.
		return isHere || ( entry.kind === 'due' && ! date )
			? each
			: {
					...each,
					count: each.count + 1,
					entries: [ { ...entry, date }, ...others ],
				};
	};
	return {
		...calendar,
		days: calendar.days.map( update ),
		tray: update( calendar.tray ),
	};
}

/** Why an entry plainly cannot go to a day. The server has the last word. */
export function refusal( entry: Entry, date: string, today: string ): string {
	if ( date === entry.date ) {
		return '';
	}
	if ( entry.kind === 'scheduled' && ! date ) {
		return __(
			'A scheduled post needs a date. Take it out of Scheduled on the board first.',
			'copydesk'
		);
	}
	if ( entry.kind === 'scheduled' && date < today ) {
		return __(
			'That day has passed, and the calendar never publishes.',
			'copydesk'
		);
	}
	return entry.kind === 'dated' && ! date
		? __(
				'This post has a date of its own. Change that in the editor.',
				'copydesk'
			)
		: '';
}

/**
 * Where the arrow keys take a card that is held. The tray lies beyond both ends, and leads back to today.
 *
 * @param dates  The days on show.
 * @param from   Where the card is held, which is empty for the tray.
 * @param offset A number of days.
 * @param today  Today's date.
 */
export function step(
	dates: string[],
	from: string,
	offset: number,
	today: string
): string {
	if ( ! offset ) {
		return from;
	}
	if ( ! from ) {
		return dates.includes( today ) ? today : ( dates[ 0 ] ?? '' );
	}
	return dates[ dates.indexOf( from ) + offset ] ?? '';
}

export function weeksOf< Each >( days: Each[] ): Each[][] {
	return Array.from( { length: Math.ceil( days.length / 7 ) }, ( _, index ) =>
		days.slice( index * 7, index * 7 + 7 )
	);
}
