import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../tools/system/process';
import {
	moveButton,
	nativeButton,
	openEditor,
	snackbar,
	titleField,
} from './support/editor';
import { expect, test as base } from './support/test';
import { TestSite } from './support/test-site';

const test = base.extend( {
	site: async ( {}, use, info ) => {
		const site = await TestSite.start( `install-${ info.parallelIndex }`, {
			plugin: false,
			constants: { DISALLOW_FILE_MODS: false },
		} );
		for ( const folder of [ 'copydesk', 'newsroom-tools' ] ) {
			rmSync( join( site.root, 'wp-content/plugins', folder ), {
				recursive: true,
				force: true,
			} );
		}
		await use( site );
		await site.settle();
		await site.stop();
		expect( site.logged() ).toEqual( [] );
	},
} );

async function pitchToPublished( site, page, logIn ) {
	await logIn( 'editor' );
	await openEditor( page );
	await titleField( page ).fill( 'Fresh install' );
	for ( const label of [
		'Assigned',
		'In Progress',
		'Draft',
		'Pending Review',
	] ) {
		await moveButton( page, label ).click();
	}
	await page.getByRole( 'button', { name: 'Workflow' } ).click();
	await expect(
		page.getByRole( 'list', { name: 'History' } ).getByRole( 'listitem' )
	).toHaveCount( 4 );
	await nativeButton( page ).click();
	await page
		.locator( '.editor-post-publish-panel' )
		.getByRole( 'button', { name: 'Publish', exact: true } )
		.click();
	await expect( snackbar( page, 'Post published.' ) ).toBeVisible();
	expect(
		await ( await site.fetch( null, '/fresh-install/' ) ).text()
	).toContain( 'Fresh install' );
}

test( 'the zip installs into a clean WordPress, and holds only what runs', async ( {
	site,
	page,
	logIn,
} ) => {
	const zip = test.info().outputPath( 'copydesk.zip' );
	await run( process.execPath, [ 'tools/run.mjs', 'zip', zip ] );
	expect(
		await site.wp( [ 'plugin', 'install', zip, '--activate' ] )
	).toMatchObject( { code: 0 } );
	expect(
		readdirSync( join( site.root, 'wp-content/plugins/copydesk' ) ).sort()
	).toEqual( [
		'LICENSE',
		'build',
		'includes',
		'languages',
		'plugin.php',
		'readme.txt',
		'uninstall.php',
	] );
	expect(
		readFileSync(
			join(
				site.root,
				'wp-content/plugins/copydesk/build/third-party-licenses.txt'
			),
			'utf8'
		)
	).toMatch( /@dnd-kit\/core [^]*Permission is hereby granted/ );
	await pitchToPublished( site, page, logIn );

	const { steps } = JSON.parse( readFileSync( 'blueprint.json', 'utf8' ) );
	await site.php(
		steps
			.find( ( { step } ) => step === 'runPHP' )
			.code.replace( /^<\?php require_once [^;]+;/, '' )
	);
	expect(
		await site.php( "return wp_count_posts()->{'in-progress'};" )
	).toBe( '1' );
	expect(
		await site.php(
			"return $wpdb->get_var( 'SELECT COUNT(*) FROM ' . Copydesk\\Features\\Discussion\\CommentTable::name() );"
		)
	).toBe( '2' );
} );

test( 'a git clone runs under another folder name, with no build step @matrix', async ( {
	site,
	page,
	logIn,
} ) => {
	await run( 'git', [
		'clone',
		'--quiet',
		'.',
		join( site.root, 'wp-content/plugins/newsroom-tools' ),
	] );
	expect(
		await site.wp( [ 'plugin', 'activate', 'newsroom-tools' ] )
	).toMatchObject( { code: 0 } );
	await pitchToPublished( site, page, logIn );
} );

base( 'too old a WordPress gets a notice and no plugin', async ( { site } ) => {
	site.plugin( `$real = $GLOBALS['wp_version']; $GLOBALS['wp_version'] = '6.5.5';
		add_action( 'plugins_loaded', fn () => $GLOBALS['wp_version'] = $real );` );
	const html = await (
		await site.fetch( 'admin', '/wp-admin/plugins.php' )
	).text();
	expect( html ).toContain( 'It needs WordPress 6.6 and PHP 8.1 or newer.' );
	expect(
		await site.php( "return get_post_status_object( 'pitch' );" )
	).toBeNull();
} );
