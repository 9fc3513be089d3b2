<?php

namespace Copydesk\Notifications;

use Copydesk\Notifications\Email\Mailer;
use Copydesk\Notifications\Queue\Job;
use Copydesk\Notifications\Queue\Outbox;
use Copydesk\Notifications\Queue\Schedule;
use Copydesk\Notifications\Webhooks\Input;
use Copydesk\Notifications\Webhooks\Sender;
use WP_Error;
use WP_REST_Request;

/**
 * /copydesk/v1/notifications, for the settings screen.
 *
 * @internal
 */
final class Routes {
	/** Work that is this late means that WP-Cron is not running. */
	private const STALLED = 15 * MINUTE_IN_SECONDS;

	public static function register(): void {
		$allowed  = static fn (): bool => current_user_can( 'manage_options' );
		$required = static fn ( string $type ): array => array(
			'type'     => $type,
			'required' => true,
		);
		register_rest_route(
			'copydesk/v1',
			'/notifications',
			array(
				array(
					'methods'             => 'GET',
					'permission_callback' => $allowed,
					'callback'            => array( self::class, 'read' ),
				),
				array(
					'methods'             => 'PUT',
					'permission_callback' => $allowed,
					'callback'            => array( self::class, 'write' ),
					'args'                => array(
						'revision' => array( 'type' => 'string' ),
						'email'    => $required( 'boolean' ),
						'reminder' => $required( 'boolean' ),
						'webhooks' => $required( 'array' ) + array(
							'items'    => Config::webhook_schema(),
							'maxItems' => Config::MAX_WEBHOOKS,
						),
					),
				),
			)
		);
		register_rest_route(
			'copydesk/v1',
			'/notifications/test',
			array(
				'methods'             => 'POST',
				'permission_callback' => $allowed,
				'callback'            => array( self::class, 'test' ),
				'args'                => array( 'target' => $required( 'string' ) ),
			)
		);
	}

	/**
	 * @return array<string, mixed>
	 */
	public static function read(): array {
		$config     = Config::get();
		$deliveries = array();
		foreach ( array_merge( array( Job::EMAIL ), array_column( $config['webhooks'], 'id' ) ) as $lane ) {
			$deliveries[ $lane ] = array(
				'last'    => Results::get( $lane ),
				'waiting' => Outbox::waiting( $lane ),
			);
		}
		$planned = Results::get( Job::PLANNING );
		return array(
			'settings'     => $config,
			'revision'     => Config::revision(),
			'max_webhooks' => Config::MAX_WEBHOOKS,
			'deliveries'   => $deliveries,
			'stalled'      => ( Schedule::next_work() ?? PHP_INT_MAX ) < time() - self::STALLED,
			'fault'        => $planned && ! $planned['ok'] ? $planned['message'] : null,
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public static function write( WP_REST_Request $request ): array|WP_Error {
		if ( isset( $request['revision'] ) && Config::revision() !== $request['revision'] ) {
			return new WP_Error( 'copydesk_notifications_changed', __( 'The notification settings were changed elsewhere after you opened them.', 'copydesk' ), array( 'status' => 409 ) );
		}
		$webhooks = Input::accept( $request['webhooks'] );
		if ( is_wp_error( $webhooks ) ) {
			return $webhooks;
		}
		$saved = Config::save(
			array(
				'email'    => $request['email'],
				'reminder' => $request['reminder'],
				'webhooks' => $webhooks,
			)
		);
		return $saved ? self::read() : new WP_Error( 'copydesk_not_saved', __( 'The database did not store the settings. Try again.', 'copydesk' ), array( 'status' => 500 ) );
	}

	/**
	 * Sends at once, and not through the outbox, as the administrator is waiting for the result.
	 *
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public static function test( WP_REST_Request $request ): array|WP_Error {
		$lane    = $request['target'];
		$webhook = Config::webhook( $lane );
		if ( null === $webhook && Job::EMAIL !== $lane ) {
			return new WP_Error( 'copydesk_no_webhook', __( 'There is no such webhook. It may have been removed.', 'copydesk' ), array( 'status' => 404 ) );
		}
		Results::record( $lane, $webhook ? Sender::test( $webhook ) : Mailer::test( wp_get_current_user() ), true );
		return self::read();
	}
}
