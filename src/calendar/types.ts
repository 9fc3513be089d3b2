import type { Board, Card, Filtered, Filters } from '../board/types';

/** As in the URL. One of the two is empty. */
export type Span = Record< 'month' | 'week', string >;

export type Address = Filters & Span & { due: string };

/** A card on a day. Dates are `YYYY-MM-DD` on the site's clock, and the browser never works one out. */
export interface Entry extends Card {
	/** Why it is on this day. A `dated` post has a date of its own and no plan. */
	kind: 'published' | 'scheduled' | 'planned' | 'dated' | 'undated' | 'due';
	/** Empty in the tray. */
	date: string;
	time: string | null;
	slipped: boolean;
	movable: boolean;
}

/** A day, or the tray, whose date is empty. */
export interface Place {
	date: string;
	label: string;
	count: number;
	entries: Entry[];
}

export interface Day extends Place {
	/** What its cell is headed with. */
	number: string;
	/** Whether it only fills up a week of the month. */
	outside: boolean;
}

export interface Calendar extends Filtered {
	span: Span;
	due: boolean;
	title: string;
	links: Record< 'previous' | 'next' | 'today' | 'month' | 'week', Span >;
	today: string;
	weekdays: { short: string; long: string }[];
	days: Day[];
	tray: Place;
}

/** Where a post is, or was. A time is given for a scheduled post. */
export interface When {
	date: string;
	time?: string | null;
}

export interface Planned extends When {
	/** What was done, in a sentence. */
	message: string;
	previous: When;
}

export interface Config {
	boards: Board[];
	calendar: Calendar;
	timeZone: string;
	isSubscribed: boolean;
	/** The most entries that a day or the tray can be unfolded to. */
	maxShown: number;
}
