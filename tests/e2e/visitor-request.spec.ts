import { expect, test } from './support/test';

/** Code that a theme or plugin might run in a visitor's page view, where Copydesk starts out dormant. */
const DEEDS = {
	update: "wp_update_post( array( 'ID' => $id, 'post_status' => 'publish', 'post_title' => 'Kept' ) );",
	publish: 'wp_publish_post( $id );',
	import: 'wp_suspend_cache_invalidation(); wp_publish_post( $id );',
	step: "wp_update_post( array( 'ID' => $id, 'post_status' => 'assigned' ) );",
	untrash: 'wp_untrash_post( $id );',
	delete: 'wp_delete_post( $id, true );',
	rest: `wp_set_current_user( 1 ); $request = new WP_REST_Request( 'POST', "/wp/v2/posts/$id" ); $request['status'] = 'publish';
		$said = rest_do_request( $request )->get_data()['code'];`,
	query: "$said = array_column( get_posts( array( 'post_status' => 'in-progress' ) ), 'post_status' );",
	cron: "wp_unschedule_event( time(), 'x' ); $said = has_action( 'copydesk_internal_deliver' );",
};

for ( const hook of [ 'init', 'template_redirect' ] ) {
	test( `the rules hold for code that runs on ${ hook } in a visitor’s request`, async ( {
		site,
	} ) => {
		const cases = Object.entries( DEEDS ).map(
			( [ name, code ] ) => `case '${ name }': ${ code } break;`
		);
		site.plugin( `isset( $_GET['deed'] ) && add_action( '${ hook }', function () {
			$id = (int) $_GET['id'];
			'rest' === $_GET['deed'] && rest_get_server();
			$dormant = ! Copydesk\\Plugin::is_awake();
			switch ( $_GET['deed'] ) { ${ cases.join( '\n' ) } }
			wp_send_json( array( 'dormant' => $dormant, 'said' => $said ?? null ) );
		}, 20 );` );
		await site.post( 'in-progress' );

		const outcomes = {};
		for ( const deed of Object.keys( DEEDS ) ) {
			const id = await site.php(
				"$id = copydesk_test_post( array( 'post_status' => 'pitch' ) ); $args && wp_trash_post( $id ); return $id;",
				deed === 'untrash'
			);
			const { dormant, said } = await (
				await site.fetch( null, `/?deed=${ deed }&id=${ id }` )
			).json();
			expect( dormant, deed ).toBe( true );
			const stored = await site.php(
				'return array( get_post_status( $args ), (int) $wpdb->get_var( "SELECT COUNT(*) FROM wp_copydesk_history WHERE post_id = $args" ) );',
				id
			);
			outcomes[ deed ] = [ ...stored, said ];
		}
		// The status, the rows in the history (the first marks the post's creation), and what the code saw.
		expect( outcomes ).toEqual( {
			update: [ 'pitch', 1, null ],
			publish: [ 'pitch', 1, null ],
			import: [ 'pitch', 1, null ],
			step: [ 'assigned', 2, null ],
			untrash: [ 'pitch', 3, null ],
			delete: [ false, 0, null ],
			rest: [ 'pitch', 1, 'copydesk_blocked' ],
			query: [ 'pitch', 1, [ 'in-progress' ] ],
			cron: [ 'pitch', 1, true ],
		} );
	} );
}

test( 'a visitor cannot read a post at a step, and finds our routes where they are', async ( {
	site,
} ) => {
	const id = await site.post();
	expect( ( await site.fetch( null, `/?p=${ id }` ) ).status ).toBe( 404 );
	expect(
		( await site.rest( null, 'GET', `/wp/v2/posts/${ id }` ) ).status
	).toBe( 401 );
	expect( ( await site.rest( null, 'GET', '/' ) ).body.namespaces ).toContain(
		'copydesk/v1'
	);
	expect(
		( await site.rest( null, 'GET', '/copydesk/v1/settings' ) ).status
	).toBe( 401 );
} );

test( 'an application password wakes the plugin, late as it is checked', async ( {
	site,
} ) => {
	const id = await site.post();
	const password = await site.php(
		"return WP_Application_Passwords::create_new_application_password( 1, array( 'name' => 'Test' ) )[0];"
	);
	const response = await site.fetch(
		null,
		`/wp-json/wp/v2/posts/${ id }?context=edit`,
		{
			headers: {
				authorization: `Basic ${ btoa( `admin:${ password }` ) }`,
			},
		}
	);
	expect( await response.json() ).toMatchObject( {
		copydesk: { next: 'assigned' },
		meta: { _copydesk_assignee: 0 },
	} );
} );
