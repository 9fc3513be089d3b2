<?php

namespace Copydesk\Tests\Features\Notifications;

use Copydesk\Features\Notifications\Delivery\Backlog;
use Copydesk\Features\Notifications\Delivery\Deliveries;
use Copydesk\Features\Notifications\Delivery\DeliveryRun;
use Copydesk\Features\Notifications\Delivery\MoveBatches;
use Copydesk\Features\Notifications\DeliveryResults;
use Copydesk\Features\Notifications\Queue\DeliverySchedule;
use Copydesk\Features\Notifications\Queue\Outbox;
use Copydesk\Features\Notifications\Queue\OutboxJob;
use Copydesk\Moves\Saves\PostLock;
use Copydesk\Plugin;
use Copydesk\Workflow\Move;
use RuntimeException;

final class QueueTest extends QueueCase {
	public function test_a_move_costs_one_insert_once_delivery_is_scheduled() {
		global $wpdb;
		$id = $this->submit();
		// As during any move.
		Plugin::service( PostLock::class )->acquire( $id );
		wp_load_alloptions();
		$before = $wpdb->num_queries;
		Plugin::service( MoveBatches::class )->on_moved( new Move( $id, 'post', 'pending', 'draft', 1 ) );
		$this->assertSame( 0 === $wpdb->insert_id % 100 ? 2 : 1, $wpdb->num_queries - $before );
	}

	public function test_a_move_succeeds_when_the_outbox_cannot_be_written() {
		add_filter( 'query', static fn ( $query ) => str_contains( $query, 'copydesk_outbox' ) ? '' : $query );
		$id = $this->submit();
		$this->assertSame( 'pending', $this->stored( $id )->post_status );
	}

	public function test_delivery_is_scheduled_only_while_there_is_work() {
		$start = time();
		$this->submit();
		$this->assertGreaterThanOrEqual( $start + MoveBatches::PAUSE, wp_next_scheduled( DeliverySchedule::DELIVER ) );
		$this->cron( 0 );
		$this->assertSame( array(), $this->mail );
		$this->assertSame(
			$this->rows()[0]->created + MoveBatches::PAUSE,
			wp_next_scheduled( DeliverySchedule::DELIVER )
		);
		$this->cron();
		$this->assertFalse( wp_next_scheduled( DeliverySchedule::DELIVER ) );
	}

	public function test_someone_who_never_pauses_is_announced_after_five_minutes() {
		foreach ( range( 1, 20 ) as $unused ) {
			$this->submit();
			$this->cron( 15 );
		}
		$this->assertSame( array( 'editor' ), $this->mailed() );
	}

	public function test_lost_events_come_back() {
		$this->submit();
		$this->age( MoveBatches::PAUSE );
		_set_cron_array( array() );
		Plugin::service( Backlog::class )->recover();
		$this->assertLessThanOrEqual( time(), wp_next_scheduled( DeliverySchedule::DELIVER ) );
		$this->assertSame( 'hourly', wp_get_schedule( DeliverySchedule::HOURLY ) );

		wp_clear_scheduled_hook( DeliverySchedule::DELIVER );
		do_action( DeliverySchedule::HOURLY );
		$this->assertSame( array( 'editor' ), $this->mailed() );
	}

	public function test_a_failing_email_backs_off_keeps_its_id_and_is_given_up() {
		add_filter( 'pre_wp_mail', '__return_false', 20 );
		$this->submit();
		$this->cron();
		foreach ( DeliveryRun::BACK_OFF as $earlier => $delay ) {
			$this->cron( (int) ( $delay * 0.8 ) - 10 );
			$this->assertCount( $earlier + 1, $this->mail );
			$this->cron( (int) ( $delay * 0.2 ) + 10 );
			$this->assertCount( $earlier + 2, $this->mail );
		}
		$this->assertCount(
			1,
			array_unique( array_map( static fn ( $mail ) => implode( $mail['headers'] ), $this->mail ) )
		);
		$this->assertSame( array(), $this->rows() );
		$this->assertFalse( Plugin::service( DeliveryResults::class )->get( OutboxJob::EMAIL )['ok'] );
	}

	public function test_an_exception_costs_only_its_own_email_an_attempt() {
		$chief = $this->user( 'chief', 'editor' );
		add_filter(
			'copydesk_email_body',
			static fn ( $body, $user ) => $chief === $user->ID ? $body : throw new RuntimeException( 'Broken' ),
			10,
			2
		);
		$this->submit();
		$this->cron();
		$this->assertSame( array( 'chief' ), $this->mailed() );
		remove_all_filters( 'copydesk_email_body' );
		$this->cron( 60 );
		$this->assertSame( array( 'chief', 'editor' ), $this->mailed() );
	}

	public function test_a_second_runner_skips_the_email_that_the_first_is_sending() {
		$this->user( 'chief', 'editor' );
		$this->submit();
		// The lock lets its own process in again, which is like one that expired.
		add_filter(
			'pre_wp_mail',
			function ( $handled ) {
				if ( 1 === count( $this->mail ) ) {
					Plugin::service( Deliveries::class )->run();
				}
				return $handled;
			}
		);
		$this->cron();
		$this->assertSame( array( 'chief', 'editor' ), $this->mailed() );
	}

	public function test_of_two_runners_that_read_the_same_job_one_gets_it() {
		Plugin::service( Outbox::class )->add( array( OutboxJob::planning( 'batch' ) ) );
		$claims = array();
		$rival  = static function ( $query ) use ( &$claims, &$rival ) {
			if ( str_contains( $query, 'attempts + 1' ) ) {
				remove_filter( 'query', $rival );
				$claims[] = Plugin::service( Outbox::class )->claim( OutboxJob::PLANNING );
			}
			return $query;
		};
		add_filter( 'query', $rival );
		$this->assertNull( Plugin::service( Outbox::class )->claim( OutboxJob::PLANNING ) );
		$this->assertInstanceOf( OutboxJob::class, $claims[0] );
	}

	public function test_the_job_of_a_runner_that_died_is_taken_up_later() {
		$this->submit();
		$this->age( MoveBatches::PAUSE );
		Plugin::service( MoveBatches::class )->close();
		Plugin::service( Outbox::class )->claim( OutboxJob::PLANNING );
		$this->cron( 60 );
		$this->assertSame( array(), $this->mail );
		$this->cron( 15 * MINUTE_IN_SECONDS );
		$this->assertSame( array( 'editor' ), $this->mailed() );
	}

	public function test_a_role_of_thousands_is_mailed_once_each_in_little_memory() {
		global $wpdb;
		foreach ( array_chunk( range( 100001, 102000 ), 200 ) as $ids ) {
			$users = array_map( static fn ( $id ) => "($id, 'u$id', 'u$id', 'u$id@example.com')", $ids );
			$roles = array_map(
				static fn ( $id ) =>
					$wpdb->prepare( '(%d, %s, %s)', $id, "{$wpdb->prefix}capabilities", 'a:1:{s:6:"editor";b:1;}' ),
				$ids
			);
			// phpcs:disable WordPress.DB.PreparedSQL -- The values are made above.
			$wpdb->query(
				"INSERT INTO $wpdb->users (ID, user_login, user_nicename, user_email) VALUES " . implode( ',', $users )
			);
			$wpdb->query(
				"INSERT INTO $wpdb->usermeta (user_id, meta_key, meta_value) VALUES " . implode( ',', $roles )
			);
			// phpcs:enable
		}
		$this->submit();
		$before = memory_get_usage();
		$peak   = 0;
		add_filter(
			'pre_wp_mail',
			static function ( $handled ) use ( &$peak ) {
				$peak = max( $peak, memory_get_usage() );
				return $handled;
			}
		);
		// A slow machine needs several runs.
		foreach ( range( 1, 10 ) as $unused ) {
			$this->cron();
		}
		$this->assertCount( 2001, $this->mail );
		$this->assertCount( 2001, array_unique( array_column( $this->mail, 'to' ) ) );
		$this->assertLessThan( 12 * MB_IN_BYTES, $peak - $before );
	}

	public function test_old_moves_are_dropped_unsent() {
		$this->submit();
		$this->cron( Outbox::LIFETIME + 1 );
		$this->assertSame( array(), $this->mail );
		$this->assertSame( array(), $this->rows() );
	}

	public function test_the_outbox_stays_small_where_cron_never_runs_and_the_screen_says_so() {
		$id  = $this->submit();
		$old = $this->rows()[0]->uid;
		$this->age( Outbox::LIFETIME + 1 );
		$this->act_as( 'admin' );
		$this->assertTrue( $this->rest( 'GET', '/copydesk/v1/notifications' )->get_data()['stalled'] );
		foreach ( range( 101, 200 ) as $user_id ) {
			Plugin::service( MoveBatches::class )->on_moved( new Move( $id, 'post', 'draft', 'pending', $user_id ) );
		}
		$this->assertNotContains( $old, array_column( $this->rows(), 'uid' ) );
	}

	public function test_erasing_a_person_removes_their_unsent_notes() {
		$this->submit( array(), array( 'note' => 'Call me at home.' ) );
		$eraser = apply_filters( 'wp_privacy_personal_data_erasers', array() )['copydesk-outbox']['callback'];
		$this->assertTrue( $eraser( get_userdata( $this->user( 'author' ) )->user_email, 1 )['items_removed'] );
		$this->assertSame( array(), $this->rows() );
	}
}
