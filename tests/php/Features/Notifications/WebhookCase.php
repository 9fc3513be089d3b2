<?php

namespace Copydesk\Tests\Features\Notifications;

abstract class WebhookCase extends QueueCase {
	protected static Receiver $receiver;

	public static function setUpBeforeClass(): void {
		self::$receiver = new Receiver();
	}

	public static function tearDownAfterClass(): void {
		self::$receiver->stop();
	}

	protected function setUp(): void {
		parent::setUp();
		self::$receiver->take();
		$this->allow_port( self::$receiver->port );
	}

	protected function allow_port( $port ) {
		add_filter( 'http_allowed_safe_ports', static fn ( $ports ) => array_merge( $ports, array( $port ) ) );
	}

	/** Saves webhooks as the administrator. Each is given by what differs from a working JSON one. */
	protected function put( ...$webhooks ) {
		$this->act_as( 'admin' );
		foreach ( $webhooks as $position => &$webhook ) {
			$webhook += array(
				'id'      => "webhook$position",
				'name'    => 'Desk',
				'url'     => self::$receiver->url(),
				'format'  => 'json',
				'secret'  => '',
				'enabled' => true,
			);
		}
		return $this->rest(
			'PUT',
			'/copydesk/v1/notifications',
			array(
				'email'    => true,
				'reminder' => true,
				'webhooks' => $webhooks,
			)
		);
	}

	protected function webhooks( ...$webhooks ) {
		$response = $this->put( ...$webhooks );
		$this->assertSame( 200, $response->get_status(), wp_json_encode( $response->get_data() ) );
	}

	protected function screen() {
		$this->act_as( 'admin' );
		return $this->rest( 'GET', '/copydesk/v1/notifications' )->get_data();
	}
}
