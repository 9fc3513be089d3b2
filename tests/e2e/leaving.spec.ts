import { expect, expectAccessible, test } from './support/test';
import type { TestSite } from './support/test-site';

/** Runs uninstall.php alone. Deleting the plugin would delete this checkout, which the site links to. */
function uninstall( site: TestSite ) {
	return site.php(
		`require_once ABSPATH . 'wp-admin/includes/plugin.php';
		return uninstall_plugin( 'copydesk/plugin.php' );`
	);
}

function traces( site: TestSite ): Promise< string[] > {
	return site.php(
		`return array_merge(
			$wpdb->get_col( "SHOW TABLES LIKE '%copydesk%'" ),
			$wpdb->get_col( "SELECT option_name FROM $wpdb->options WHERE option_name LIKE '%copydesk%' OR ( option_name = 'cron' AND option_value LIKE '%copydesk%' )" ),
			$wpdb->get_col( "SELECT meta_key FROM $wpdb->postmeta WHERE meta_key LIKE '%copydesk%'" ),
			$wpdb->get_col( "SELECT meta_key FROM $wpdb->usermeta WHERE meta_key LIKE '%copydesk%'" )
		);`
	);
}

test( 'a pitch is a draft while the plugin is off, and a pitch again after', async ( {
	site,
	page,
	logIn,
} ) => {
	const id = await site.post( 'pitch', { post_title: 'Harbour plan' } );
	const before = await site.stored( id );
	await logIn( 'admin' );

	await page.goto( '/wp-admin/plugins.php' );
	await page.getByRole( 'link', { name: 'Deactivate Copydesk' } ).click();
	await expect( page.getByText( 'Plugin deactivated.' ) ).toBeVisible();
	const drafts = await site.fetch(
		'author',
		'/wp-admin/edit.php?post_status=draft'
	);
	expect( await drafts.text() ).toContain( 'Harbour plan' );

	// Without the opt-in, deleting the plugin keeps everything.
	const kept = await traces( site );
	expect( kept ).toContain( 'copydesk_settings' );
	await uninstall( site );
	expect( await traces( site ) ).toEqual( kept );

	await page.getByRole( 'link', { name: 'Activate Copydesk' } ).click();
	await expect( page.getByText( 'Plugin activated.' ) ).toBeVisible();
	expect( await site.stored( id ) ).toEqual( before );
} );

test( 'with the opt-in, uninstalling erases our data and keeps every post', async ( {
	site,
} ) => {
	const posts = () =>
		site.php(
			'return $wpdb->get_results( "SELECT * FROM $wpdb->posts ORDER BY ID" );'
		);
	await site.settings( { delete_data_on_uninstall: true } );
	await site.php(
		`wp_set_current_user( username_exists( 'editor' ) );
		$id = copydesk_test_post( array( 'post_status' => 'pitch', 'meta_input' => array( '_copydesk_due_date' => '2037-01-01' ) ) );
		wp_update_post( array( 'ID' => $id, 'post_status' => 'assigned' ) );
		copydesk_test_post( array( 'post_status' => 'publish' ) );
		update_user_meta( 1, 'copydesk_preference', 1 );
		update_user_option( 1, 'copydesk_preference', 1 );
		require_once ABSPATH . 'wp-admin/includes/plugin.php';
		// Silently, as when WordPress finds the folder gone.
		deactivate_plugins( 'copydesk/plugin.php', true );`
	);
	const before: { post_status: string }[] = await posts();

	await uninstall( site );

	expect( await traces( site ) ).toEqual( [] );
	expect( await posts() ).toEqual(
		before.map( ( post ) =>
			post.post_status === 'assigned'
				? { ...post, post_status: 'draft' }
				: post
		)
	);
} );

test( 'Site Health finds stranded posts and recovers them, by keyboard', async ( {
	site,
	page,
	logIn,
} ) => {
	const id = await site.php(
		`$id = copydesk_test_post( array( 'post_status' => 'pitch' ) );
		$wpdb->update( $wpdb->posts, array( 'post_status' => '<b>legal</b>' ), array( 'ID' => $id ) );
		return $id;`
	);
	// Core's own tests are slow, and call other hosts.
	site.plugin(
		`add_filter( 'site_status_tests', fn () => array( 'direct' => array(), 'async' => array() ), 0 );`
	);
	for ( const user of [ 'editor', 'admin' ] ) {
		const refused = await site.fetch(
			user,
			'/wp-admin/admin-post.php?action=copydesk_mend_stranded'
		);
		expect( refused.status, `${ user }, without a nonce` ).toBe( 403 );
	}
	await logIn( 'admin' );

	await page.goto( '/wp-admin/site-health.php' );
	await page
		.getByRole( 'button', { name: '1 post is stranded' } )
		.press( 'Enter' );
	await expect( page.getByText( '<b>legal</b>: 1 post' ) ).toBeVisible();
	await expectAccessible(
		page,
		'#health-check-accordion-block-copydesk_stranded'
	);
	await page.keyboard.press( 'Tab' );
	await page.keyboard.press( 'Enter' );

	await expect( page.getByText( '1 post was recovered.' ) ).toBeVisible();
	expect( ( await site.stored( id ) ).post_status ).toBe( 'pitch' );
} );
