import { expect, test } from '@playwright/test';
import { startMariaDb, type MariaDb } from '../../tools/site/mariadb';
import { freePort } from '../../tools/system/ports';
import type { Daemon } from '../../tools/system/process';
import { TestSite } from './support/test-site';

let mariaDb: MariaDb;
let site: TestSite;
let second: Daemon;
let servers: string[];

// One database server for the file.
test.describe.configure( { mode: 'default' } );

test.beforeAll( async ( {}, info ) => {
	test.setTimeout( 300_000 );
	mariaDb = await startMariaDb();
	site = await TestSite.start( `two-people-${ info.parallelIndex }`, {
		database: mariaDb.database,
	} );
	const port = await freePort();
	second = await site.serve( port );
	servers = [ site.url, `http://127.0.0.1:${ port }` ];
	site.plugin( `
		add_action( 'copydesk_moved', fn ( $move ) => add_post_meta( $move->post_id, 'moved', $move->to ) );
		// A slow write, so that requests really meet between the check and the row.
		add_action( 'pre_post_update', fn () => usleep( 100000 ) );
		// Holds each of two requests, once it has read the post, until the other has read it too.
		function meet() {
			static $has_met = false;
			$key = $_GET['meet'] ?? null;
			if ( $key && ! $has_met ) {
				$has_met = true;
				$file    = __DIR__ . "/met-$key";
				file_put_contents( $file, '.', FILE_APPEND | LOCK_EX );
				for ( $waits = 0; strlen( file_get_contents( $file ) ) < 2 && $waits < 6000; $waits++ ) { usleep( 5000 ); }
			}
		}
		add_filter( 'map_meta_cap', function ( $caps, $cap ) { 'edit_post' === $cap && meet(); return $caps; }, 10, 2 );
	` );
} );

test.afterAll( async () => {
	await Promise.all( [ second?.stop(), site?.stop() ] );
	await mariaDb?.stop();
} );

test.afterEach( () => expect( site.logged() ).toEqual( [] ) );

function send( server: number, user: string, route: string, body: object ) {
	return site.fetch( user, `${ servers[ server % 2 ] }/wp-json${ route }`, {
		method: 'POST',
		headers: { 'content-type': 'application/json' },
		body: JSON.stringify( body ),
	} );
}

function inspect( ids: number[] ) {
	return site.php(
		`return array_map( fn ( $id ) => array( get_post_status( $id ), get_post( $id )->post_content, get_post_meta( $id, 'moved' ) ), $args );`,
		ids
	);
}

test( 'of 20 simultaneous identical moves on two servers, exactly one wins', async () => {
	const id = await site.post( 'pitch', { post_content: 'Words.' } );
	const responses = await Promise.all(
		Array.from( { length: 20 }, ( _, index ) =>
			send(
				index,
				'editor',
				`/copydesk/v1/posts/${ id }/move?meet=race`,
				{ from: 'pitch', to: 'assigned' }
			)
		)
	);

	expect( responses.map( ( { status } ) => status ).sort() ).toEqual( [
		200,
		...Array( 19 ).fill( 409 ),
	] );
	expect( await inspect( [ id ] ) ).toEqual( [
		[ 'assigned', 'Words.', [ 'assigned' ] ],
	] );
} );

test( '20 simultaneous approvals by two people count as two, and make one move', async () => {
	const approvers = { roles: [ 'editor', 'administrator' ], users: [] };
	await site.rules( { draft: { approvers, approvals_needed: 2 } } );
	const id = await site.post( 'draft', { post_content: 'Words.' } );
	const route = `/copydesk/v1/posts/${ id }/approvals`;
	const responses = await Promise.all(
		Array.from( { length: 20 }, ( _, index ) =>
			send(
				index,
				index % 4 < 2 ? 'editor' : 'admin',
				`${ route }?meet=approvals`,
				{ step: 'draft' }
			)
		)
	);

	expect( responses.map( ( { status } ) => status ) ).toEqual(
		Array( 20 ).fill( 200 )
	);
	expect( await inspect( [ id ] ) ).toEqual( [
		[ 'pending', 'Words.', [ 'pending' ] ],
	] );
	expect(
		(
			await site.rest(
				'admin',
				'GET',
				`/copydesk/v1/posts/${ id }/audit`
			)
		).body
	).toMatchObject( [
		{ event: 'approval', ended: '' },
		{ event: 'approval', ended: '' },
		{ event: 'move' },
	] );
	await site.rules( {
		draft: { approvers: { roles: [], users: [] }, approvals_needed: 1 },
	} );
} );

test( 'a save that overlaps a move loses neither the move nor the text', async () => {
	const { cookies, id: author } = await site.login( 'author' );
	const posts: [ number, string ][] = await site.php(
		`$_COOKIE = $args['cookies'];
		wp_set_current_user( $args['author'] );
		return array_map( fn () => array( $id = copydesk_test_post( array( 'post_status' => 'pitch' ) ), wp_create_nonce( "update-post_$id" ) ), range( 1, 8 ) );`,
		{ cookies, author }
	);

	for ( const [ index, [ id, nonce ] ] of posts.entries() ) {
		const form = new URLSearchParams( {
			action: 'editpost',
			_wpnonce: nonce,
			post_ID: String( id ),
			original_post_status: 'pitch',
			post_status: 'pitch',
			content: 'Saved.',
		} );
		const isClassic = index % 2;
		const [ save, move ] = await Promise.all( [
			isClassic
				? site.fetch( 'author', `/wp-admin/post.php?meet=${ id }`, {
						method: 'POST',
						body: form,
					} )
				: send( 0, 'author', `/wp/v2/posts/${ id }?meet=${ id }`, {
						content: 'Saved.',
					} ),
			send( 1, 'editor', `/copydesk/v1/posts/${ id }/move?meet=${ id }`, {
				from: 'pitch',
				to: 'assigned',
			} ),
		] );
		expect( [ save.status, move.status ] ).toEqual( [
			isClassic ? 302 : 200,
			200,
		] );
	}

	expect( await inspect( posts.map( ( [ id ] ) => id ) ) ).toEqual(
		posts.map( () => [ 'assigned', 'Saved.', [ 'assigned' ] ] )
	);
} );
