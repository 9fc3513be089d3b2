import type { Page, Request, Route } from '@playwright/test';

type Handler = ( route: Route ) => unknown;

/**
 * Gives a function that takes over the next matching request. The others go through.
 *
 * Chromium switches interception on and off some time after Playwright reports it done, and a
 * request in between slips past or hangs. So it is switched on before the page loads, and left on.
 */
export async function intercept(
	page: Page,
	matches: RegExp | ( ( request: Request ) => boolean )
) {
	if ( page.url() !== 'about:blank' ) {
		throw new Error( 'Call intercept() before the first page loads.' );
	}
	const waiting: Handler[] = [];
	const isMatch = ( request: Request ) =>
		matches instanceof RegExp
			? matches.test( request.url() )
			: matches( request );
	// eslint-disable-next-line no-restricted-properties
	await page.route( '**', ( route ) => {
		const handle = isMatch( route.request() ) && waiting.shift();
		return handle ? handle( route ) : route.fallback();
	} );
	return ( handle: Handler ) => void waiting.push( handle );
}
