import { writeFileSync } from 'node:fs';
import { test as base, type Page, type TestInfo } from '@playwright/test';

interface Options {
	/** True gives a test a new context. It needs one for what cannot be undone, such as `page.clock`. */
	ownContext: boolean;
}

/** Keeps a picture and an outline of each page. Playwright's own would show the idle one. */
async function describe( pages: Page[], info: TestInfo ) {
	for ( const [ index, page ] of pages.entries() ) {
		const path = info.outputPath( `page-${ index + 1 }` );
		const timeout = 10_000;
		await Promise.allSettled( [
			page.screenshot( { path: `${ path }.png`, timeout } ).then( () =>
				info.attachments.push( {
					name: 'screenshot',
					path: `${ path }.png`,
					contentType: 'image/png',
				} )
			),
			page
				.locator( 'body' )
				.ariaSnapshot( { timeout } )
				.then( ( outline ) =>
					writeFileSync( `${ path }.yml`, outline )
				),
		] );
	}
}

/**
 * Loading the block editor takes half as long in a process that has compiled it before. So a worker's
 * tests share a context, in which an idle page keeps that process alive. Each test has a new page,
 * and finds no cookies, storage or permissions.
 */
export const test = base.extend< Options, { idlePages: Map< string, Page > } >(
	{
		ownContext: [ false, { option: true } ],

		idlePages: [ ( {}, use ) => use( new Map() ), { scope: 'worker' } ],

		context: async (
			{
				browser,
				idlePages,
				ownContext,
				baseURL,
				viewport,
				hasTouch,
				isMobile,
				locale,
				timezoneId,
				colorScheme,
				contextOptions,
			},
			use,
			info
		) => {
			const key = JSON.stringify( [
				ownContext,
				baseURL,
				viewport,
				hasTouch,
				isMobile,
				locale,
				timezoneId,
				colorScheme,
				contextOptions,
			] );
			let idle = idlePages.get( key );
			if ( ! idle || idle.isClosed() ) {
				idle = await ( await browser.newContext() ).newPage();
				await idle.goto( '/wp-includes/images/blank.gif' );
				idlePages.set( key, idle );
			}
			const context = idle.context();
			await use( context );

			const pages = context.pages().filter( ( page ) => page !== idle );
			if ( info.status !== info.expectedStatus ) {
				await describe( pages, info );
			}
			if ( ownContext || idle.isClosed() ) {
				await context.close();
				return;
			}
			await Promise.all( pages.map( ( page ) => page.close() ) );
			await Promise.all( [
				idle.evaluate( () => window.localStorage.clear() ),
				context.clearCookies(),
				context.clearPermissions(),
				context.setOffline( false ),
				context.unrouteAll(),
			] );
		},
	}
);
