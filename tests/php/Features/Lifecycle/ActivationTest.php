<?php

namespace Copydesk\Tests\Features\Lifecycle;

use Copydesk\Features\Lifecycle\PostParking;
use Copydesk\Platform\BulkStatus;
use Copydesk\Platform\Package;
use Copydesk\Plugin;
use Copydesk\Tests\TestCase;

final class ActivationTest extends TestCase {
	private function deactivate() {
		deactivate_plugins( plugin_basename( Package::file() ) );
	}

	private function activate() {
		$this->assertNull( activate_plugin( plugin_basename( Package::file() ) ) );
	}

	private function set_status( $id, $status ) {
		global $wpdb;
		$wpdb->update( $wpdb->posts, array( 'post_status' => $status ), array( 'ID' => $id ) );
		clean_post_cache( $id );
	}

	private function trashed( $status ) {
		$id = $this->post( $status );
		$this->act_as( 'editor' );
		wp_trash_post( $id );
		return $id;
	}

	public function test_switching_off_and_on_deletes_cache_keys_by_name() {
		$id     = $this->post( 'pitch' );
		$groups = array( 'posts', 'post_meta', 'counts' );
		foreach ( array( 'deactivate', 'activate' ) as $switch ) {
			array_map( static fn ( $group ) => wp_cache_set( 'bystander', 'kept', $group ), $groups );
			get_post( $id );
			$this->$switch();
			$this->assertSame( $this->stored( $id )->post_status, get_post_status( $id ) );
			foreach ( $groups as $group ) {
				$this->assertSame( 'kept', wp_cache_get( 'bystander', $group ), "$switch flushed $group" );
			}
		}
	}

	public function test_posts_are_drafts_while_the_plugin_is_off_and_come_back_unchanged() {
		$ours   = array(
			$this->post( 'pitch' ),
			$this->post( 'in-progress', array( 'post_type' => 'page' ) ),
			$this->post( 'assigned', array( 'post_type' => 'book' ) ),
		);
		$others = array_map( $this->post( ... ), array( 'draft', 'pending', 'publish', 'private', 'theirs' ) );
		$before = array_map( $this->stored( ... ), array_merge( $ours, $others ) );
		$saves  = did_action( 'transition_post_status' );

		$this->deactivate();
		foreach ( $before as $row ) {
			$expected = in_array( (int) $row->ID, $ours, true ) ? array( 'post_status' => 'draft' ) : array();
			$this->assertSame( $expected, array_diff_assoc( (array) $this->stored( $row->ID ), (array) $row ) );
		}
		$this->assertSame(
			array( 'draft', 'pitch' ),
			array( get_post_status( $ours[0] ), get_post_meta( $ours[0], PostParking::META, true ) )
		);

		$this->activate();
		$this->assertEquals( $before, array_map( $this->stored( ... ), array_merge( $ours, $others ) ) );
		$this->assertSame(
			array( 'pitch', '' ),
			array( get_post_status( $ours[0] ), get_post_meta( $ours[0], PostParking::META, true ) )
		);
		$this->assertSame(
			array( $saves, array(), array() ),
			array( did_action( 'transition_post_status' ), $this->moved, $this->mail )
		);
		$this->assertSame( 1, did_action( 'copydesk_internal_activated' ) );
	}

	public function test_only_posts_that_are_still_drafts_come_back() {
		$ids = array(
			'publish' => $this->post(),
			'pending' => $this->post(),
		);
		$this->deactivate();
		array_walk( $ids, $this->set_status( ... ) );

		$this->activate();

		foreach ( $ids as $status => $id ) {
			$this->assertSame(
				array( $status, '' ),
				array( $this->stored( $id )->post_status, get_post_meta( $id, PostParking::META, true ) )
			);
		}
	}

	public function test_trashed_posts_remember_draft_meanwhile_and_their_step_after() {
		$stays    = $this->trashed( 'assigned' );
		$restored = $this->trashed( 'assigned' );
		$thrown   = $this->post( 'assigned' );

		$this->deactivate();
		$this->assertSame(
			array( 'trash', 'draft' ),
			array( $this->stored( $stays )->post_status, get_post_meta( $stays, BulkStatus::TRASH_META, true ) )
		);
		$this->set_status( $restored, 'draft' );
		delete_post_meta( $restored, BulkStatus::TRASH_META );
		$this->set_status( $thrown, 'trash' );
		add_post_meta( $thrown, BulkStatus::TRASH_META, 'draft' );
		$this->activate();

		$this->assertSame( 'assigned', $this->stored( $restored )->post_status );
		foreach ( array( $stays, $thrown ) as $id ) {
			$this->assertSame(
				array( 'trash', 'assigned' ),
				array( $this->stored( $id )->post_status, get_post_meta( $id, BulkStatus::TRASH_META, true ) )
			);
		}
	}

	public function test_a_status_defined_in_code_comes_back_only_while_the_code_is_there() {
		$define = static fn ( $statuses ) => $statuses + array( 'legal' => array( 'label' => 'Legal' ) );
		add_filter( 'copydesk_statuses', $define );
		do_action( 'update_option_copydesk_settings', array(), array() );
		$id = $this->post( 'legal' );

		$this->deactivate();
		$this->assertSame( 'draft', $this->stored( $id )->post_status );
		$this->activate();
		$this->assertSame( 'legal', $this->stored( $id )->post_status );

		$this->deactivate();
		remove_filter( 'copydesk_statuses', $define );
		$this->activate();
		$this->assertSame( 'draft', $this->stored( $id )->post_status );
	}

	public function test_a_slug_that_another_plugin_registers_is_neither_parked_nor_restored_to() {
		$ticket = $this->post( 'assigned', array( 'post_type' => 'ticket' ) );
		$pitch  = $this->post( 'pitch' );
		register_post_status( 'assigned' );

		$this->deactivate();
		register_post_status( 'pitch', array( 'public' => true ) );
		$this->activate();

		$this->assertSame(
			array( 'assigned', 'draft' ),
			array( $this->stored( $ticket )->post_status, $this->stored( $pitch )->post_status )
		);
	}

	public function test_a_post_saved_at_a_step_during_deactivation_is_parked_too() {
		$id = $this->post( 'draft' );
		add_action( 'deactivated_plugin', fn () => $this->set_status( $id, 'assigned' ) );

		$this->deactivate();

		$this->assertSame(
			array( 'draft', 'assigned' ),
			array( $this->stored( $id )->post_status, get_post_meta( $id, PostParking::META, true ) )
		);
	}

	public function test_a_step_left_behind_by_an_interrupted_run_gives_way_to_the_latest() {
		$id = $this->post( 'assigned', array( 'meta_input' => array( PostParking::META => 'pitch' ) ) );

		$this->deactivate();
		$this->activate();

		$this->assertSame(
			array( 'assigned', array() ),
			array( $this->stored( $id )->post_status, get_post_meta( $id, PostParking::META ) )
		);
	}

	public function test_more_posts_than_one_batch_go_and_come_back() {
		global $wpdb;
		$rows = implode( ',', array_fill( 0, 100, "('pitch', 'post', '', '', '', '', '', '')" ) );
		for ( $made = 0; $made <= BulkStatus::BATCH; $made += 100 ) {
			$wpdb->query(
				// phpcs:disable WordPress.DB.PreparedSQL -- Constants.
				"INSERT INTO $wpdb->posts (post_status, post_type, post_content, post_title, post_excerpt, to_ping,
				pinged, post_content_filtered) VALUES $rows"
				// phpcs:enable
			);
		}

		$this->deactivate();
		$this->assertSame( 0, Plugin::service( BulkStatus::class )->count( 'pitch', null ) );
		$this->activate();
		$this->assertSame( $made, Plugin::service( BulkStatus::class )->count( 'pitch', null ) );
	}

	public function test_deactivation_clears_our_cron_events_alone() {
		wp_schedule_single_event( time() + 60, 'copydesk_anything', array( 1 ) );
		wp_schedule_single_event( time() + 60, 'theirs' );

		$this->deactivate();

		$this->assertFalse( wp_next_scheduled( 'copydesk_anything', array( 1 ) ) );
		$this->assertIsInt( wp_next_scheduled( 'theirs' ) );
	}

	public function test_the_documented_sql_recovers_posts_and_can_be_undone_by_activating() {
		global $wpdb;
		$pitch   = $this->post( 'pitch' );
		$live    = $this->post( 'publish' );
		$trashed = $this->trashed( 'in-progress' );
		$state   = fn () => array(
			$this->stored( $pitch )->post_status,
			$this->stored( $live )->post_status,
			get_post_meta( $trashed, BulkStatus::TRASH_META, true ),
		);
		// As WordPress does when it finds the folder gone.
		deactivate_plugins( plugin_basename( Package::file() ), true );

		// phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
		$manual = file_get_contents( dirname( Package::file() ) . '/docs/switching.md' );
		preg_match( '/```sql\n(.*?)```/s', $manual, $sql );
		foreach ( array_filter( array_map( 'trim', explode( ';', $sql[1] ) ) ) as $statement ) {
			// phpcs:ignore WordPress.DB.PreparedSQL -- Our own manual.
			$this->assertNotFalse( $wpdb->query( str_replace( ' wp_', " $wpdb->prefix", $statement ) ) );
		}
		wp_cache_flush();
		$this->assertSame( array( 'draft', 'publish', 'draft' ), $state() );

		$this->activate();
		$this->assertSame( array( 'pitch', 'publish', 'in-progress' ), $state() );
	}
}
