import { place, refusal, slowest } from '../../src/board/columns';
import { NO_FILTERS, withFilters } from '../../src/board/filters';

const card = { id: 1, status: 'pitch' };
const column = ( slug, extra = {} ) => ( {
	slug,
	label: slug,
	kind: 'step',
	count: 0,
	cards: [],
	median: null,
	...extra,
} );

test( 'placing a card moves it and its count, once however often it is applied', () => {
	const before = [
		column( 'pitch', { count: 30, cards: [ card ] } ),
		column( 'draft', { count: 1, cards: [ { id: 2 } ] } ),
	];
	const after = place( before, card, 'draft' );

	expect( after ).toMatchObject( [
		{ count: 29, cards: [] },
		{ count: 2, cards: [ { id: 1, status: 'draft' }, { id: 2 } ] },
	] );
	expect( place( after, card, 'draft' ) ).toEqual( after );
	expect( before[ 0 ].cards ).toEqual( [ card ] );
} );

test( 'the slowest step needs another to be slower than, and is never Scheduled', () => {
	const timed = ( slug, seconds, kind = 'step' ) =>
		column( slug, { kind, median: { seconds } } );

	expect(
		slowest( [
			timed( 'a', 5 ),
			timed( 'b', 9 ),
			timed( 'future', 99, 'scheduled' ),
		] ).slug
	).toBe( 'b' );
	expect( slowest( [ timed( 'a', 5 ), column( 'b' ) ] ) ).toBeUndefined();
	expect( slowest( [ timed( 'a', 5 ), timed( 'b', 5 ) ] ) ).toBeUndefined();
} );

test( 'a column is closed only once the server has said why', () => {
	const targets = {
		moves: [
			{
				to: 'draft',
				blockers: [ { message: 'One.' }, { message: 'Two.' } ],
			},
		],
	};

	expect( refusal( undefined, 'draft' ) ).toBe( '' );
	expect( refusal( targets, 'draft' ) ).toBe( 'One. Two.' );
} );

test( 'filters replace those of a URL and leave the rest', () => {
	expect(
		withFilters( 'https://example.com/admin.php?page=board&author=3', {
			...NO_FILTERS,
			workflow: 'news',
			search: 'Q&A #1',
		} )
	).toBe(
		'https://example.com/admin.php?page=board&search=Q%26A+%231&workflow=news'
	);
} );
