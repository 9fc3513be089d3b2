<?php

namespace Copydesk\Tests\Features\Notifications;

use Copydesk\Features\Notifications\NotificationSettings;
use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use PHPUnit\Framework\Attributes\TestWith;

final class RoutesTest extends WebhookCase {
	#[TestWith( array( null, 401 ) )]
	#[TestWith( array( 'subscriber', 403 ) )]
	#[TestWith( array( 'contributor', 403 ) )]
	#[TestWith( array( 'author', 403 ) )]
	#[TestWith( array( 'editor', 403 ) )]
	public function test_only_administrators_get_in( $login, $status ) {
		$this->webhooks( array() );
		$stored = Plugin::service( NotificationSettings::class )->get();
		$this->act_as( $login );
		$this->assertSame( $status, $this->rest( 'GET', '/copydesk/v1/notifications' )->get_status() );
		$this->assertSame(
			$status,
			$this->rest( 'PUT', '/copydesk/v1/notifications', array( 'webhooks' => array() ) + $stored )->get_status()
		);
		$this->assertSame(
			$status,
			$this->rest( 'POST', '/copydesk/v1/notifications/test', array( 'target' => 'webhook0' ) )->get_status()
		);
		$this->assertSame( $stored, Plugin::service( NotificationSettings::class )->get() );
		$this->assertSame( array(), self::$receiver->take() );
	}

	public function test_the_url_and_secret_are_neither_autoloaded_nor_in_the_settings_document() {
		$this->webhooks( array() );
		$stored = get_option( NotificationSettings::OPTION );
		$this->assertSame( 2, $stored['version'] );
		$this->assertMatchesRegularExpression( '~^whsec_[\w+/]{43}=$~', $stored['webhooks'][0]['secret'] );
		wp_cache_flush();
		$this->assertDoesNotMatchRegularExpression(
			'~whsec_|/hook\?~',
			wp_json_encode(
				array( wp_load_alloptions(), Plugin::service( Settings::class )->get() ),
				JSON_UNESCAPED_SLASHES
			)
		);
	}

	#[TestWith( array( 'url', '' ) )]
	#[TestWith( array( 'url', '127.0.0.1:PORT/hook' ) )]
	#[TestWith( array( 'url', 'ftp://127.0.0.1:PORT/' ) )]
	#[TestWith( array( 'url', 'http://127.0.0.1:PORT/a b' ) )]
	#[TestWith( array( 'url', 'http://me:word@127.0.0.1:PORT/' ) )]
	#[TestWith( array( 'secret', 'password' ) )]
	#[TestWith( array( 'secret', 'whsec_c2hvcnQ=' ) )]
	#[TestWith( array( 'id', 'webhook0' ) )]
	public function test_a_bad_value_is_named_and_nothing_is_saved( $field, $value ) {
		$response = $this->put( array(), array( $field => str_replace( 'PORT', self::$receiver->port, $value ) ) );
		$this->assertSame( 400, $response->get_status() );
		$this->assertSame( $field, $response->get_data()['data']['field'] );
		$this->assertFalse( get_option( NotificationSettings::OPTION ) );
	}

	public function test_what_the_schema_forbids_is_refused() {
		foreach ( array(
			array( 'id' => 'email' ),
			array( 'format' => 'xml' ),
			array( 'url' => array() ),
			array( 'name' => str_repeat( 'x', 101 ) ),
		) as $webhook ) {
			$this->assertSame( 400, $this->put( $webhook )->get_status() );
		}
		$this->assertSame( 400, $this->put( ...array_fill( 0, 11, array() ) )->get_status() );
		$this->assertFalse( get_option( NotificationSettings::OPTION ) );
	}

	public function test_an_unsafe_address_is_refused_unless_it_was_stored_before() {
		$this->webhooks( array() );
		remove_all_filters( 'http_allowed_safe_ports' );
		$this->webhooks( array( 'name' => 'Renamed' ) );
		$this->assertStringContainsString(
			'WordPress will not call this URL',
			$this->put( array(), array() )->get_data()['message']
		);
	}

	public function test_a_stale_screen_cannot_overwrite_newer_settings() {
		$seen = $this->screen();
		$this->webhooks( array() );
		$this->assertSame(
			409,
			$this->rest(
				'PUT',
				'/copydesk/v1/notifications',
				array( 'revision' => $seen['revision'] ) + $seen['settings']
			)->get_status()
		);
		$this->assertCount( 1, Plugin::service( NotificationSettings::class )->get()['webhooks'] );
	}

	public function test_a_damaged_option_reads_as_the_defaults() {
		foreach ( array( 'rubbish', array( 'webhooks' => array( 5, array( 'id' => 'webhook0' ) ) ) ) as $stored ) {
			update_option( NotificationSettings::OPTION, $stored );
			$this->assertSame(
				array(
					'email'    => true,
					'comments' => true,
					'reminder' => true,
					'webhooks' => array(),
				),
				$this->screen()['settings']
			);
		}
	}

	public function test_a_test_is_sent_at_once_and_becomes_the_last_result() {
		$this->webhooks(
			array(),
			array(
				'format' => 'slack',
				'url'    => self::$receiver->url( array( 'status' => 404 ) ),
			)
		);
		$statuses = array_map(
			fn ( $target ) =>
				$this->rest( 'POST', '/copydesk/v1/notifications/test', array( 'target' => $target ) )->get_status(),
			array( 'email', 'webhook0', 'webhook1', 'unknown' )
		);
		$this->assertSame( array( 200, 200, 200, 404 ), $statuses );

		list( $json, $slack ) = array_column( self::$receiver->take(), 'json' );
		$this->assertSame( 'test', $json['type'] );
		$this->assertStringStartsWith( 'A test from Copydesk', $slack['text'] );
		$this->assertSame( array( 'admin' ), $this->mailed() );
		$this->assertSame(
			array( true, true, false ),
			array_column( array_column( $this->screen()['deliveries'], 'last' ), 'ok' )
		);
		$this->assertSame( array(), $this->rows() );
	}
}
