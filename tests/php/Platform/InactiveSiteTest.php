<?php

namespace Copydesk\Tests\Platform;

use Copydesk\Features\Lifecycle\NetworkSites;
use Copydesk\Platform\Installer;
use Copydesk\Plugin;
use Copydesk\Tests\TestCase;

/** Creating a site ends the transaction, so the test removes what it made. */
final class InactiveSiteTest extends TestCase {
	public function test_a_site_where_copydesk_is_inactive_is_not_touched() {
		global $wpdb;
		if ( ! is_multisite() ) {
			$this->markTestSkipped( 'Needs --multisite.' );
		}
		$lists = array( get_option( 'active_plugins' ), get_site_option( 'active_sitewide_plugins' ) );
		update_option( 'active_plugins', array_keys( $lists[1] ) );
		update_site_option( 'active_sitewide_plugins', array() );
		$site_id = wp_insert_site(
			array(
				'domain'  => get_network()->domain,
				'path'    => '/inactive/',
				'user_id' => $this->user( 'admin' ),
			)
		);
		$failed  = count( $GLOBALS['EZSQL_ERROR'] ?? array() );
		switch_to_blog( $site_id );
		try {
			$this->act_as( 'admin' );
			$id = wp_insert_post( array( 'post_title' => 'Theirs' ) );
			$this->assertSame( 'draft', $this->stored( $id )->post_status );
			wp_update_post(
				array(
					'ID'          => $id,
					'post_status' => 'publish',
				)
			);
			$this->assertSame( 'publish', $this->stored( $id )->post_status );
			wp_trash_post( $id );
			wp_delete_post( $id, true );

			$this->assertSame( array(), $this->moved );
			$this->assertFalse( get_option( Installer::OPTION ) );
			$this->assertSame( array(), Plugin::service( NetworkSites::class )->tables( $site_id ) );
			$this->assertSame( array(), array_slice( $GLOBALS['EZSQL_ERROR'] ?? array(), $failed ) );
		} finally {
			restore_current_blog();
			wp_delete_site( $site_id );
			update_option( 'active_plugins', $lists[0] );
			update_site_option( 'active_sitewide_plugins', $lists[1] );
			$wpdb->query( 'COMMIT' );
		}
	}
}
