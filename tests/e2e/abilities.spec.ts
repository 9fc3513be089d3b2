import { expect, test } from './support/test';
import type { TestSite } from './support/test-site';

const RUN = '/wp-abilities/v1/abilities/copydesk';

/** A client that logs in with an application password. It posts when given a body. */
async function agent( site: TestSite, login: string ) {
	const password = await site.php(
		"return WP_Application_Passwords::create_new_application_password( username_exists( $args ), array( 'name' => 'Agent' ) )[0];",
		login
	);
	return async ( path: string, body?: object ) => {
		const response = await site.fetch( null, `/wp-json${ path }`, {
			method: body ? 'POST' : 'GET',
			headers: {
				authorization: `Basic ${ btoa( `${ login }:${ password }` ) }`,
				'content-type': 'application/json',
			},
			body: body && JSON.stringify( body ),
		} );
		return { http: response.status, ...( await response.json() ) };
	};
}

test( 'an agent takes a post to the approval step, and no further', async ( {
	site,
} ) => {
	await site.rules( {
		draft: { requirements: [ { type: 'excerpt' } ] },
		pending: { approvers: { roles: [ 'editor' ], users: [] } },
	} );
	const id = await site.post( 'draft', { post_author: 'editor' } );
	// As the MCP adapter does, before WordPress has looked at the password.
	site.plugin(
		"add_action( 'rest_api_init', fn () => wp_get_abilities() );"
	);
	const call = await agent( site, 'editor' );
	const move = ( to: string ) =>
		call( `${ RUN }/move-post/run`, { input: { id, to } } );

	expect( await call( `${ RUN }/list-waiting/run` ) ).toMatchObject( {
		total: 1,
		posts: [ { id, status: 'draft' } ],
	} );
	expect( await move( 'pending' ) ).toMatchObject( {
		http: 403,
		data: { blockers: [ { code: 'missing_excerpt' } ] },
	} );

	await call( `/wp/v2/posts/${ id }`, { excerpt: 'In short.' } );
	expect( await move( 'pending' ) ).toMatchObject( { status: 'pending' } );
	expect( await move( 'publish' ) ).toMatchObject( {
		http: 403,
		data: { blockers: [ { code: 'needs_approval' } ] },
	} );

	expect( ( await site.stored( id ) ).post_status ).toBe( 'pending' );
	const history = await call( `${ RUN }/get-history/run?input[id]=${ id }` );
	expect( history.entries[ 0 ] ).toMatchObject( {
		to: 'pending',
		route: 'ability',
	} );
} );

test( 'each role’s agent reaches only what that role may, and a visitor loads none of it', async ( {
	site,
} ) => {
	const id = await site.post( 'pitch' );
	const live = await site.post( 'publish' );
	await site.php( "return wp_create_user( 'subscriber', 'password' );" );
	const requests: [ string, object? ][] = [
		[ 'list-waiting/run' ],
		[ `get-state/run?input[id]=${ id }` ],
		[ `get-history/run?input[id]=${ id }` ],
		[ 'add-comment/run', { input: { id, text: 'Hello' } } ],
		[ 'propose-change/run', { input: { id: live } } ],
		// Refused by the rules, which only those who may move the post get to hear.
		[ 'move-post/run', { input: { id, to: 'publish' } } ],
	];
	const allowed = {
		subscriber: 0,
		contributor: 1,
		author: 6,
		editor: 6,
		admin: 6,
	};

	for ( const [ login, count ] of Object.entries( allowed ) ) {
		const call = await agent( site, login );
		for ( const [ index, [ path, body ] ] of requests.entries() ) {
			const { code = 'ok' } = await call( `${ RUN }/${ path }`, body );
			expect( code, `${ login }: ${ path }` ).toMatch(
				index < count
					? /^(ok|copydesk_blocked)$/
					: /^rest_ability_cannot_execute$/
			);
		}
	}

	site.plugin(
		"add_action( 'template_redirect', fn () => wp_send_json( preg_grep( '/^copydesk/', array_keys( wp_get_abilities() ) ) ) );"
	);
	expect( await ( await site.fetch( null, '/' ) ).json() ).toEqual( [] );
} );
