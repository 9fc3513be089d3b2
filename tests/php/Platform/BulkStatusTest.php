<?php

namespace Copydesk\Tests\Platform;

use Copydesk\Platform\BulkStatus;
use Copydesk\Plugin;
use Copydesk\Tests\TestCase;

final class BulkStatusTest extends TestCase {
	public function test_it_changes_only_the_status_of_the_given_types_a_batch_at_a_time() {
		$posts  = array( $this->post( 'old' ), $this->post( 'old' ), $this->post( 'old' ) );
		$page   = $this->post( 'old', array( 'post_type' => 'page' ) );
		$live   = $this->post( 'publish' );
		$before = (array) $this->stored( $posts[0] );
		$hooks  = $GLOBALS['wp_actions'];

		$first  = Plugin::service( BulkStatus::class )->change( 'old', 'assigned', array( 'post' ), limit: 2 );
		$second = Plugin::service( BulkStatus::class )->change( 'old', 'assigned', array( 'post' ), limit: 2 );

		$this->assertCount( 2, $first );
		$this->assertEqualsCanonicalizing( $posts, array_merge( $first, $second ) );
		$this->assertSame(
			array(),
			Plugin::service( BulkStatus::class )->change( 'old', 'assigned', array( 'post' ) )
		);
		$this->assertSame(
			array( 'post_status' => 'assigned' ),
			array_diff_assoc( (array) $this->stored( $posts[0] ), $before )
		);
		$this->assertSame(
			array( 'old', 'publish' ),
			array( $this->stored( $page )->post_status, $this->stored( $live )->post_status )
		);
		$this->assertSame(
			array(),
			array_diff(
				array_keys( array_diff_assoc( $GLOBALS['wp_actions'], $hooks ) ),
				array( 'wp_cache_set_last_changed' )
			)
		);
	}

	public function test_no_types_means_no_posts_and_null_means_every_type() {
		$this->post( 'old' );
		$this->post( 'old', array( 'post_type' => 'page' ) );

		$this->assertSame( array(), Plugin::service( BulkStatus::class )->change( 'old', 'draft', array() ) );
		$this->assertSame( array(), Plugin::service( BulkStatus::class )->change( 'old', 'old', null ) );
		$this->assertSame( 2, Plugin::service( BulkStatus::class )->count( 'old', null ) );
		$this->assertCount( 2, Plugin::service( BulkStatus::class )->change( 'old', 'draft', null ) );
	}

	public function test_cached_posts_queries_and_each_users_counts_follow() {
		$id    = $this->post( 'pitch' );
		$query = array(
			'post_status' => 'assigned',
			'fields'      => 'ids',
			'numberposts' => -1,
		);
		$this->act_as( 'author' );
		$count = (int) wp_count_posts( 'post', 'readable' )->assigned;
		$this->assertNotContains( $id, get_posts( $query ) );
		$this->assertSame( 'pitch', get_post_status( $id ) );

		$this->act_as( 'admin' );
		$changed = Plugin::service( BulkStatus::class )->change( 'pitch', 'assigned', array( 'post' ) );

		$this->act_as( 'author' );
		$this->assertSame( 'assigned', get_post_status( $id ) );
		$this->assertContains( $id, get_posts( $query ) );
		$this->assertSame( $count + count( $changed ), (int) wp_count_posts( 'post', 'readable' )->assigned );
	}

	public function test_it_changes_the_status_that_trashed_posts_remember() {
		$id = $this->post( 'pitch' );
		$this->act_as( 'editor' );
		wp_trash_post( $id );
		$this->assertSame( 'pitch', get_post_meta( $id, BulkStatus::TRASH_META, true ) );
		$this->assertSame( 1, Plugin::service( BulkStatus::class )->count( 'pitch', array( 'post' ), trashed: true ) );

		$this->assertSame(
			array( $id ),
			Plugin::service( BulkStatus::class )->change( 'pitch', 'assigned', array( 'post' ), trashed: true )
		);

		$this->assertSame( 'assigned', get_post_meta( $id, BulkStatus::TRASH_META, true ) );
		$this->assertSame( 'trash', $this->stored( $id )->post_status );
	}

	public function test_a_post_that_was_published_meanwhile_stays_published() {
		$waiting = $this->post( 'pitch' );
		$live    = $this->post( 'publish' );

		$this->assertSame(
			array( $waiting ),
			Plugin::service( BulkStatus::class )->change_these( array( $waiting, $live ), 'pitch', 'draft' )
		);
		$this->assertSame( 'publish', $this->stored( $live )->post_status );
	}
}
