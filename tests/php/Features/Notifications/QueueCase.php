<?php

namespace Copydesk\Tests\Features\Notifications;

use Copydesk\Features\Notifications\Delivery\MoveBatches;
use Copydesk\Features\Notifications\Queue\DeliverySchedule;
use Copydesk\Features\Notifications\Queue\OutboxTable;
use Copydesk\Tests\TestCase;

abstract class QueueCase extends TestCase {
	protected function setUp(): void {
		parent::setUp();
		// After the reminder's hour, whenever the tests run.
		$this->local_hour( 9 );
	}

	/** Lets time pass for the outbox, then runs its cron event as nobody. */
	protected function cron( $seconds = MoveBatches::PAUSE ) {
		$this->age( $seconds );
		$user = get_current_user_id();
		wp_set_current_user( 0 );
		wp_clear_scheduled_hook( DeliverySchedule::DELIVER );
		do_action( DeliverySchedule::DELIVER );
		wp_set_current_user( $user );
	}

	protected function age( $seconds ) {
		global $wpdb;
		$wpdb->query(
			$wpdb->prepare(
				'UPDATE %i SET created = created - %d, due = due - %d',
				OutboxTable::name(),
				$seconds,
				$seconds
			)
		);
	}

	protected function rows() {
		global $wpdb;
		return $wpdb->get_results( $wpdb->prepare( 'SELECT * FROM %i ORDER BY id', OutboxTable::name() ) );
	}

	protected function moved_by( $login, $post_id, $to, $params = array() ) {
		$this->act_as( $login );
		$response = $this->move( $post_id, $to, $params );
		$this->assertSame( 200, $response->get_status(), wp_json_encode( $response->get_data() ) );
	}

	protected function approvers( $status, $roles, $logins = array(), $rules = array() ) {
		$this->rules(
			$status,
			array(
				'approvers' => array(
					'roles' => $roles,
					'users' => array_map(
						$this->user( ... ),
						$logins
					),
				),
			) + $rules
		);
	}

	/** Has `author` submit a new draft to the editors. */
	protected function submit( $fields = array(), $params = array() ) {
		$this->approvers( 'pending', array( 'editor' ) );
		$id = $this->post( 'draft', $fields );
		$this->moved_by( 'author', $id, 'pending', $params );
		return $id;
	}

	/** The logins of those who were mailed, sorted. */
	protected function mailed() {
		$logins = array_map( static fn ( $mail ) => get_user_by( 'email', $mail['to'] )->user_login, $this->mail );
		sort( $logins );
		return $logins;
	}

	/** Picks a time zone in which it is now this hour. */
	protected function local_hour( $hour ) {
		update_option( 'timezone_string', '' );
		// To the half hour, so that the hour does not turn during the test.
		update_option( 'gmt_offset', $hour + 0.5 - intdiv( time() % DAY_IN_SECONDS, 15 * MINUTE_IN_SECONDS ) / 4 );
	}
}
