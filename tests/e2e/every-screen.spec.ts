import { installPseudoLocale, templateEntries } from './support/pseudo-locale';
import { expect, expectAccessible, test } from './support/test';
import { furnish, tour } from './support/tour';

const MARKUP = '<u id=injected>Q&A</u> "x\'';

/** Words that are core's to translate, and names. */
const NOT_OURS = new Set(
	`Move up|Move down|Show or hide panel|Sort ascending.|Close|Scrollable section|Reset|Sticky|Pin this post to the top of the blog.|Warning notice|Information notice|No items found
	Posts|Pages|Page|Draft|Pending Review|Scheduled|Published|Administrator|Editor|Author|Contributor|Subscriber|Privacy Policy|Sample Page|Hello world!|· admin|admin|footnotes|Categories|Uncategorized|CSV|· JSON|9:00 am · Scheduled`.split(
		/\||\s*\n\s*/
	)
);
const isDateOrSigns = ( text ) =>
	/^(?:[\s\p{P}\p{S}\d]|(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|Mon|Tue|Wed|Thu|Fri|Sat|Sun)\w*|am|pm)*$/u.test(
		text
	);

/** The text and the spoken attributes inside some elements, less all that is in ⟦brackets⟧. */
function untranslated( elements: Element[] ) {
	const strip = ( text ) => {
		const shorter = text.replace( /⟦[^⟦⟧]*⟧/g, '\n' );
		return shorter === text ? text : strip( shorter );
	};
	const all = elements.flatMap( ( element ) => [
		element,
		...element.querySelectorAll( '*' ),
	] );
	const spoken = all.flatMap( ( element ) =>
		[ 'aria-label', 'title', 'placeholder', 'alt', 'label' ].map(
			( name ) => element.getAttribute( name ) ?? ''
		)
	);
	const shown = elements.map( ( element ) => {
		const copy = element.cloneNode( true );
		copy.querySelectorAll( 'script, style, code' ).forEach( ( code ) =>
			code.remove()
		);
		copy.querySelectorAll( '*' ).forEach( ( child ) =>
			child.after( '\n' )
		);
		return copy.textContent;
	} );
	return [ ...shown, ...spoken ]
		.flatMap( ( text ) => strip( text ).split( '\n' ) )
		.map( ( text ) => text.trim() );
}

test( 'on every screen our words are translated, people’s words stay text, and axe finds nothing @matrix', async ( {
	site,
	page,
	logIn,
} ) => {
	test.slow();
	const entries = await templateEntries();
	const posts = await furnish( site, MARKUP );
	await installPseudoLocale( site );
	await logIn( 'admin' );
	const delivered = new Set();

	await tour( site, page, posts, async ( name, selector ) => {
		const leftovers = (
			await page.locator( selector ).evaluateAll( untranslated )
		).map( ( text ) => text.replaceAll( MARKUP, '' ) );
		expect
			.soft(
				[ ...new Set( leftovers ) ].filter(
					( text ) =>
						! NOT_OURS.has( text ) && ! isDateOrSigns( text )
				),
				name
			)
			.toEqual( [] );
		expect
			.soft( await page.locator( '#injected' ).count(), name )
			.toBe( 0 );
		await expectAccessible( page, selector );

		// The tour cannot bring out every message, so ask for each string of the scripts on this page, lazy chunks included.
		const folders = await page.evaluate( () =>
			[ ...document.scripts ].flatMap(
				( { src } ) =>
					src.match( /copydesk\/(build\/\w+\/)/ )?.[ 1 ] ?? []
			)
		);
		const wanted = entries.filter( ( { files } ) =>
			files.some( ( file ) =>
				folders.some( ( folder ) => file.startsWith( folder ) )
			)
		);
		const missing = await page.evaluate(
			( strings ) =>
				strings
					.filter(
						( { msgid, msgctxt } ) =>
							! window.wp.i18n.hasTranslation(
								msgid,
								msgctxt,
								'copydesk'
							)
					)
					.map( ( { msgid } ) => msgid ),
			wanted
		);
		expect.soft( missing, name ).toEqual( [] );
		wanted.forEach( ( entry ) => delivered.add( entry ) );
	} );

	expect(
		entries.filter(
			( entry ) =>
				// That script runs only inside a page builder.
				entry.files.some(
					( file ) =>
						file.endsWith( '.js' ) &&
						! file.startsWith( 'build/builders/' )
				) && ! delivered.has( entry )
		)
	).toEqual( [] );
} );
