import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from './support/test';

/** From the least trusted to the most. `author` wrote the post that the requests are about. */
const PEOPLE = [
	'visitor',
	'subscriber',
	'contributor',
	'author',
	'editor',
	'admin',
];

const POST = '/posts/(?P<id>\\d+)';
const SOURCE = '/migrations/(?P<source>[a-z-]+)';
const NEXT_YEAR = `${ new Date().getFullYear() + 1 }-01-01T09:00`;

/** Every REST route: the first of PEOPLE who may use it, and the parameters of a request that would work. */
const ROUTES = {
	'GET ': [ 'visitor' ],
	'POST /preview': [ 'visitor', ( { token } ) => ( { token } ) ],
	'GET /board': [ 'contributor' ],
	'GET /board/choices': [ 'contributor', () => ( { filter: 'author' } ) ],
	[ `GET /board${ POST }/moves` ]: [
		'author',
		() => ( { from: 'pending' } ),
	],
	[ `POST /board${ POST }/schedule` ]: [
		'author',
		() => ( { from: 'pending', date: NEXT_YEAR } ),
	],
	[ `POST ${ POST }/move` ]: [
		'author',
		() => ( { from: 'pending', to: 'publish' } ),
	],
	[ `POST ${ POST }/check` ]: [ 'author' ],
	[ `GET ${ POST }/history` ]: [ 'author' ],
	[ `GET ${ POST }/preview-links` ]: [ 'author' ],
	[ `POST ${ POST }/preview-links` ]: [ 'author' ],
	[ `DELETE ${ POST }/preview-links/(?P<link>\\d+)` ]: [ 'author' ],
	'GET /settings': [ 'admin' ],
	'PUT /settings': [
		'admin',
		( { settings } ) => ( {
			...settings,
			preview_links: true,
			skip_roles: [ 'editor' ],
		} ),
	],
	'GET /settings/screen': [ 'admin' ],
	'POST /settings/review': [ 'admin', ( { settings } ) => settings ],
	'POST /settings/relocation': [ 'admin' ],
	'GET /settings/export': [ 'admin' ],
	'POST /settings/import': [
		'admin',
		( { settings } ) => ( {
			file: Buffer.from( JSON.stringify( settings ) ).toString(
				'base64'
			),
		} ),
	],
	'GET /settings/users': [ 'admin', () => ( { search: 'edit' } ) ],
	'POST /settings/slug': [
		'admin',
		() => ( { kind: 'status', label: 'Legal' } ),
	],
	'GET /notifications': [ 'admin' ],
	'PUT /notifications': [
		'admin',
		() => ( { email: true, reminder: false, webhooks: [] } ),
	],
	'POST /notifications/test': [ 'admin', () => ( { target: 'email' } ) ],
	'GET /migrations': [ 'admin' ],
	[ `GET ${ SOURCE }` ]: [ 'admin' ],
	[ `POST ${ SOURCE }` ]: [ 'admin' ],
	[ `POST ${ SOURCE }/values` ]: [ 'admin' ],
};

/**
 * Every way in through wp-admin, as the source names it: the first of PEOPLE who gets anywhere, the
 * nonce's action, the request, and what shows that it worked.
 */
const ADMIN = {
	add_menu_page: [
		'contributor',
		'',
		() => 'admin.php?page=copydesk-board',
		/id="copydesk-board"/,
	],
	add_options_page: [
		'admin',
		'',
		() => 'options-general.php?page=copydesk',
		/id="copydesk-settings"/,
	],
	admin_post_copydesk_dismiss_welcome: [
		'admin',
		'copydesk_dismiss_welcome',
		() => 'admin-post.php?action=copydesk_dismiss_welcome',
	],
	admin_post_copydesk_mend_stranded: [
		'admin',
		'copydesk_mend_stranded',
		() => 'admin-post.php?action=copydesk_mend_stranded',
	],
	handle_bulk_actions: [
		'editor',
		'bulk-posts',
		( { id } ) => `edit.php?action=copydesk_to_pitch&post[]=${ id }`,
	],
	// These are core's actions, which we join.
	admin_action_editpost: [
		'author',
		'update-post_',
		( { id } ) => [
			'post.php',
			{
				action: 'editpost',
				post_ID: id,
				'copydesk[button]': 'next',
				'copydesk[to][next]': 'publish',
			},
		],
	],
	'wp_ajax_inline-save': [
		'author',
		'inlineeditnonce',
		( { id }, nonce ) => [
			'admin-ajax.php',
			{
				action: 'inline-save',
				_inline_edit: nonce,
				post_ID: id,
				post_type: 'post',
				post_view: 'list',
				screen: 'edit-post',
				_status: 'publish',
			},
		],
	],
	// Core lists drafts here for anyone who holds the nonce, which only the media screens give out.
	wp_ajax_find_posts: [
		'subscriber',
		'find-posts',
		() => [ 'admin-ajax.php', { action: 'find_posts', ps: 'Embargoed' } ],
		/Embargoed pitch/,
	],
	'wp_ajax_replyto-comment': [
		'editor',
		'replyto-comment',
		( _, nonce ) => [
			'admin-ajax.php',
			{
				action: 'replyto-comment',
				'_ajax_nonce-replyto-comment': nonce,
				comment_post_ID: 1,
				content: 'A reply',
			},
		],
	],
};

test( 'every route and admin action admits only those it should, and changes nothing for the rest', async ( {
	site,
} ) => {
	const routes =
		await site.php( `wp_insert_user( array( 'user_login' => 'subscriber', 'user_pass' => 'password', 'role' => 'subscriber' ) );
		update_option( 'edit_flow_version', '0.9.9' );
		register_taxonomy( 'post_status', 'post' );
		wp_insert_term( 'Legal', 'post_status' );
		copydesk_test_post( array( 'post_status' => 'pitch', 'post_title' => 'Embargoed pitch' ) );
		copydesk_test_post( array( 'post_status' => 'unknown' ) );
		foreach ( rest_get_server()->get_routes( 'copydesk/v1' ) as $route => $handlers ) {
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
	expect( routes.sort() ).toEqual( Object.keys( ROUTES ).sort() );
	expect( [ ...new Set( entrances ) ].sort() ).toEqual(
		Object.keys( ADMIN ).sort()
	);
	expect(
		new Set( source.match( /(?<=register_rest_route\(\s+)'[^']+'/g ) )
	).toEqual( new Set( [ "'copydesk/v1'" ] ) );

	const fingerprint = () =>
		site.php( `return md5( serialize( array_map( fn ( $query ) => $wpdb->get_results( $query ), array(
			"SELECT * FROM $wpdb->posts", "SELECT * FROM $wpdb->comments", "SELECT * FROM $wpdb->options WHERE option_name LIKE 'copydesk%' AND option_name <> 'copydesk_own_statuses'",
			'SELECT * FROM wp_copydesk_history', 'SELECT * FROM wp_copydesk_preview_links', 'SELECT * FROM wp_copydesk_outbox',
		) ) ) );` );
	const arrange = async () => {
		const id = await site.php(
			"update_option( 'copydesk_welcome', 'show' ); return copydesk_test_post( array( 'post_status' => 'pending' ) );"
		);
		const { body } = await site.rest(
			'admin',
			'POST',
			`/copydesk/v1/posts/${ id }/preview-links`,
			{}
		);
		const settings = (
			await site.rest( 'admin', 'GET', '/copydesk/v1/settings' )
		).body;
		return {
			id,
			link: body.id,
			token: new URL( body.url ).searchParams.get( 'copydesk_preview' ),
			source: 'edit-flow',
			settings,
		};
	};
	const may = ( person, least ) =>
		PEOPLE.indexOf( person ) >= PEOPLE.indexOf( least );
	const login = ( person ) => ( person === 'visitor' ? null : person );

	const callRoute = async ( person, name, given ) => {
		const [ method, pattern ] = name.split( ' ' );
		const params = ROUTES[ name ][ 1 ]?.( given ) ?? {};
		const path = `/copydesk/v1${ pattern.replace( /\(\?P<(\w+)>[^)]+\)/g, ( _, key ) => given[ key ] ) }`;
		const inQuery = method === 'GET';
		return (
			await site.rest(
				login( person ),
				method,
				inQuery ? `${ path }?${ new URLSearchParams( params ) }` : path,
				inQuery ? undefined : params
			)
		).status;
	};
	const callAdmin = async ( person, name, given ) => {
		const [ , action, build ] = ADMIN[ name ];
		const nonce = await site.nonce(
			login( person ),
			action.endsWith( '_' ) ? action + given.id : action
		);
		const [ path, form ] = [ build( given, nonce ) ].flat();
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
	};

	// Everything that must be refused, against one post and one fingerprint.
	const given = await arrange();
	const before = await fingerprint();
	for ( const person of PEOPLE ) {
		for ( const [ name, [ least ] ] of Object.entries( ROUTES ) ) {
			if ( ! may( person, least ) ) {
				expect
					.soft(
						await callRoute( person, name, given ),
						`${ person }: ${ name }`
					)
					.toBe( person === 'visitor' ? 401 : 403 );
			}
		}
		for ( const [ name, [ least, , , sign ] ] of Object.entries( ADMIN ) ) {
			if ( ! may( person, least ) ) {
				expect
					.soft(
						await callAdmin( person, name, given ),
						`${ person }: ${ name }`
					)
					.not.toMatch( sign ?? /Embargoed/ );
			}
		}
		expect( await fingerprint(), `the database after ${ person }` ).toBe(
			before
		);
	}

	// The same requests do work for those who may make them.
	for ( const [ name, [ least, , , sign ] ] of Object.entries( ADMIN ) ) {
		const fresh = await arrange();
		const untouched = await fingerprint();
		const text = await callAdmin( least, name, fresh );
		expect
			.soft(
				sign
					? sign.test( text )
					: ( await fingerprint() ) !== untouched,
				`${ least }: ${ name }`
			)
			.toBe( true );
	}
	for ( const [ name, [ least ] ] of Object.entries( ROUTES ) ) {
		for ( const person of PEOPLE.filter( ( each ) =>
			may( each, least )
		) ) {
			const fresh = name.startsWith( 'GET' ) ? given : await arrange();
			expect
				.soft(
					await callRoute( person, name, fresh ),
					`${ person }: ${ name }`
				)
				.toBeLessThan( 300 );
		}
	}
} );
