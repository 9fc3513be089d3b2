<?php

namespace Copydesk\Tests\Guard;

use Copydesk\Moves\Saves\PostLock;
use Copydesk\Platform\Lock;
use Copydesk\Platform\LockTable;
use Copydesk\Plugin;
use PHPUnit\Framework\Attributes\TestWith;
use wpdb;

final class HostingTest extends GuardTestCase {
	private function lock_out( $post_id ) {
		$this->rival_lock( "post_$post_id" );
		add_filter( 'copydesk_internal_lock_wait', '__return_zero' );
	}

	private function assertStored( $status, $content, $post_id ) {
		$post = $this->stored( $post_id );
		$this->assertSame( array( $status, $content ), array( $post->post_status, $post->post_content ) );
	}

	public function test_a_row_older_than_the_one_we_have_seen_never_wins() {
		$id = $this->post( 'publish', array( 'post_content' => 'Live words.' ) );
		// What a lagging replica would answer.
		$this->behind_our_back(
			$id,
			array(
				'post_status'       => 'pending',
				'post_content'      => 'Old words.',
				'post_modified_gmt' => gmdate( 'Y-m-d H:i:s', time() - 60 ),
			)
		);
		$this->update( $id, array( 'post_title' => 'Later' ) );

		$this->assertStored( 'publish', 'Live words.', $id );
	}

	public function test_a_post_dated_ahead_does_not_pass_for_the_newer_row() {
		$id = $this->post( 'pending', array( 'post_date_gmt' => '2099-01-01 10:00:00' ) );
		$this->behind_our_back(
			$id,
			array(
				'post_content'      => 'Theirs.',
				'post_modified_gmt' => gmdate( 'Y-m-d H:i:s' ),
			)
		);
		$this->update( $id, array( 'post_title' => 'Mine' ) );

		$this->assertStored( 'pending', 'Theirs.', $id );
	}

	public function test_without_the_lock_code_saves_its_text_and_makes_no_move() {
		$id = $this->post();
		$this->lock_out( $id );
		$this->update(
			$id,
			array(
				'post_status'  => 'assigned',
				'post_content' => 'Mine.',
			)
		);

		$this->assertStored( 'pitch', 'Mine.', $id );
		$this->assertSame( array( array(), array( 'busy' ) ), array( $this->moved, $this->refused ) );
	}

	public function test_without_the_lock_rest_saves_the_text_and_says_to_try_again() {
		$id = $this->post();
		$this->act_as( 'editor' );
		$this->lock_out( $id );
		$response = $this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'status'  => 'assigned',
				'content' => 'Mine.',
			)
		);

		$this->assertSame( array( 'busy' ), $this->blocker_codes( $response ) );
		$this->assertStringContainsString( 'Try again', $response->get_data()['message'] );
		$this->assertSame( array( 'busy' ), $this->blocker_codes( $this->move( $id, 'assigned' ) ) );
		$this->assertStored( 'pitch', 'Mine.', $id );

		$this->rival_lock( "post_$id", -1 );
		$this->assertSame( 200, $this->move( $id, 'assigned' )->get_status() );
		$this->assertStatus( 'assigned', $id );
	}

	public function test_without_the_lock_a_plain_save_succeeds() {
		$id = $this->post();
		$this->act_as( 'editor' );
		$this->lock_out( $id );

		$this->assertSame(
			200,
			$this->rest( 'POST', "/wp/v2/posts/$id", array( 'content' => 'Mine.' ) )->get_status()
		);
		$this->assertStored( 'pitch', 'Mine.', $id );
	}

	public function test_the_lock_is_held_until_the_move_is_recorded() {
		$id   = $this->post();
		$held = array();
		$note = static function () use ( $id, &$held ) {
			$held[ current_action() ] = Plugin::service( Lock::class )->is_held( "post_$id" );
		};
		add_action( 'rest_after_insert_post', $note );
		add_action( 'copydesk_moved', $note );
		$this->act_as( 'editor' );
		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'status' => 'assigned' ) );

		$this->assertSame( array( true, true ), array( $held['rest_after_insert_post'], $held['copydesk_moved'] ) );
	}

	/** Leaves the database as it was when a request died just after a given hook of its move. */
	private function die_moving( $post_id, $hook ) {
		global $wpdb;
		$left = null;
		$note = static function () use ( $wpdb, &$left ) {
			$left = $wpdb->get_row( $wpdb->prepare( 'SELECT * FROM %i', LockTable::name() ), ARRAY_A );
		};
		add_action( $hook, $note );
		$this->move( $post_id, 'assigned', array( 'note' => 'Yours | 😀' ) );
		remove_action( $hook, $note );
		$wpdb->insert(
			LockTable::name(),
			array( 'option_value' => '1' . strstr( $left['option_value'], ':' ) ) + $left
		);
	}

	#[TestWith( array( 'save' ) )]
	#[TestWith( array( 'sweep' ) )]
	public function test_a_killed_requests_move_is_recovered_once( $by ) {
		$id        = $this->post();
		$editor    = $this->act_as( 'editor' );
		$recovered = array();
		$this->die_moving( $id, 'save_post_post' );
		add_action(
			'copydesk_internal_move_recovered',
			static function ( $move ) use ( &$recovered ) {
				$recovered[] = array( $move->post_id, $move->from, $move->to, $move->user_id, $move->note );
			}
		);

		$this->act_as( 'author' );
		foreach ( array( 1, 2 ) as $round ) {
			'save' === $by
				? $this->update( $id, array( 'post_title' => "Title $round" ) )
				: Plugin::service( PostLock::class )->sweep();
		}
		$this->assertSame( array( array( $id, 'pitch', 'assigned', $editor, 'Yours | 😀' ) ), $recovered );
	}

	public function test_a_move_that_was_killed_before_its_write_is_not_recovered() {
		$id = $this->post();
		$this->act_as( 'editor' );
		$this->die_moving( $id, 'pre_post_update' );
		$this->behind_our_back( $id, array( 'post_status' => 'pitch' ) );
		Plugin::service( PostLock::class )->sweep();

		$this->assertSame( 0, did_action( 'copydesk_internal_move_recovered' ) );
	}

	public function test_locks_work_while_their_table_is_missing() {
		global $wpdb;
		add_filter( 'query', static fn ( $sql ) => str_replace( LockTable::NAME, 'copydesk_dropped', $sql ) );
		$this->assertTrue( ( new Lock() )->attempt( 'test', 10 ) );
		$this->assertFalse( ( new Lock() )->attempt( 'test', 10 ) );
		remove_all_filters( 'query', 10 );

		$this->assertSame(
			'off',
			$wpdb->get_var( "SELECT autoload FROM $wpdb->options WHERE option_name = 'copydesk_lock_test'" )
		);
	}

	public function test_saves_inside_an_open_transaction_hold_up_no_other_post() {
		global $wpdb;
		if ( wpdb::class !== $wpdb::class ) {
			$this->markTestSkipped( 'Needs --mariadb.' );
		}
		// The test's own transaction stands for the other plugin's.
		$id = $this->post();
		$this->update( $id, array( 'post_title' => 'Once' ) );
		$this->update( $id, array( 'post_title' => 'Twice' ) );

		$ours  = $wpdb;
		$other = new wpdb( DB_USER, DB_PASSWORD, DB_NAME, DB_HOST );
		$other->set_prefix( $ours->base_prefix );
		$other->set_blog_id( get_current_blog_id() );
		$other->query( 'SET SESSION innodb_lock_wait_timeout = 1' );
		$lock = new Lock();
		// phpcs:disable WordPress.WP.GlobalVariablesOverride -- Another request's connection.
		$wpdb = $other;
		try {
			$won = array_map( static fn ( $near ) => $lock->attempt( "post_$near", 10 ), array( $id - 1, $id + 1 ) );
			$lock->release_all();
		} finally {
			$wpdb = $ours;
			$other->close();
		}
		// phpcs:enable

		$this->assertSame( array( true, true ), $won );
	}
}
