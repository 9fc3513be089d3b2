<?php

namespace Copydesk\Tests\Features\Notifications;

use Copydesk\Features\Notifications\NotificationSettings;
use Copydesk\Features\Notifications\Queue\Outbox;
use Copydesk\Plugin;
use PHPUnit\Framework\Attributes\TestWith;
use RuntimeException;

final class WebhookTest extends WebhookCase {
	public function test_every_kind_of_move_is_posted_in_order() {
		$this->webhooks( array(), array( 'enabled' => false ) );
		$id = $this->post( 'pending', array( 'post_title' => 'Q&amp;A 校正' ) );
		$this->moved_by( 'editor', $id, 'draft', array( 'note' => '"Why" \\ 100%' ) );
		wp_trash_post( $id );
		$this->assertSame( array(), self::$receiver->take() );

		$this->cron();
		wp_untrash_post( $id );
		$this->cron();
		$requests = self::$receiver->take();
		$events   = array_column( array_column( $requests, 'json' ), 'data' );
		$this->assertSame( array( 'back', 'trash', 'restore' ), array_column( $events, 'kind' ) );
		$this->assertSame( 'post.moved', $requests[0]['json']['type'] );
		$this->assertSame(
			array( $id, 'Q&A 校正', 'pending', 'Draft', $this->user( 'editor' ), '"Why" \\ 100%' ),
			array(
				$events[0]['post']['id'],
				$events[0]['post']['title'],
				$events[0]['from'],
				$events[0]['to_label'],
				$events[0]['user'],
				$events[0]['note'],
			)
		);
		$this->assertCount( 3, array_unique( array_column( array_column( $requests, 'headers' ), 'webhook-id' ) ) );
		$this->assertSame( array(), $this->rows() );
	}

	public function test_a_move_that_is_undone_in_time_is_not_posted() {
		$this->webhooks( array() );
		$this->moved_by( 'author', $this->submit(), 'draft', array( 'undo' => true ) );
		$this->cron();
		$this->assertSame( array(), self::$receiver->take() );
	}

	public function test_a_retry_has_the_same_id_and_body_and_holds_up_no_other_lane() {
		$this->webhooks( array( 'url' => self::$receiver->url( array( 'status' => 500 ) ) ), array() );
		$id = $this->submit();
		$this->cron();
		$first = array_column( self::$receiver->take(), null, 'uri' );
		$this->assertCount( 2, $first );
		$this->assertSame( array( 'editor' ), $this->mailed() );
		$delivery = $this->screen()['deliveries']['webhook0'];
		$this->assertSame(
			array( false, 'The receiver answered 500 Internal Server Error.', 1 ),
			array( $delivery['last']['ok'], $delivery['last']['message'], $delivery['waiting'] )
		);

		wp_update_post(
			array(
				'ID'         => $id,
				'post_title' => 'Renamed',
			)
		);
		$this->webhooks( array(), array() );
		$this->cron( 60 );
		$again = self::$receiver->take();
		$this->assertCount( 1, $again );
		$this->assertSame( $first['/hook?status=500']['body'], $again[0]['body'] );
		$this->assertSame( $first['/hook?status=500']['headers']['webhook-id'], $again[0]['headers']['webhook-id'] );
		$this->assertSame( array(), $this->rows() );
	}

	#[TestWith( array( '3600', 3600 ) )]
	#[TestWith( array( 'date', 3600 ) )]
	#[TestWith( array( '99999999999999999999', 86400 ) )]
	#[TestWith( array( '-5', 60 ) )]
	#[TestWith( array( 'soon', 60 ) )]
	public function test_retry_after_holds_back_everything_for_that_receiver( $header, $seconds ) {
		$header = 'date' === $header ? gmdate( 'D, d M Y H:i:s \G\M\T', time() + $seconds ) : $header;
		$this->webhooks(
			array(
				'url' => self::$receiver->url(
					array(
						'status' => 429,
						'header' => "Retry-After: $header",
					)
				),
			)
		);
		$this->submit();
		$this->submit();
		$this->cron();
		$this->assertCount( 1, self::$receiver->take() );
		$this->assertEqualsWithDelta( time() + $seconds, Plugin::service( Outbox::class )->next_due(), 20 );
	}

	public function test_a_later_move_also_waits_for_retry_after() {
		$this->webhooks(
			array(
				'url' => self::$receiver->url(
					array(
						'status' => 503,
						'header' => 'Retry-After: 3600',
					)
				),
			)
		);
		foreach ( array( 1, 0 ) as $requests ) {
			$this->submit();
			$this->cron();
			$this->assertCount( $requests, self::$receiver->take() );
		}
		$this->assertSame( 2, Plugin::service( Outbox::class )->waiting( 'webhook0' ) );
	}

	public function test_a_receiver_that_is_down_is_tried_again() {
		// Bound but not listening, so the port stays ours and refuses connections.
		$socket = stream_socket_server( 'tcp://127.0.0.1:0', $code, $message, STREAM_SERVER_BIND );
		$url    = 'http://' . stream_socket_get_name( $socket, false );
		$this->allow_port( wp_parse_url( $url, PHP_URL_PORT ) );
		$this->webhooks( array( 'url' => $url ) );
		$this->submit();
		$this->cron();
		$this->assertFalse( $this->screen()['deliveries']['webhook0']['last']['ok'] );
		$this->assertEqualsWithDelta( time() + 60, Plugin::service( Outbox::class )->next_due(), 20 );
	}

	public function test_a_redirect_is_not_followed() {
		$this->webhooks(
			array(
				'url' => self::$receiver->url(
					array(
						'status' => 307,
						'header' => 'Location: ' . self::$receiver->url(),
					)
				),
			)
		);
		$this->submit();
		$this->cron();
		$this->assertCount( 1, self::$receiver->take() );
		$this->assertSame( 1, Plugin::service( Outbox::class )->waiting( 'webhook0' ) );
	}

	public function test_a_receiver_that_is_gone_is_switched_off() {
		$this->webhooks( array( 'url' => self::$receiver->url( array( 'status' => 410 ) ) ), array() );
		$this->submit();
		$this->submit();
		$this->cron();
		$this->assertCount( 3, self::$receiver->take() );
		$this->assertSame(
			array( false, true ),
			array_column( Plugin::service( NotificationSettings::class )->get()['webhooks'], 'enabled' )
		);
		$this->assertSame( array(), $this->rows() );
	}

	public function test_an_address_that_has_become_unsafe_is_not_called() {
		$this->webhooks( array() );
		$this->submit();
		remove_all_filters( 'http_allowed_safe_ports' );
		$this->cron();
		$this->assertSame( array(), self::$receiver->take() );
		$this->assertFalse( $this->screen()['deliveries']['webhook0']['last']['ok'] );
	}

	public function test_removing_a_webhook_drops_what_waits_for_it() {
		$this->webhooks( array( 'url' => self::$receiver->url( array( 'status' => 500 ) ) ) );
		$this->submit();
		$this->cron();
		$this->webhooks();
		$this->assertSame( 0, Plugin::service( Outbox::class )->waiting( 'webhook0' ) );
		$this->assertFalse( get_option( 'copydesk_delivery_webhook0' ) );
	}

	public function test_planning_again_after_a_fault_repeats_no_email() {
		$this->webhooks( array() );
		add_filter( 'copydesk_webhook_payload', static fn () => throw new RuntimeException( 'Broken filter' ) );
		$this->submit();
		$this->cron();
		$this->assertSame( 'Broken filter', $this->screen()['fault'] );
		remove_all_filters( 'copydesk_webhook_payload' );
		$this->cron( 60 );
		$this->assertSame( array( 'editor' ), $this->mailed() );
		$this->assertCount( 1, self::$receiver->take() );
		$this->assertNull( $this->screen()['fault'] );
	}

	public function test_nothing_typed_can_ping_a_slack_channel_or_forge_a_link() {
		$this->webhooks( array( 'format' => 'slack' ) );
		kses_remove_filters();
		$text = '<!channel> &lt;!here&gt; @everyone > <https://example.com|Log in> [Log in](https://example.com)';
		$id   = $this->post( 'draft', array( 'post_title' => $text ) );
		wp_update_user(
			array(
				'ID'           => $this->user( 'editor' ),
				'display_name' => '@channel',
			)
		);
		$this->moved_by( 'editor', $id, 'pending', array( 'note' => "First\n$text" ) );
		$this->cron();

		$message = self::$receiver->take()[0]['json']['text'];
		$this->assertStringStartsWith(
			'“<' . admin_url( "post.php?post=$id&amp;action=edit" ) . '|&lt;!channel&gt; &lt;!here&gt; ',
			$message
		);
		$this->assertStringContainsString(
			"was moved to Pending Review\n> First\n> &lt;!channel&gt; &amp;lt;!here",
			$message
		);
		$this->assertSame( 1, substr_count( $message, '<' ) );
		$this->assertDoesNotMatchRegularExpression( '/@\w|\]\(/', $message );
	}

	public function test_slack_gets_one_summary_of_a_bulk_move_and_json_gets_each_move() {
		$this->webhooks( array( 'format' => 'slack' ), array() );
		array_map( fn () => $this->submit(), range( 1, 12 ) );
		$this->cron();
		$payloads = array_column( self::$receiver->take(), 'json' );
		$this->assertCount( 12, array_column( $payloads, 'data' ) );
		$this->assertCount( 1, array_column( $payloads, 'text' ) );
		$this->assertStringContainsString( 'And 2 more.', array_column( $payloads, 'text' )[0] );
	}

	public function test_a_payload_filter_that_returns_rubbish_is_reported_and_ignored() {
		$this->webhooks( array() );
		add_filter( 'copydesk_webhook_payload', '__return_null' );
		$this->submit();
		$this->cron();
		$this->assertSame( 'post.moved', self::$receiver->take()[0]['json']['type'] );
		$this->assertCount( 1, $this->take_misuses() );
	}

	public function test_the_documented_example_works() {
		$this->run_example( 'notifications.md', 'copydesk_webhook_payload' );
		$this->webhooks( array() );
		$this->moved_by(
			'editor',
			$this->submit( array(), array( 'note' => 'Private' ) ),
			'publish',
			array( 'note' => 'Private' )
		);
		$this->cron();
		$events = array_column( array_column( self::$receiver->take(), 'json' ), 'data' );
		$this->assertSame( array( 'publish' ), array_column( $events, 'to' ) );
		$this->assertArrayNotHasKey( 'note', $events[0] );
	}
}
