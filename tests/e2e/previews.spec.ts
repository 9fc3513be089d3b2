import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import {
	desk,
	editPost,
	isSave,
	openEditor,
	saveByKeyboard,
	searchCommands,
	titleField,
	topBar,
} from './support/editor';
import { startFrontEnd } from './support/front-end';
import { intercept } from './support/network';
import { expect, expectAccessible, test } from './support/test';
import type { TestSite } from './support/test-site';

const PAGED = [ 'Part one.', 'Part two.' ]
	.map(
		( text ) =>
			`<!-- wp:paragraph -->\n<p>${ text }</p>\n<!-- /wp:paragraph -->`
	)
	.join(
		'\n\n<!-- wp:nextpage -->\n<!--nextpage-->\n<!-- /wp:nextpage -->\n\n'
	);

async function share(
	site: TestSite,
	id: number,
	params = {}
): Promise< string > {
	return (
		await site.rest(
			'editor',
			'POST',
			`/copydesk/v1/posts/${ id }/preview-links`,
			params
		)
	).body.url;
}

async function runCommand( page: Page, name: string ) {
	await searchCommands( page, name );
	await expect(
		page.getByRole( 'option', { name, selected: true } )
	).toBeVisible();
	await page.keyboard.press( 'Enter' );
}

async function openFromPalette( page: Page ) {
	await runCommand( page, 'Share preview' );
	return page.getByRole( 'dialog', { name: 'Share preview' } );
}

async function expectPreviewToOpen( page: Page, url: string ) {
	await topBar( page )
		.getByRole( 'button', { name: 'View', exact: true } )
		.click();
	const opening = page.waitForEvent( 'popup' );
	await page.getByRole( 'menuitem', { name: /Preview in new tab/ } ).click();
	const tab = await opening;
	await expect( tab ).toHaveURL( url );
	await tab.close();
	await page.keyboard.press( 'Escape' );
}

function expectPrivate( { headers }: Response ) {
	expect( headers.get( 'cache-control' ) ).toContain( 'no-store' );
	expect( headers.get( 'x-robots-tag' ) ).toContain( 'noindex' );
	expect( headers.get( 'referrer-policy' ) ).toBe( 'no-referrer' );
}

test( 'an author shares a preview by keyboard, a source reads it, and it is revoked @oldest', async ( {
	site,
	page,
	logIn,
	browser,
} ) => {
	const id = await site.post( 'pitch', { post_content: PAGED } );
	await page
		.context()
		.grantPermissions( [ 'clipboard-read', 'clipboard-write' ] );
	await logIn( 'author' );
	const onNextSave = await intercept( page, isSave );
	const requests: string[] = [];
	page.on( 'request', ( request ) => requests.push( request.url() ) );
	await openEditor( page, id );
	await titleField( page ).fill( 'Fresh' );
	await page.keyboard.type( ' title' );
	expect(
		requests.filter( ( url ) => /preview-links|editor\/dialog/.test( url ) )
	).toEqual( [] );
	await editPost( page, { status: 'assigned' } );

	const dialog = await openFromPalette( page );
	await dialog.waitFor();
	await expect(
		dialog.getByRole( 'combobox', { name: 'Expires after' } )
	).toBeFocused();
	for ( const key of [ 'ArrowUp', 'Tab', 'Space', 'Tab' ] ) {
		await page.keyboard.press( key );
	}

	await test.step( 'a failed save makes no link', async () => {
		onNextSave( ( route ) => route.abort() );
		await page.keyboard.press( 'Enter' );
		await expect( dialog ).toContainText( 'could not be saved' );
		await expect( dialog ).toContainText( 'There are no live links.' );
	} );

	await page.keyboard.press( 'Enter' );
	await expect( dialog ).toContainText( 'Link copied.' );
	const url = await page.evaluate( () => navigator.clipboard.readText() );
	await expect(
		dialog.getByRole( 'textbox', { name: 'New link' } )
	).toHaveValue( url );
	await expect( dialog.getByRole( 'listitem' ) ).toContainText(
		/Expires on .+ UTC.*Single use, not opened yet/
	);
	await expectAccessible( page, '.components-modal__frame' );
	expect( await site.stored( id ) ).toMatchObject( {
		post_status: 'pitch',
		post_title: 'Fresh title',
	} );
	expect(
		await page.evaluate(
			() => window.wp.data.select( 'core/editor' ).getPostEdits().status
		)
	).toBe( 'assigned' );

	const source = await browser.newPage();
	await source.goto( url );
	await expectAccessible( source, 'main' );
	await source.getByRole( 'button', { name: 'Open preview' } ).click();
	await expect(
		source.getByRole( 'heading', { name: 'Fresh title' } )
	).toBeVisible();
	await source.getByRole( 'link', { name: '2', exact: true } ).click();
	await expect( source.getByText( 'Part two.' ) ).toBeVisible();
	await expect(
		source.getByRole( 'complementary', { name: 'Preview' } )
	).toBeInViewport();
	await expectAccessible( source, '#copydesk-preview-bar' );
	expect( ( await site.fetch( null, url ) ).status ).toBe( 404 );

	for ( const key of [ 'Tab', 'Tab', 'Tab', 'Enter' ] ) {
		await page.keyboard.press( key );
	}
	await expect( dialog ).toContainText( 'There are no live links.' );
	await page.keyboard.press( 'Escape' );
	await expect( dialog ).toBeHidden();
	await source.reload();
	await expect( source.getByRole( 'heading' ) ).toHaveText(
		'This preview is not available'
	);
	await source.close();
} );

test( 'Preview and shared links open a headless front end @oldest', async ( {
	site,
	page,
	logIn,
} ) => {
	const front = await startFrontEnd( site.url );
	try {
		site.plugin( `
			add_filter( 'preview_post_link', fn ( $url, $post ) => "${ front.url }/draft?id=$post->ID&at=$post->post_status" . ( str_contains( $url, 'preview_nonce' ) ? '&autosave=1' : '' ), 10, 2 );
			add_filter( 'copydesk_preview_link_url', fn ( $url, $token ) => "${ front.url }/shared?token=$token", 10, 2 );` );
		const id = await site.post( 'in-progress' );
		const at = ( status: string ) =>
			`${ front.url }/draft?id=${ id }&at=${ status }`;
		await logIn( 'author' );
		await openEditor( page, id );

		await topBar( page )
			.getByRole( 'button', { name: 'View', exact: true } )
			.click();
		await expect(
			page.getByRole( 'menuitem', { name: /Preview in new tab/ } )
		).toHaveAttribute( 'href', at( 'in-progress' ) );
		await page.keyboard.press( 'Escape' );
		await titleField( page ).fill( 'Autosaved in place' );
		await expectPreviewToOpen( page, at( 'in-progress' ) );

		await editPost( page, { status: 'draft' } );
		await saveByKeyboard( page );
		await expectPreviewToOpen( page, at( 'draft' ) );

		await editPost( page, { status: 'pending' } );
		await saveByKeyboard( page );
		await titleField( page ).fill( 'Autosaved as a revision' );
		await expectPreviewToOpen( page, `${ at( 'pending' ) }&autosave=1` );

		// The autosave, and the address that came with it, are now older than the post.
		await saveByKeyboard( page );
		await expectPreviewToOpen( page, at( 'pending' ) );

		const url = await share( site, id, { single_use: true } );
		expect( await ( await fetch( url ) ).text() ).not.toContain(
			'First words.'
		);
		const tab = await page.context().newPage();
		await tab.goto( url );
		await tab.getByRole( 'button', { name: 'Read' } ).click();
		await expect( tab.getByRole( 'heading' ) ).toHaveText(
			'Autosaved as a revision'
		);
		await expect( tab.getByText( 'First words.' ) ).toBeVisible();
		expect( ( await fetch( url, { method: 'POST' } ) ).status ).toBe( 404 );
	} finally {
		front.stop();
	}
} );

test( 'the site editor shares the page that it shows, with or without a clipboard API', async ( {
	site,
	page,
	logIn,
} ) => {
	const first = await site.post( 'draft', {
		post_type: 'page',
		post_title: 'Masthead',
	} );
	const second = await site.post( 'draft', {
		post_type: 'page',
		post_title: 'Corrections',
	} );
	await share( site, first );
	site.plugin(
		`add_filter( 'preview_post_link', fn ( $url ) => "$url&edition=late" );`
	);
	// As on a site without HTTPS.
	await page.addInitScript( () => delete Navigator.prototype.clipboard );
	await logIn( 'admin' );
	await page.goto(
		`/wp-admin/site-editor.php?p=/page/${ first }&canvas=edit`
	);
	await topBar( page )
		.getByRole( 'button', { name: 'View', exact: true } )
		.click();
	await expect(
		page.getByRole( 'menuitem', { name: /Preview in new tab/ } )
	).toHaveAttribute( 'href', /&edition=late$/ );
	await page.getByRole( 'menuitem', { name: 'Share preview' } ).click();
	const dialog = page.getByRole( 'dialog', { name: 'Share preview' } );
	await expect( dialog.getByRole( 'listitem' ) ).toHaveCount( 1 );
	await page.keyboard.press( 'Escape' );
	await expect( dialog ).toBeHidden();

	await searchCommands( page, 'Corrections' );
	await page.getByRole( 'option', { name: /Corrections/ } ).click();
	await expect( topBar( page ) ).toContainText( 'Corrections' );
	await openFromPalette( page );
	await expect( dialog ).toContainText( 'There are no live links.' );
	await dialog
		.getByRole( 'button', { name: 'Create and copy link' } )
		.click();
	await expect( dialog ).toContainText( 'Link copied.' );
	await expect(
		dialog.getByRole( 'textbox', { name: 'New link' } )
	).toHaveValue( new RegExp( `page_id=${ second }&` ) );
} );

test( 'shared pages are private and whole in block and classic themes, with either kind of permalink @matrix', async ( {
	site,
} ) => {
	site.plugin(
		`add_action( 'init', fn () => register_post_type( 'book', array( 'public' => true ) ) );`
	);
	const [ workflow ] = await site.php(
		'return copydesk_test_document()["workflows"];'
	);
	await site.settings( {
		workflows: [ { ...workflow, post_types: [ 'post', 'page', 'book' ] } ],
	} );
	const urls: string[] = [];
	for ( const type of [ 'page', 'post', 'book' ] ) {
		urls.push(
			await share(
				site,
				await site.post( 'assigned', {
					post_type: type,
					post_content: PAGED,
					meta_input:
						type === 'page'
							? { _wp_page_template: 'wide.php' }
							: {},
				} )
			)
		);
	}

	async function readAll( mark: string ) {
		for ( const url of urls ) {
			const response = await site.fetch( null, url );
			const html = await response.text();
			expectPrivate( response );
			expect( html ).toContain( mark );
			expect( html ).toContain( 'Part one.' );
			expect( html ).toMatch(
				/<meta name='robots' content='[^']*noindex/
			);
			expect( html ).not.toContain( 'commentform"' );
			expect(
				html.match( /<aside id="copydesk-preview-bar"/g )
			).toHaveLength( 1 );
			const next = html
				.match( /href="([^"]+)" class="post-page-numbers"/ )[ 1 ]
				.replace( /&(amp|#038);/g, '&' );
			expect(
				await (
					await site.fetch( null, new URL( next, url ).href )
				).text()
			).toContain( 'Part two.' );
		}
	}
	await readAll( 'wp-site-blocks' );

	site.plugin( `
		register_theme_directory( '${ join( __dirname, '../fixtures/themes' ) }' );
		add_filter( 'pre_option_template', fn () => 'classic' );
		add_filter( 'pre_option_stylesheet', fn () => 'classic' );
		add_filter( 'pre_option_template_root', fn () => '${ join( __dirname, '../fixtures/themes' ) }' );
		add_filter( 'pre_option_stylesheet_root', fn () => '${ join( __dirname, '../fixtures/themes' ) }' );` );
	await readAll( 'classic-fixture' );
	expect( await ( await site.fetch( null, urls[ 0 ] ) ).text() ).toContain(
		'drawn-by-wide'
	);
	await site.php(
		`$GLOBALS['wp_rewrite']->set_permalink_structure( '' ); flush_rewrite_rules( false );`
	);
	await readAll( 'classic-fixture' );
} );

test( 'a token opens nothing but its page, and one of many simultaneous visitors gets a single-use link', async ( {
	site,
} ) => {
	const id = await site.post( 'pending' );
	const url = await share( site, id );
	const arg = `copydesk_preview=${ new URL( url ).searchParams.get( 'copydesk_preview' ) }`;
	for ( const path of [
		`/wp-json/wp/v2/posts/${ id }?${ arg }`,
		`/feed/?${ arg }`,
		`${ url }&embed=true`,
		`/wp-json/oembed/1.0/embed?url=${ encodeURIComponent( url ) }&${ arg }`,
	] ) {
		const response = await site.fetch( null, path );
		expect( [ 401, 404 ], path ).toContain( response.status );
		expect( await response.text() ).not.toMatch( /A story|First words/ );
	}

	const once = await share( site, id, { single_use: true } );
	expectPrivate( await site.fetch( null, once ) );
	const visits = await Promise.all(
		Array.from( { length: 6 }, () =>
			site.fetch( null, once, { method: 'POST' } )
		)
	);
	expect( visits.map( ( { status } ) => status ).sort() ).toEqual( [
		200, 404, 404, 404, 404, 404,
	] );
	visits.forEach( expectPrivate );

	const { body } = await site.rest(
		'editor',
		'POST',
		`/wp/v2/posts/${ id }`,
		{ status: 'publish' }
	);
	const redirect = await site.fetch( null, url );
	expect( redirect.headers.get( 'location' ) ).toBe( body.link );
	expectPrivate( redirect );
} );

test( 'sharing saves a new post at the first step, and never publishes a scheduled one @matrix', async ( {
	site,
	page,
	logIn,
} ) => {
	const create = ( dialog: Locator ) =>
		dialog.getByRole( 'button', { name: 'Create and copy link' } ).click();
	await logIn( 'editor' );
	await openEditor( page );
	const dialog = await openFromPalette( page );
	await create( dialog );
	await expect( dialog ).toContainText( 'Add a title or some text' );
	await page.evaluate( () => {
		const editor = window.wp.data.dispatch( 'core/editor' );
		editor.editPost( { title: 'Brand new' } );
		editor.lockPostSaving( 'a-plugin' );
	} );
	await create( dialog );
	await expect( dialog ).toContainText( 'cannot be saved at the moment' );
	await page.evaluate( () =>
		window.wp.data.dispatch( 'core/editor' ).unlockPostSaving( 'a-plugin' )
	);
	await create( dialog );
	const url = new URL(
		await dialog.getByRole( 'textbox', { name: 'New link' } ).inputValue()
	);
	expect(
		await site.stored( Number( url.searchParams.get( 'p' ) ) )
	).toMatchObject( { post_status: 'pitch', post_title: 'Brand new' } );

	const scheduled = await site.post( 'future', {
		post_date: '2099-01-01 00:00:00',
	} );
	await openEditor( page, scheduled );
	await editPost( page, { title: 'Embargoed', date: '2001-01-01T00:00:00' } );
	await runCommand( page, 'Open workflow' );
	await desk( page ).getByRole( 'button', { name: 'Share preview' } ).click();
	await create( dialog );
	await expect( dialog.getByRole( 'listitem' ) ).toBeVisible();
	expect( await site.stored( scheduled ) ).toMatchObject( {
		post_status: 'future',
		post_title: 'Embargoed',
	} );
} );
