import { readdirSync, readFileSync } from 'node:fs';
import { ADMIN, PEOPLE, ROUTES, SCENES } from './support/entrances';
import { expect, test } from './support/test';
import type { TestSite } from './support/test-site';

interface Attempt {
	person: string;
	/** A key of ROUTES or ADMIN. */
	name: string;
	given?: Record< string, unknown >;
}

const may = ( { person, name }: Attempt ) =>
	PEOPLE.indexOf( person ) >=
	PEOPLE.indexOf( ( ROUTES[ name ] ?? ADMIN[ name ] )[ 0 ] );
const login = ( person: string ) => ( person === 'visitor' ? null : person );
const everyoneAt = ( table: object ) =>
	Object.keys( table ).flatMap( ( name ) =>
		PEOPLE.map( ( person ) => ( { person, name } ) )
	);

/** Gives each attempt its scene and nonce. Those that must be refused, or only read, share their scenes. */
async function arrange(
	site: TestSite,
	attempts: Attempt[]
): Promise< Attempt[] > {
	const logins = {};
	for ( const person of PEOPLE.filter( login ) ) {
		logins[ person ] = await site.login( person );
	}
	const scenes = Object.entries( SCENES ).map(
		( [ name, code ] ) =>
			`'${ name }' => function ( $who ) use ( $ask ) { ${ code } }`
	);
	const givens = await site.php(
		`$ask = fn ( $user, $method, $route, $params = array() ) => copydesk_test_rest( $user, $method, "/copydesk/v1$route", $params );
		$scenes = array( ${ scenes } );
		$settings = array_diff_key( $ask( 'admin', 'GET', '/settings' ), array( 'revision' => 0 ) );
		$wpdb->query( 'START TRANSACTION' );
		foreach ( $args['attempts'] as $index => list( $person, $scene, $is_shared, $action ) ) {
			wp_set_current_user( 0 );
			$given = $made[ $is_shared ? $scene : $index ] ??= $scenes[ $scene ]( $is_shared ? 'author' : $person );
			$_COOKIE = $args['logins'][ $person ]['cookies'] ?? array();
			wp_set_current_user( $args['logins'][ $person ]['id'] ?? 0 );
			$nonce = wp_create_nonce( str_ends_with( $action, '_' ) ? $action . $given['id'] : $action );
			$givens[] = $given + array( 'nonce' => $nonce, 'source' => 'edit-flow', 'settings' => $settings );
		}
		$wpdb->query( 'COMMIT' );
		return $givens;`,
		{
			logins,
			attempts: attempts.map( ( attempt ) => [
				attempt.person,
				ROUTES[ attempt.name ]?.[ 2 ] ??
					ADMIN[ attempt.name ]?.[ 4 ] ??
					'post',
				! may( attempt ) || attempt.name.startsWith( 'GET' ),
				ADMIN[ attempt.name ]?.[ 1 ] ?? '',
			] ),
		}
	);
	return attempts.map( ( attempt, index ) => ( {
		...attempt,
		given: givens[ index ],
	} ) );
}

async function callRoute( site: TestSite, { person, name, given }: Attempt ) {
	const [ method, pattern ] = name.split( ' ' );
	const params = ROUTES[ name ][ 1 ]?.( given ) ?? {};
	const path = `/wp-json/copydesk/v1${ pattern.replace( /\(\?P<(\w+)>[^)]+\)/g, ( _, key ) => given[ key ] ) }`;
	const response = await ( method === 'GET'
		? site.fetch(
				login( person ),
				`${ path }?${ new URLSearchParams( params ) }`
			)
		: site.fetch( login( person ), path, {
				method,
				headers: { 'content-type': 'application/json' },
				body: JSON.stringify( params ),
			} ) );
	return { status: response.status, text: await response.text() };
}

async function callAdmin( site: TestSite, { person, name, given }: Attempt ) {
	const { nonce } = given;
	const [ path, form ] = [ ADMIN[ name ][ 2 ]( given, nonce ) ].flat();
	const response = form
		? await site.fetch( login( person ), `/wp-admin/${ path }`, {
				method: 'POST',
				body: new URLSearchParams( { _wpnonce: nonce, ...form } ),
			} )
		: await site.fetch(
				login( person ),
				`/wp-admin/${ path }&_wpnonce=${ nonce }`
			);
	return response.text();
}

/** A hash of the posts and of all that we store, but for the notices that report a refusal. */
function fingerprint( site: TestSite ) {
	return site.php( `return md5( serialize( array_map( fn ( $from ) => $wpdb->get_results( "SELECT * FROM $from" ), array(
		$wpdb->posts, $wpdb->comments, "$wpdb->postmeta WHERE meta_key LIKE '%copydesk%'", "$wpdb->usermeta WHERE meta_key LIKE '%copydesk%' AND meta_key <> 'wp_copydesk_notices'",
		"$wpdb->options WHERE option_name LIKE 'copydesk%' AND option_name <> 'copydesk_own_statuses'",
		...preg_grep( '/^wp_copydesk_/', $wpdb->get_col( 'SHOW TABLES' ) ),
	) ) ) );` );
}

test.beforeEach( ( { site } ) =>
	site.php( `wp_insert_user( array( 'user_login' => 'subscriber', 'user_pass' => 'password', 'role' => 'subscriber' ) );
		wp_insert_user( array( 'user_login' => 'colleague', 'user_pass' => 'password', 'role' => 'editor' ) );
		copydesk_test_rules( array( 'draft' => array( 'approvers' => array( 'roles' => array( 'author', 'editor', 'administrator' ) ), 'approvals_needed' => 2 ) ) );
		update_option( 'copydesk_welcome', 'show' );
		update_option( 'edit_flow_version', '0.9.9' );
		register_taxonomy( 'post_status', 'post' );
		wp_insert_term( 'Legal', 'post_status' );
		copydesk_test_post( array( 'post_status' => 'pitch', 'post_title' => 'Embargoed pitch' ) );
		copydesk_test_post( array( 'post_status' => 'unknown' ) );` )
);

test( 'the tables name every route, menu page and admin action', async ( {
	site,
} ) => {
	const routes =
		await site.php( `foreach ( rest_get_server()->get_routes( 'copydesk/v1' ) as $route => $handlers ) {
			foreach ( array_merge( ...array_column( $handlers, 'methods' ) ) as $method => $on ) {
				$routes[] = "$method " . substr( $route, strlen( '/copydesk/v1' ) );
			}
		}
		return $routes;` );
	const source = readdirSync( 'includes', { recursive: true } )
		.filter( ( file ) => file.endsWith( '.php' ) )
		.map( ( file ) => readFileSync( `includes/${ file }`, 'utf8' ) )
		.join();
	const entrances = source.match(
		/\b(?:wp_ajax|admin_post|admin_action|post_action)_[\w{$-]+|handle_bulk_actions|\badd_\w+_page(?=\()/g
	);
	expect.soft( routes.sort() ).toEqual( Object.keys( ROUTES ).sort() );
	expect( [ ...new Set( entrances ) ].sort() ).toEqual(
		[
			...new Set(
				Object.keys( ADMIN ).map( ( name ) => name.split( ',' )[ 0 ] )
			),
		].sort()
	);
	expect(
		new Set( source.match( /(?<=register_rest_route\(\s+)'[^']+'/g ) )
	).toEqual( new Set( [ "'copydesk/v1'" ] ) );
} );

test( 'every route and admin action refuses those it should, and changes nothing @oldest', async ( {
	site,
} ) => {
	const attempts = await arrange(
		site,
		everyoneAt( { ...ROUTES, ...ADMIN } ).filter(
			( attempt ) => ! may( attempt )
		)
	);
	const before = await fingerprint( site );

	for ( const person of PEOPLE ) {
		for ( const attempt of attempts.filter(
			( each ) => each.person === person
		) ) {
			const what = `${ person }: ${ attempt.name }`;
			if ( ROUTES[ attempt.name ] ) {
				expect
					.soft( ( await callRoute( site, attempt ) ).status, what )
					.toBe( person === 'visitor' ? 401 : 403 );
			} else {
				expect
					.soft( await callAdmin( site, attempt ), what )
					.not.toMatch( ADMIN[ attempt.name ][ 3 ] ?? /Embargoed/ );
			}
		}
		expect(
			await fingerprint( site ),
			`the database after ${ person }`
		).toBe( before );
	}
} );

test( 'the same admin actions work for the least trusted who may use them @oldest', async ( {
	site,
} ) => {
	const attempts = Object.entries( ADMIN ).map(
		( [ name, [ person ] ] ) => ( { name, person } )
	);

	for ( const attempt of await arrange( site, attempts ) ) {
		const sign = ADMIN[ attempt.name ][ 3 ];
		const before = sign ?? ( await fingerprint( site ) );
		const text = await callAdmin( site, attempt );
		expect
			.soft(
				sign
					? sign.test( text )
					: ( await fingerprint( site ) ) !== before,
				`${ attempt.person }: ${ attempt.name }`
			)
			.toBe( true );
	}
} );

for ( const [ who, isLeast ] of [
	[ 'the least trusted who may use them @oldest', true ],
	[ 'everyone more trusted @matrix', false ],
] ) {
	test( `the same routes work for ${ who }`, async ( { site } ) => {
		const attempts = everyoneAt( ROUTES ).filter(
			( attempt ) =>
				may( attempt ) &&
				( attempt.person === ROUTES[ attempt.name ][ 0 ] ) === isLeast
		);

		for ( const attempt of await arrange( site, attempts ) ) {
			const { status, text } = await callRoute( site, attempt );
			expect
				.soft(
					status,
					`${ attempt.person }: ${ attempt.name }: ${ text.slice( 0, 200 ) }`
				)
				.toBeLessThan( 300 );
		}
	} );
}
