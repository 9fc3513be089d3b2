<?php

namespace Copydesk\Tests\Features\Notifications;

use Copydesk\Features\Notifications\Queue\OutboxTable;
use Copydesk\Moves\Saves\PostLock;
use Copydesk\Platform\LockTable;
use Copydesk\Plugin;
use PHPUnit\Framework\Attributes\TestWith;

final class FailuresTest extends WebhookCase {
	#[TestWith( array( 'channel_is_archived', 'The receiver answered 404 Not Found: channel_is_archived' ) )]
	#[TestWith( array( "Cannot\nPOST /hook", 'The receiver answered 404 Not Found: Cannot POST /…' ) )]
	#[TestWith( array( '<!DOCTYPE html><title>Oops</title>', 'The receiver answered 404 Not Found.' ) )]
	public function test_the_receivers_reason_is_shown( $body, $shown ) {
		$this->fail_with( 404, $body );
		$this->assertSame( $shown, $this->screen()['deliveries']['webhook0']['last']['message'] );
	}

	public function test_site_health_reports_a_lasting_failure_until_a_message_gets_through() {
		$this->fail_with( 403, 'no <b>service' );
		$this->cron( 60 );
		$this->assertSame( 'good', $this->health()['status'] );
		$this->cron( 300 );

		$health = $this->health();
		$this->assertSame( 'recommended', $health['status'] );
		$this->assertMatchesRegularExpression( '/Desk: .*403 Forbidden: no &lt;b&gt;service/', $health['description'] );
		$this->assertStringNotContainsString( '127.0.0.1', $health['description'] );

		$this->webhooks( array() );
		$this->cron( 1800 );
		$this->assertSame( 'good', $this->health()['status'] );
	}

	public function test_site_health_reports_a_webhook_that_was_switched_off_for_being_gone() {
		$this->fail_with( 410, '' );
		$this->assertStringContainsString( 'switched off', $this->health()['description'] );
		$this->webhooks();
		$this->assertSame( 'good', $this->health()['status'] );
	}

	public function test_messages_that_failed_together_are_not_retried_together() {
		add_filter( 'pre_wp_mail', '__return_false', 20 );
		array_map( fn ( $number ) => $this->user( "editor$number", 'editor' ), range( 1, 5 ) );
		$this->submit();
		array_map( $this->cron( ... ), array( 30, 60, 300, 1800 ) );

		$waits = array_map( static fn ( $due ) => $due - time(), array_filter( array_column( $this->rows(), 'due' ) ) );
		$this->assertCount( 6, $waits );
		$this->assertGreaterThan( 5, max( $waits ) - min( $waits ) );
		$this->assertLessThanOrEqual( 7200, max( $waits ) );
	}

	public function test_a_move_that_the_first_release_queued_is_still_announced() {
		global $wpdb;
		$id = $this->post( 'publish' );
		$wpdb->insert(
			OutboxTable::name(),
			array(
				'uid'     => md5( 'old' ),
				'kind'    => 'move',
				'data'    => wp_json_encode( array( $id, 'post', 'pending', 'publish', 0, 'rest', '', false, false ) ),
				'created' => time(),
			)
		);
		$this->cron();
		$this->assertSame( array( 'author' ), $this->mailed() );
	}

	#[TestWith( array( true ) )]
	#[TestWith( array( false ) )]
	public function test_a_killed_requests_move_is_announced_once( $had_queued ) {
		global $wpdb;
		$left = null;
		add_action(
			'copydesk_moved',
			static function () use ( $wpdb, &$left ) {
				$left = $wpdb->get_row( $wpdb->prepare( 'SELECT * FROM %i', LockTable::name() ), ARRAY_A );
			}
		);
		$this->submit();
		// As the request would have left things: its lock there, and run out.
		$wpdb->insert(
			LockTable::name(),
			array( 'option_value' => '1' . strstr( $left['option_value'], ':' ) ) + $left
		);
		if ( ! $had_queued ) {
			$wpdb->delete( OutboxTable::name(), array( 'kind' => 'move' ) );
		}

		$this->cron();
		Plugin::service( PostLock::class )->sweep();
		$this->cron();
		$this->assertSame( 1, did_action( 'copydesk_internal_move_recovered' ) );
		$this->assertSame( array( 'editor' ), $this->mailed() );
	}

	private function fail_with( $status, $body ) {
		$this->webhooks( array( 'url' => self::$receiver->url( compact( 'status', 'body' ) ) ) );
		$this->moved_by( 'author', $this->post(), 'assigned' );
		$this->cron();
	}

	private function health() {
		return apply_filters( 'site_status_tests', array() )['direct']['copydesk_deliveries']['test']();
	}
}
