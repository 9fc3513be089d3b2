import { expect, type Page } from '@playwright/test';
import { TestSite } from './test-site';
import { test as base } from './warm-browser';

export { expect };

interface Fixtures {
	/** This worker's site, reset for each test. The test fails if WP_DEBUG logs anything. */
	site: TestSite;
	/** Logs `page`, or another page's browser context, in as a user. */
	logIn: ( user: string, target?: Page ) => Promise< void >;
}

export const test = base.extend< Fixtures, { workerSite: TestSite } >( {
	workerSite: [
		async ( {}, use, worker ) => {
			const site = await TestSite.start(
				`e2e-${ worker.parallelIndex }`
			);
			await use( site );
			await site.stop();
		},
		{ scope: 'worker', timeout: 300_000 },
	],

	site: async ( { workerSite }, use ) => {
		await workerSite.reset();
		await use( workerSite );
		// What a late request logs belongs to this test.
		await workerSite.settle();
		expect( workerSite.logged(), 'WP_DEBUG log' ).toEqual( [] );
	},

	baseURL: ( { site }, use ) => use( site.url ),

	page: async ( { page }, use ) => {
		const problems: string[] = [];
		page.on( 'pageerror', ( error ) => {
			if ( /plugins\/copydesk/.test( error.stack ?? '' ) ) {
				problems.push( error.stack ?? '' );
			}
		} );
		page.on( 'console', ( message ) => {
			const text = message.text();
			const isOurs =
				/copydesk/i.test( text + message.location().url ) ||
				/deprecated since|already registered/.test( text );
			// A refusal is an HTTP error, which Chromium reports too.
			if (
				isOurs &&
				[ 'error', 'warning' ].includes( message.type() ) &&
				! text.startsWith( 'Failed to load resource' )
			) {
				problems.push( text );
			}
		} );
		await use( page );
		expect( problems, 'browser console' ).toEqual( [] );
	},

	logIn: async ( { page, site }, use ) => {
		await use( async ( user, target = page ) => {
			const { cookies } = await site.login( user );
			await target.context().addCookies(
				Object.entries( cookies ).map( ( [ name, value ] ) => ( {
					name,
					value: encodeURIComponent( value ),
					url: site.url,
				} ) )
			);
		} );
	},
} );

/** Fails on any accessibility violation that axe finds inside the elements that match a selector. */
export async function expectAccessible( page: Page, selector: string ) {
	// Contrast cannot be measured while something fades in.
	await page.waitForFunction( () =>
		document
			.getAnimations()
			.every(
				( animation ) =>
					animation.playState !== 'running' ||
					animation.effect?.getTiming().iterations === Infinity
			)
	);
	await page.addScriptTag( {
		path: require.resolve( 'axe-core/axe.min.js' ),
	} );
	const violations = await page.evaluate( async ( include ) => {
		const results = await window.axe.run(
			{
				include: [ include ],
				// While open, core's combobox names its list by aria-owns and not aria-controls.
				exclude: [
					'.components-combobox-control__input[aria-expanded=true]',
				],
			},
			{ iframes: false }
		);
		return results.violations.map(
			( { id, nodes } ) =>
				`${ id }: ${ nodes.map( ( node ) => `${ node.html } ${ node.failureSummary }` ).join( ' | ' ) }`
		);
	}, selector );
	expect.soft( violations, `axe in ${ selector }` ).toEqual( [] );
}
