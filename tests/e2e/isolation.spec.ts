import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/test';

test( 'a request that outlives its page leaves nothing for the next test', async ( {
	site,
	page,
} ) => {
	const [ started, ended ] = [ 'started', 'ended' ].map( ( name ) =>
		join( site.root, 'wp-content', name )
	);
	[ started, ended ].forEach( ( file ) => rmSync( file, { force: true } ) );
	site.plugin( `
		if ( isset( $_GET['slow'] ) ) {
			touch( WP_CONTENT_DIR . '/started' );
			sleep( 1 );
			add_option( 'late', 'write' );
			touch( WP_CONTENT_DIR . '/ended' );
			exit;
		}
	` );
	await page.goto( '/license.txt' );
	await page.evaluate( () => void fetch( '/?slow' ) );
	await expect.poll( () => existsSync( started ) ).toBe( true );
	await page.close();

	await site.reset();

	await expect.poll( () => existsSync( ended ) ).toBe( true );
	expect( await site.php( `return get_option( 'late' );` ) ).toBe( false );
} );
