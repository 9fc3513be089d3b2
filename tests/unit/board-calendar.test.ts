import {
	forgetText,
	markRead,
	noteTexts,
	seenText,
} from '../../src/board/seen';
import { place, refusal, step } from '../../src/calendar/places';

const day = ( date, entries = [], count = entries.length ) => ( {
	date,
	entries,
	count,
} );

test( 'placing an entry moves it and its count, and leaves the same post’s due date', () => {
	const plan = { id: 1, kind: 'planned', date: '2036-03-01' };
	const due = { ...plan, kind: 'due' };
	const before = {
		days: [ day( '2036-03-01', [ plan, due ], 9 ), day( '2036-03-02' ) ],
		tray: day( '' ),
	};
	const after = place( before, plan, '2036-03-02' );

	expect( after.days ).toMatchObject( [
		{ count: 8, entries: [ due ] },
		{ count: 1, entries: [ { id: 1, date: '2036-03-02' } ] },
	] );
	expect( place( after, plan, '2036-03-02' ) ).toEqual( after );
	expect( place( before, due, '' ).tray.count ).toBe( 0 );
} );

test( 'only a scheduled post is kept from the past, and only a plan goes to the tray', () => {
	const closed = ( kind, date ) =>
		refusal( { kind, date: '2036-03-20' }, date, '2036-03-10' ) !== '';

	expect(
		[ '', '2036-03-09', '2036-03-10' ].map( ( date ) =>
			closed( 'scheduled', date )
		)
	).toEqual( [ true, true, false ] );
	expect( [
		closed( 'planned', '2036-03-09' ),
		closed( 'planned', '' ),
		closed( 'dated', '' ),
	] ).toEqual( [ false, false, true ] );
} );

test( 'the arrow keys lead off the days to the tray, and from it to today', () => {
	const dates = [ 'a', 'b', 'c' ];

	expect(
		[ 1, 7, -1 ].map( ( offset ) => step( dates, 'a', offset, 'c' ) )
	).toEqual( [ 'b', '', '' ] );
	expect(
		[ 'c', 'z' ].map( ( today ) => step( dates, '', 1, today ) )
	).toEqual( [ 'c', 'a' ] );
} );

test( 'a refresh does not count as having seen a card’s new text', () => {
	const card = { id: 1, status: 'draft', fingerprint: 'first' };
	noteTexts( [ card ] );
	noteTexts( [ { ...card, fingerprint: 'second' } ] );
	expect( seenText( card, 'second' ) ).toBe( 'first' );

	markRead( card, 'second' );
	expect( seenText( card, 'third' ) ).toBe( 'second' );
	noteTexts( [ { ...card, status: 'pending', fingerprint: 'third' } ] );
	expect( seenText( card, 'fourth' ) ).toBe( 'third' );
	forgetText( card );
	expect( seenText( card, 'fourth' ) ).toBe( 'fourth' );
} );
