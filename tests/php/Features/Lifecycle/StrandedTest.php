<?php

namespace Copydesk\Tests\Features\Lifecycle;

use Copydesk\Features\Lifecycle\OwnStatuses;
use Copydesk\Features\Lifecycle\StrandedPosts;
use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Tests\TestCase;

final class StrandedTest extends TestCase {
	public function test_posts_in_an_unknown_status_go_to_the_first_step_and_nothing_else_changes() {
		$lost   = array(
			$this->post( 'legal' ),
			$this->post( 'legal', array( 'post_type' => 'page' ) ),
			$this->post( 'copy' ),
		);
		$others = array_map( $this->post( ... ), array( 'publish', 'draft', 'assigned' ) );
		$before = array_map( $this->stored( ... ), array_merge( $lost, $others ) );

		$this->assertSame(
			array(
				'copy'  => 1,
				'legal' => 2,
			),
			Plugin::service( StrandedPosts::class )->counts()
		);
		$this->assertSame( 3, Plugin::service( StrandedPosts::class )->mend() );

		foreach ( $before as $row ) {
			$expected = in_array( (int) $row->ID, $lost, true ) ? array( 'post_status' => 'pitch' ) : array();
			$this->assertSame( $expected, array_diff_assoc( (array) $this->stored( $row->ID ), (array) $row ) );
		}
		$this->assertSame( array(), Plugin::service( StrandedPosts::class )->counts() );
		$this->assertSame( array(), $this->moved );
	}

	public function test_a_percent_encoded_status_goes_to_the_step_of_its_plain_form() {
		global $wpdb;
		add_filter( 'copydesk_statuses', static fn ( $all ) => $all + array( 'e6a0a1' => array( 'label' => '校' ) ) );
		add_filter( 'copydesk_status_order', static fn () => array( 'pitch', 'e6a0a1' ) );
		$id = $this->post();
		$wpdb->update( $wpdb->posts, array( 'post_status' => '%e6%a0%a1' ), array( 'ID' => $id ) );

		$batches = array();
		Plugin::service( StrandedPosts::class )->mend(
			static function ( $count ) use ( &$batches ) {
				$batches[] = $count;
			}
		);
		$this->assertSame( array( 'e6a0a1', array( 1 ) ), array( $this->stored( $id )->post_status, $batches ) );
	}

	public function test_another_plugins_posts_are_left_alone() {
		$order = $this->post( 'wc-completed', array( 'post_type' => 'shop_order' ) );

		$this->assertSame( array(), Plugin::service( StrandedPosts::class )->counts() );
		$this->assertSame( 0, Plugin::service( StrandedPosts::class )->mend() );
		$this->assertSame( 'wc-completed', $this->stored( $order )->post_status );
	}

	public function test_a_type_with_a_workflow_whose_plugin_is_off_is_left_alone() {
		$product = $this->post( 'theirs', array( 'post_type' => 'page' ) );
		unset( $GLOBALS['wp_post_types']['page'] );

		$this->assertSame( 0, Plugin::service( StrandedPosts::class )->mend() );
		$this->assertSame( 'theirs', $this->stored( $product )->post_status );
	}

	public function test_a_post_without_a_workflow_in_a_status_that_was_ours_becomes_a_draft() {
		$statuses = Plugin::service( Settings::class )->get()['statuses'];
		$this->settings(
			array(
				'statuses' => array_merge(
					$statuses,
					array(
						array(
							'slug'  => 'legal',
							'label' => 'Legal',
						) + $statuses[0],
					)
				),
			)
		);
		$this->settings( array( 'statuses' => $statuses ) );
		unset( $GLOBALS['wp_post_statuses']['legal'] );
		$book = $this->post( 'legal', array( 'post_type' => 'book' ) );

		$this->assertSame( 1, Plugin::service( StrandedPosts::class )->mend() );
		$this->assertSame( 'draft', $this->stored( $book )->post_status );
	}

	public function test_a_status_that_another_plugin_took_over_is_not_ours() {
		register_post_status( 'assigned' );
		$ticket = $this->post( 'assigned', array( 'post_type' => 'ticket' ) );
		Plugin::service( OwnStatuses::class )->note();
		unset( $GLOBALS['wp_post_statuses']['assigned'] );

		Plugin::service( StrandedPosts::class )->mend();

		$this->assertSame( 'assigned', $this->stored( $ticket )->post_status );
	}
}
