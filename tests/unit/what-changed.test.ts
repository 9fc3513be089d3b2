import type { Run } from '../../src/shared/what-changed/compare';
import { sectionsOf } from '../../src/shared/what-changed/sections';
import type { Text } from '../../src/shared/what-changed/types';
import { wordsOf } from '../../src/shared/what-changed/words';

const paragraph = ( html: string, settings = '' ) =>
	`<!-- wp:paragraph ${ settings }-->\n<p>${ html }</p>\n<!-- /wp:paragraph -->\n\n`;

const write = ( runs: Run[] ) =>
	runs
		.map( ( { fate, words } ) => {
			const text = words
				.map(
					( { space, kind, value } ) =>
						space + ( kind ? `<${ kind } ${ value }>` : value )
				)
				.join( '' );
			const sign = { added: '+', removed: '-', same: '' }[ fate ];
			return sign
				? text.replace( /^(\s*)(.*)$/s, `$1[${ sign }$2]` )
				: text;
		} )
		.join( '' );

/** Each changed passage, with `[-removed]`, `[+added]` and `{markup}`. */
function changes( before: Text | string, after: Text | string ): string[] {
	const text = ( given: Text | string ) =>
		typeof given === 'string' ? { content: given } : given;
	return sectionsOf( text( before ), text( after ) )
		.flatMap( ( { rows } ) => rows )
		.filter( ( { fate } ) => fate !== 'same' )
		.map( ( row ) =>
			row.fate === 'edited'
				? write( row.runs ) +
					( row.markup ? `{${ write( row.markup ) }}` : '' )
				: write( [
						{ fate: row.fate, words: wordsOf( row.passage.text ) },
					] )
		);
}

test( 'an edit reads as prose, word by word', () => {
	expect(
		changes(
			paragraph( 'Kept.' ) + paragraph( 'It <b>won’t</b> cost 1,200.' ),
			paragraph( 'Kept.' ) +
				paragraph( 'Something new' ) +
				paragraph( 'It <b>won’t</b> cost 1,900.' )
		)
	).toEqual( [ '[+Something new]', 'It won’t cost [-1,200] [+1,900].' ] );
} );

test( 'the classic editor’s blank lines are paragraphs', () => {
	expect(
		changes( 'One.\r\n\r\nTwo and all.', 'One.\n\nThree and all.' )
	).toEqual( [ '[-Two][+Three] and all.' ] );
} );

test.each( [
	[
		'<a href="/%s">Read this</a>',
		'Read this [-<link /old>] [+<link /new>]',
	],
	[
		'<figure><img src="/%s.png"></figure>',
		'[-<image /old.png>][+<image /new.png>]',
	],
	[
		'<img src="/a.png" alt="%s">',
		'<image /a.png> [-<alt old>] [+<alt new>]',
	],
	[
		'<div class="wp-block-embed__wrapper">\nhttps://example.com/%s\n</div>',
		'[-<embed https://example.com/old>][+<embed https://example.com/new>]',
	],
	[ '<iframe src="/%s"></iframe>', '[-<embed /old>][+<embed /new>]' ],
	[
		'<!-- wp:block {"ref":"%s"} /-->',
		'[-<block block {"ref":"old"}>][+<block block {"ref":"new"}>]',
	],
	[ '<script>run( %s )</script>', 'run( [-old] [+new] )' ],
	[ '<p class="%s">Same</p>', 'Same{<p class="[-old][+new]">}' ],
] )( 'a change in %s shows', ( html, expected ) => {
	expect(
		changes( html.replace( '%s', 'old' ), html.replace( '%s', 'new' ) )
	).toEqual( [ expected ] );
} );

test( 'a change that prose cannot show is shown as markup', () => {
	expect( changes( '<s>not</s> guilty', '<s>not guilty</s>' ) ).toEqual( [
		expect.stringMatching( /^\{.*\[[+-].*\}$/ ),
	] );
} );

test( 'the anchor of a Note is not a change', () => {
	expect(
		changes(
			paragraph( 'Some words' ) + paragraph( 'The old end' ),
			paragraph(
				'Some <mark class="wp-note" data-id="3">words</mark>',
				'{"metadata":{"noteId":3}} '
			) + paragraph( 'The new end' )
		)
	).toEqual( [ 'The [-old] [+new] end' ] );
} );

test( 'Chinese and Japanese are split into words', () => {
	expect( changes( '我们明天去北京开会。', '我们明天去上海开会。' ) ).toEqual(
		[ '我们明天去[-北京][+上海]开会。' ]
	);
	expect(
		changes( '明日は東京で会議です。', '明日は大阪で会議です。' )
	).toEqual( [ '明日は[-東京][+大阪]で会議です。' ] );
} );

test( 'only the fields that differ are listed', () => {
	const text = ( names: string[], id: number ): Text => ( {
		title: 'Same',
		image: { id, url: `/${ id }.png`, alt: '' },
		terms: [ { taxonomy: 'post_tag', label: 'Tags', names } ],
	} );
	const before = {
		...text( [ 'City hall', 'Tax' ], 1 ),
		meta: [ { key: 'deck', label: 'Deck', value: '<b>Gone' } ],
	};
	expect( changes( before, text( [ 'Tax', 'City park' ], 2 ) ) ).toEqual( [
		'[-<image /1.png>][+<image /2.png>]',
		'[-<term City hall>][+<term City park>] <term Tax>',
		'[-<b>Gone]',
	] );
	expect( sectionsOf( before, before ) ).toEqual( [] );
} );

test.each( [ 20, 50, 20_000 ] )(
	'no word of 20,000 is lost or invented, in paragraphs of %d',
	( length ) => {
		let seed = length;
		const random = () => ( seed = ( seed * 48271 ) % 2147483647 ) % 5000;
		const before = Array.from( { length: 20_000 }, () => `w${ random() }` );
		const after = before.map( ( word ) =>
			random() < 1500 ? `w${ random() }` : word
		);
		const text = ( words: string[] ) => ( {
			content: words
				.map( ( word, at ) => ( at % length ? ' ' : '\n\n' ) + word )
				.join( '' ),
		} );

		const runs = sectionsOf( text( before ), text( after ) )
			.flatMap( ( { rows } ) => rows )
			.flatMap( ( row ) =>
				row.fate === 'edited'
					? row.runs
					: { fate: row.fate, words: wordsOf( row.passage.text ) }
			);
		const without = ( other: string ) =>
			runs
				.filter( ( { fate } ) => fate !== other )
				.flatMap( ( { words } ) => words.map( ( w ) => w.value ) );
		expect( without( 'added' ) ).toEqual( before );
		expect( without( 'removed' ) ).toEqual( after );
	}
);
