import { rmSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { Cluster } from './cluster';

export { expect };

export const test = base.extend<
	{ cluster: Cluster },
	{ running: { cluster: Cluster; settings: object } }
>( {
	running: [
		async ( {}, use ) => {
			const cluster = await Cluster.start();
			const { revision, ...settings } = await cluster.site.settings( {} );
			await use( { cluster, settings } );
			await cluster.stop();
		},
		{ scope: 'worker', timeout: 300_000 },
	],

	/** With the default settings, an empty outbox and cache, and the replica up to date. Posts stay. */
	cluster: async ( { running: { cluster, settings } }, use ) => {
		const { site, primary } = cluster;
		await primary.sql(
			'DELETE FROM wp_copydesk_outbox; DELETE FROM wp_copydesk_locks'
		);
		await cluster.flushCache();
		await site.settings( settings );
		await cluster.catchUp();
		[ site.debugLog, site.mailLog ].forEach( ( log ) =>
			rmSync( log, { force: true } )
		);
		await use( cluster );
		expect( site.logged(), 'WP_DEBUG log' ).toEqual( [] );
	},
} );

/** Runs a test twice: with the object cache left alone, and with it emptied between and during requests. */
export function withAndWithoutFlushes(
	title: string,
	body: ( cluster: Cluster ) => Promise< void >
) {
	test( title, ( { cluster } ) => body( cluster ) );
	test( `${ title }, with Redis emptied before every query`, async ( {
		cluster,
	} ) => {
		cluster.keepsFlushing = true;
		await body( cluster ).finally(
			() => ( cluster.keepsFlushing = false )
		);
	} );
}
