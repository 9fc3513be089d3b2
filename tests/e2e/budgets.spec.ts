import { gzipSync } from 'node:zlib';
import { installProbe, keepEditLockStill, probe } from '../bench/probe';
import {
	canvas,
	desk,
	moveButton,
	openEditor,
	snackbar,
	titleField,
} from './support/editor';
import { intercept } from './support/network';
import { expect, test } from './support/test';

const KB = 1024;

test( 'a visitor’s request costs no query and under 10 KB of PHP', async ( {
	site,
} ) => {
	installProbe( site );
	await site.post();
	for ( const path of [
		'/',
		'/hello-world/',
		'/sample-page/',
		'/?s=hello',
		'/feed/',
		'/wp-json/wp/v2/posts',
		'/wp-json/wp/v2/posts/1?_embed',
	] ) {
		// The first requests fill WordPress's own transients and PHP's opcode cache.
		await probe( site, 'off', null, path );
		await probe( site, 'on', null, path );
		const off = await probe( site, 'off', null, path );
		const on = await probe( site, 'on', null, path );

		expect( off.bytes ).toBe( 0 );
		expect.soft( on.queries, path ).toBe( off.queries );
		expect
			.soft( on.bytes, `${ path } ${ JSON.stringify( on.files ) }` )
			.toBeLessThan( 10_000 );
		expect.soft( on.bytes, path ).toBeGreaterThan( 0 );
		expect.soft( on.memory - off.memory, path ).toBeLessThan( 256 * KB );
	}
} );

test( 'a plain save adds at most 3 queries, the post list 1 and the editor page 2', async ( {
	site,
} ) => {
	installProbe( site );
	keepEditLockStill( site );
	const ids: number[] = await site.php(
		"return array_map( fn ( $status ) => copydesk_test_post( array( 'post_status' => $status, 'meta_input' => array( '_copydesk_assignee' => username_exists( 'author' ) ) ) ), $args );",
		// Without Copydesk the list has only core's statuses, and both sides must show the same rows.
		Array( 4 ).fill( [ 'draft', 'pending', 'publish' ] ).flat()
	);
	let saves = 0;
	for ( const [ path, limit, isSave ] of [
		[ `/wp-json/wp/v2/posts/${ ids[ 0 ] }`, 3, true ],
		[ '/wp-admin/edit.php', 1 ],
		[ `/wp-admin/post.php?action=edit&post=${ ids[ 0 ] }`, 2 ],
	] ) {
		const cost = {};
		// The first round fills WordPress's own transients, and makes the first revision.
		for ( const plugin of [ 'off', 'on', 'off', 'on' ] ) {
			const body = isSave && { content: `Save ${ ++saves }.` };
			cost[ plugin ] = await probe( site, plugin, 'editor', path, body );
		}
		expect
			.soft(
				cost.on.queries - cost.off.queries,
				`${ path } ${ JSON.stringify( cost.on.ours, null, 1 ) }`
			)
			.toBeLessThanOrEqual( limit );
	}
} );

test( 'the editor loads under 9,000 bytes of ours, asks for nothing more, and renders nothing of ours while typing', async ( {
	site,
	page,
	logIn,
} ) => {
	await site.rules( { assigned: { requirements: [ { type: 'title' } ] } } );
	const id = await site.post();
	await logIn( 'editor' );

	// Every component of ours draws through the JSX runtime, so its calls from our files are our renders.
	const onRuntime = await intercept( page, /react-jsx-runtime/ );
	onRuntime( async ( route ) => {
		const count = `;{
			const runtime = window.ReactJSXRuntime;
			const counted = ( make ) => ( ...args ) => {
				window.renders += /plugins\\/copydesk/.test( new Error().stack.split( '\\n' )[ 2 ] );
				return make( ...args );
			};
			window.renders = 0;
			window.ReactJSXRuntime = { ...runtime, jsx: counted( runtime.jsx ), jsxs: counted( runtime.jsxs ) };
		}`;
		await route.fulfill( {
			contentType: 'text/javascript',
			body: `${ await ( await route.fetch() ).text() }\n${ count }`,
		} );
	} );
	const files = [];
	const calls = [];
	page.on(
		'response',
		( response ) =>
			response.url().includes( '/plugins/copydesk/' ) &&
			files.push( response.body() )
	);
	page.on(
		'request',
		( request ) =>
			/wp-json\/(copydesk|wp\/v2\/posts)/.test( request.url() ) &&
			calls.push(
				`${ request.method() } ${ new URL( request.url() ).pathname }`
			)
	);

	await openEditor( page, id );
	await expect( moveButton( page, 'Assigned' ) ).toBeEnabled();
	const inline = await page
		.locator( 'script[id^=copydesk]:not([src])' )
		.allTextContents();
	const bytes = [
		...( await Promise.all( files ) ),
		inline.join( '' ),
	].reduce( ( sum, body ) => sum + gzipSync( body ).length, 0 );
	test.info().annotations.push( {
		type: 'gzipped bytes',
		description: String( bytes ),
	} );
	expect.soft( files.length ).toBeGreaterThan( 1 );
	expect.soft( bytes ).toBeLessThan( 9_000 );
	expect( calls.filter( ( call ) => call.includes( 'copydesk' ) ) ).toEqual(
		[]
	);

	const rendersWhileTyping = async ( text ) => {
		await page.keyboard.type( 'x' );
		await expect(
			page.getByRole( 'button', { name: 'Save draft' } )
		).toBeEnabled();
		expect( await page.evaluate( () => window.renders ) ).toBeGreaterThan(
			0
		);
		await page.evaluate( () => ( window.renders = 0 ) );
		await page.keyboard.type( text );
		return page.evaluate( () => window.renders );
	};
	await canvas( page ).getByText( 'First words.' ).click();
	expect
		.soft( await rendersWhileTyping( 'Some text '.repeat( 20 ) ) )
		.toBe( 0 );

	calls.length = 0;
	await moveButton( page, 'Assigned' ).click();
	await expect( snackbar( page, 'Moved to Assigned' ) ).toBeVisible();
	expect( calls ).toEqual( [ `POST /wp-json/wp/v2/posts/${ id }` ] );

	// With the sidebar open, the checks that follow the edits render only when their answer changes.
	await page.evaluate( () =>
		window.wp.data.dispatch( 'copydesk/workflow' ).openSidebar()
	);
	await expect(
		desk( page ).getByRole( 'list', { name: 'History and discussion' } )
	).toBeVisible();
	await titleField( page ).focus();
	const checked = page.waitForResponse( /\/check/ );
	await rendersWhileTyping( ' and more' );
	await checked;
	expect( await page.evaluate( () => window.renders ) ).toBe( 0 );
} );
