import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { freePort } from '../../tools/system/ports';
import { attempt } from '../../tools/system/process';

async function start( env ) {
	const child = spawn( 'npm', [ 'start' ], {
		env: { ...process.env, ...env },
		stdio: [ 'ignore', 'pipe', 'inherit' ],
	} );
	let output = '';
	child.stdout.on( 'data', ( text ) => ( output += text ) );
	await expect
		.poll( () => output, { timeout: 100_000 } )
		.toContain( 'Press Ctrl+C' );
	return { child, output };
}

test( 'npm start serves a site, refuses a busy port, stops whole and keeps its data', async () => {
	const port = await freePort();
	const url = `http://127.0.0.1:${ port }`;
	const env = {
		PORT: String( port ),
		SITE_DIR: test.info().outputPath( 'a site’s folder' ),
	};
	const tool = ( ...args ) =>
		attempt( process.execPath, [ 'tools/run.mjs', ...args ], { env } );
	const isFree = () => freePort( port ).then( Boolean, () => false );
	mkdirSync( env.SITE_DIR, { recursive: true } );

	const first = await start( env );
	try {
		expect( first.output ).toContain( `${ url }/wp-admin/` );
		const login = await fetch( `${ url }/wp-login.php`, {
			method: 'POST',
			body: new URLSearchParams( {
				log: 'contributor',
				pwd: 'password',
			} ),
			redirect: 'manual',
		} );
		expect( login.headers.getSetCookie().join() ).toContain(
			'wordpress_logged_in_'
		);
		expect(
			(
				await tool(
					'wp',
					'post',
					'list',
					'--post_status=in-progress',
					'--meta_key=_copydesk_assignee',
					'--format=count'
				)
			).stdout
		).toBe( '2' );
		expect(
			( await fetch( `${ url }/wp-content/plugins/copydesk/.gitignore` ) )
				.status
		).toBe( 404 );
		expect(
			(
				await tool(
					'wp',
					'eval',
					"echo plugins_url( 'a.js', WP_PLUGIN_DIR . '/other/other.php' );"
				)
			).stdout
		).toBe( `${ url }/wp-content/plugins/other/a.js` );
		await tool( 'wp', 'option', 'update', 'blogname', 'Kept' );
		expect( await tool( 'start' ) ).toMatchObject( {
			code: 1,
			stderr: expect.stringContaining(
				`Port ${ port } is already in use`
			),
		} );
	} finally {
		first.child.kill( 'SIGTERM' );
	}
	expect( await once( first.child, 'exit' ) ).toEqual( [ 0, null ] );
	await expect.poll( isFree ).toBe( true );

	const second = await start( env );
	try {
		expect(
			await ( await fetch( `${ url }/wp-json/` ) ).json()
		).toMatchObject( { name: 'Kept' } );
	} finally {
		// Even when npm cannot pass a signal on, the server and its workers go with it.
		second.child.kill( 'SIGKILL' );
	}
	await expect.poll( isFree ).toBe( true );
	rmSync( env.SITE_DIR, { recursive: true } );
} );
