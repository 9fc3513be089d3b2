<?php

namespace Copydesk\Tests\Features\Preview;

use Copydesk\Plugin;
use Copydesk\Settings\Settings;

final class CleanupTest extends PreviewTestCase {
	public function test_a_link_redirects_after_publishing_and_dies_when_the_post_is_taken_down() {
		$id   = $this->post( 'pending' );
		$link = $this->share( $id, array( 'single_use' => true ) );
		$this->publish( $id );
		$this->assertSame( array( 302, get_permalink( $id ) ), $this->visit( $link['url'] ) );

		$this->act_as( 'editor' );
		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'status' => 'draft' ) );
		$this->assertSame( 'draft', $this->stored( $id )->post_status );
		$this->assert_closed( $this->visit( $link['url'] ) );
	}

	public function test_a_link_outlives_scheduling_but_not_going_private() {
		$id   = $this->post( 'pending' );
		$link = $this->share( $id );
		$this->act_as( 'editor' );
		$this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'status' => 'future',
				'date'   => '2099-01-01T00:00:00',
			)
		);
		$this->assertSame( 'future', $this->stored( $id )->post_status );
		$this->assert_opens( $this->visit( $this->share( $id )['url'] ) );
		$this->assert_opens( $this->visit( $link['url'] ) );

		$this->act_as( 'editor' );
		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'status' => 'private' ) );
		$this->assertSame( array(), $this->rows() );
	}

	public function test_trashing_and_deleting_kill_the_links_of_that_post_for_good() {
		list( $trashed, $deleted, $kept ) = array( $this->post(), $this->post(), $this->post() );
		$links                            = array_map( $this->share( ... ), array( $trashed, $deleted, $kept ) );
		wp_trash_post( $trashed );
		wp_untrash_post( $trashed );
		wp_delete_post( $deleted, true );
		$this->assert_closed( $this->visit( $links[0]['url'] ) );
		$this->assertEquals( array( $kept ), array_column( $this->rows(), 'post_id' ) );
	}

	public function test_a_refused_wp_publish_post_leaves_the_links_alone() {
		$id   = $this->post();
		$link = $this->share( $id );
		wp_publish_post( $id );
		$this->assert_opens( $this->visit( $link['url'] ) );
	}

	public function test_a_status_written_without_hooks_closes_a_link_too() {
		global $wpdb;
		$id   = $this->post();
		$link = $this->share( $id );
		foreach ( array( 'trash', 'private' ) as $status ) {
			$wpdb->update( $wpdb->posts, array( 'post_status' => $status ), array( 'ID' => $id ) );
			clean_post_cache( $id );
			$this->assert_closed( $this->visit( $link['url'] ) );
		}
	}

	public function test_turning_sharing_off_closes_every_link_for_good() {
		$id   = $this->post();
		$link = $this->share( $id );
		$this->settings( array( 'publish_guard' => false ) );
		$this->assert_opens( $this->visit( $link['url'] ) );

		$this->settings( array( 'preview_links' => false ) );
		$this->assert_closed( $this->visit( $link['url'] ) );
		$this->act_as( 'admin' );
		$this->assertSame(
			'copydesk_sharing_off',
			$this->rest( 'POST', "/copydesk/v1/posts/$id/preview-links" )->get_data()['code']
		);
		$this->settings( array( 'preview_links' => true ) );
		$this->assert_closed( $this->visit( $link['url'] ) );
	}

	public function test_links_close_when_their_type_leaves_the_workflow() {
		$link                       = $this->share( $this->post( 'draft' ) );
		$workflows                  = Plugin::service( Settings::class )->get()['workflows'];
		$workflows[0]['post_types'] = array( 'page' );
		$this->settings( array( 'workflows' => $workflows ) );
		$this->assert_closed( $this->visit( $link['url'] ) );
	}

	public function test_a_copy_of_a_post_has_no_links() {
		$id = $this->post();
		$this->share( $id );
		$copy = wp_insert_post(
			array(
				'ID'         => 0,
				'meta_input' => array_map(
					'current',
					get_post_meta( $id )
				),
			) + get_post(
				$id,
				ARRAY_A
			)
		);
		$this->act_as( 'author' );
		$this->assertSame( array(), $this->rest( 'GET', "/copydesk/v1/posts/$copy/preview-links" )->get_data() );
	}

	public function test_the_hourly_event_deletes_expired_links() {
		$id = $this->post();
		$this->expire_in( $this->share( $id ), -1 );
		$live = $this->share( $id );
		do_action( 'copydesk_internal_hourly' );
		$this->assertEquals( array( $live['id'] ), array_column( $this->rows(), 'id' ) );
	}
}
