<?php

namespace Copydesk\Features\Notifications\Delivery;

use Copydesk\Features\Notifications\DeliveryResults;
use Copydesk\Features\Notifications\Email\Mailer;
use Copydesk\Features\Notifications\NotificationSettings;
use Copydesk\Features\Notifications\Queue\Outbox;
use Copydesk\Features\Notifications\Queue\OutboxJob;
use Copydesk\Features\Notifications\Webhooks\WebhookInput;
use Copydesk\Features\Notifications\Webhooks\WebhookSender;
use WP_Error;
use WP_REST_Request;

/**
 * /copydesk/v1/notifications, for the settings screen.
 *
 * @internal
 */
final class NotificationRoutes {
	/** Work that is this late means that WP-Cron is not running. */
	private const STALLED = 15 * MINUTE_IN_SECONDS;

	public function __construct(
		private readonly Backlog $backlog,
		private readonly DeliveryResults $delivery_results,
		private readonly Mailer $mailer,
		private readonly NotificationSettings $notification_settings,
		private readonly Outbox $outbox,
		private readonly WebhookInput $webhook_input,
		private readonly WebhookSender $webhook_sender,
	) {}

	public function register(): void {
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
					'callback'            => array( $this, 'read' ),
				),
				array(
					'methods'             => 'PUT',
					'permission_callback' => $allowed,
					'callback'            => array( $this, 'write' ),
					'args'                => array(
						'revision' => array( 'type' => 'string' ),
						'email'    => $required( 'boolean' ),
						'comments' => array( 'type' => 'boolean' ),
						'reminder' => $required( 'boolean' ),
						'webhooks' => $required( 'array' ) + array(
							'items'    => NotificationSettings::webhook_schema(),
							'maxItems' => NotificationSettings::MAX_WEBHOOKS,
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
				'callback'            => array( $this, 'test' ),
				'args'                => array( 'target' => $required( 'string' ) ),
			)
		);
	}

	/**
	 * @return array<string, mixed>
	 */
	public function read(): array {
		$config     = $this->notification_settings->get();
		$deliveries = array();
		foreach ( array_merge( array( OutboxJob::EMAIL ), array_column( $config['webhooks'], 'id' ) ) as $lane ) {
			$deliveries[ $lane ] = array(
				'last'    => $this->delivery_results->get( $lane ),
				'waiting' => $this->outbox->waiting( $lane ),
			);
		}
		$planned = $this->delivery_results->get( OutboxJob::PLANNING );
		return array(
			'settings'     => $config,
			'revision'     => $this->notification_settings->revision(),
			'max_webhooks' => NotificationSettings::MAX_WEBHOOKS,
			'deliveries'   => $deliveries,
			'stalled'      => ( $this->backlog->next_work() ?? PHP_INT_MAX ) < time() - self::STALLED,
			'fault'        => $planned && ! $planned['ok'] ? $planned['message'] : null,
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function write( WP_REST_Request $request ): array|WP_Error {
		if ( isset( $request['revision'] ) && $this->notification_settings->revision() !== $request['revision'] ) {
			return new WP_Error(
				'copydesk_notifications_changed',
				__( 'The notification settings were changed elsewhere after you opened them.', 'copydesk' ),
				array( 'status' => 409 )
			);
		}
		$webhooks = $this->webhook_input->accept( $request['webhooks'] );
		if ( is_wp_error( $webhooks ) ) {
			return $webhooks;
		}
		$saved = $this->notification_settings->save(
			array(
				'email'    => $request['email'],
				'comments' => $request['comments'] ?? $this->notification_settings->get()['comments'],
				'reminder' => $request['reminder'],
				'webhooks' => $webhooks,
			)
		);
		return $saved
			? $this->read()
			: new WP_Error(
				'copydesk_not_saved',
				__( 'The database did not store the settings. Try again.', 'copydesk' ),
				array( 'status' => 500 )
			);
	}

	/**
	 * Sends at once, and not through the outbox, as the administrator is waiting for the result.
	 *
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function test( WP_REST_Request $request ): array|WP_Error {
		$lane    = $request['target'];
		$webhook = $this->notification_settings->webhook( $lane );
		if ( null === $webhook && OutboxJob::EMAIL !== $lane ) {
			return new WP_Error(
				'copydesk_no_webhook',
				__( 'There is no such webhook. It may have been removed.', 'copydesk' ),
				array( 'status' => 404 )
			);
		}
		$this->delivery_results->record(
			$lane,
			$webhook ? $this->webhook_sender->test( $webhook ) : $this->mailer->test( wp_get_current_user() ),
			true
		);
		return $this->read();
	}
}
