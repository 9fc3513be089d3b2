<?php

namespace Copydesk\Tests\Features\Lifecycle;

use Copydesk\Features\Lifecycle\Uninstaller;
use Copydesk\Platform\Installer;
use Copydesk\Platform\Package;
use Copydesk\Plugin;
use Copydesk\Tests\TestCase;

/** Creating a site ends the transaction on either database, so each test removes what it made. */
final class NetworkTest extends TestCase {
	private $plugin;
	private $lists;
	private $site_ids = array();

	protected function setUp(): void {
		parent::setUp();
		if ( ! is_multisite() ) {
			$this->markTestSkipped( 'Needs --multisite.' );
		}
		$GLOBALS['wpdb']->query( 'COMMIT' );
		$this->plugin = plugin_basename( Package::file() );
		$this->lists  = array( get_option( 'active_plugins' ), get_site_option( 'active_sitewide_plugins', array() ) );
		update_option( 'active_plugins', array_diff( $this->lists[0], array( $this->plugin ) ) );
		update_site_option( 'active_sitewide_plugins', array( $this->plugin => time() ) );
	}

	protected function tearDown(): void {
		global $wpdb;
		if ( is_multisite() ) {
			while ( ms_is_switched() ) {
				restore_current_blog();
			}
			$wpdb->query( 'ROLLBACK' );
			wp_cache_flush();
			array_map( 'wp_delete_site', $this->site_ids );
			update_option( 'active_plugins', $this->lists[0] );
			update_site_option( 'active_sitewide_plugins', $this->lists[1] );
		}
		parent::tearDown();
	}

	private function site() {
		$this->site_ids[] = wp_insert_site(
			array(
				'domain'  => get_network()->domain,
				'path'    => '/' . uniqid() . '/',
				'user_id' => $this->user( 'admin' ),
			)
		);
		return end( $this->site_ids );
	}

	private function on( $site_id, $task ) {
		switch_to_blog( $site_id );
		$result = $task();
		restore_current_blog();
		return $result;
	}

	private function tables( $site_id ) {
		global $wpdb;
		return $wpdb->get_col(
			$wpdb->prepare(
				'SHOW TABLES LIKE %s',
				$wpdb->esc_like( $wpdb->get_blog_prefix( $site_id ) . 'copydesk_' ) . '%'
			)
		);
	}

	private function statuses( $posts ) {
		return array_map(
			fn ( $site_id, $id ) => $this->on( $site_id, fn () => $this->stored( $id )->post_status ),
			array_keys( $posts ),
			$posts
		);
	}

	private function pitches( ...$site_ids ) {
		global $wpdb;
		$wpdb->query( 'START TRANSACTION' );
		return array_combine(
			$site_ids,
			array_map( fn ( $site_id ) => $this->on( $site_id, $this->post( ... ) ), $site_ids )
		);
	}

	public function test_a_new_site_gets_our_tables_and_a_deleted_one_loses_them() {
		$site_id = $this->site();
		$this->assertCount( count( $this->tables( get_main_site_id() ) ), $this->tables( $site_id ) );
		$this->assertSame( Installer::VERSION, (int) get_blog_option( $site_id, Installer::OPTION ) );

		wp_delete_site( $site_id );

		$this->assertSame( array(), $this->tables( $site_id ) );
	}

	public function test_network_deactivation_covers_every_site_but_one_that_keeps_the_plugin() {
		$posts = $this->pitches( get_main_site_id(), $this->site(), $this->site() );
		update_blog_option( $this->site_ids[1], 'active_plugins', array( $this->plugin ) );

		deactivate_plugins( $this->plugin, false, true );
		$this->assertSame( array( 'draft', 'draft', 'pitch' ), $this->statuses( $posts ) );

		activate_plugin( $this->plugin, '', true );
		$this->assertSame( array( 'pitch', 'pitch', 'pitch' ), $this->statuses( $posts ) );
	}

	public function test_a_site_that_never_had_the_plugin_is_left_alone() {
		update_site_option( 'active_sitewide_plugins', array() );
		$site_id = $this->site();
		$posts   = array(
			$site_id => $this->on( $site_id, fn () => $this->post( 'assigned', array( 'post_type' => 'ticket' ) ) ),
		);
		$this->assertSame( array(), $this->tables( $site_id ) );
		$GLOBALS['wpdb']->query( 'START TRANSACTION' );

		Plugin::service( Uninstaller::class )->run();

		$this->assertSame( array( 'assigned' ), $this->statuses( $posts ) );
	}

	public function test_on_uninstall_each_site_decides_about_its_own_data() {
		$posts = $this->pitches( $this->site(), $this->site() );
		$this->on( $this->site_ids[0], fn () => $this->settings( array( 'delete_data_on_uninstall' => true ) ) );
		// The main site is done with, so that nothing of it is committed with the dropped tables.
		add_filter( 'pre_option_copydesk_deactivated', static fn () => is_main_site() );

		Plugin::service( Uninstaller::class )->run();

		$this->assertSame( array( 'draft', 'draft' ), $this->statuses( $posts ) );
		$this->assertSame( array(), $this->tables( $this->site_ids[0] ) );
		$this->assertNotSame( array(), $this->tables( $this->site_ids[1] ) );
	}
}
