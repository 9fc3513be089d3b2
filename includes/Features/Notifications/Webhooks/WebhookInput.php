<?php

namespace Copydesk\Features\Notifications\Webhooks;

use Copydesk\Features\Notifications\NotificationSettings;
use WP_Error;

/**
 * Checks the webhooks that an administrator submits, beyond what their schema can say.
 *
 * @phpstan-import-type Webhook from NotificationSettings
 *
 * @internal
 */
final class WebhookInput {
	public function __construct( private readonly NotificationSettings $notification_settings ) {}

	/**
	 * @param array<array<string, mixed>> $submitted
	 * @return list<Webhook>|WP_Error The error's data names the `webhook` and its `field`.
	 */
	public function accept( array $submitted ): array|WP_Error {
		$webhooks = array();
		foreach ( $submitted as $given ) {
			$stored   = $this->notification_settings->webhook( $given['id'] );
			$events   = $given['events'] ?? $stored['events'] ?? array( 'moves' );
			$webhook  = array(
				'id'      => $given['id'],
				'name'    => trim( $given['name'] ),
				'url'     => trim( $given['url'] ),
				'format'  => $given['format'],
				'secret'  => '' === trim( $given['secret'] ) ? WebhookSecret::generate() : trim( $given['secret'] ),
				'enabled' => $given['enabled'],
				'events'  => array_values( array_intersect( NotificationSettings::EVENTS, $events ) ),
			);
			$problems = array_filter(
				array(
					'id'     => isset( $webhooks[ $webhook['id'] ] )
						? __( 'Two webhooks have the same ID.', 'copydesk' )
						: null,
					// A stored address is not looked up again: a receiver that is away must not stop other changes.
					'url'    => ( $stored['url'] ?? null ) === $webhook['url']
						? null
						: self::url_problem( $webhook['url'] ),
					'secret' => WebhookSecret::is_valid( $webhook['secret'] )
						? null
						: __( 'A secret is “whsec_” followed by 24 to 64 bytes in base64. Leave it empty to have one made.', 'copydesk' ),
				)
			);
			if ( array() !== $problems ) {
				return new WP_Error(
					'copydesk_invalid_webhook',
					current( $problems ),
					array(
						'status'  => 400,
						'webhook' => $webhook['id'],
						'field'   => key( $problems ),
					)
				);
			}
			$webhooks[ $webhook['id'] ] = $webhook;
		}
		return array_values( $webhooks );
	}

	private static function url_problem( string $url ): ?string {
		if ( 1 !== preg_match( '~^https?://[^\s/?#]\S*$~i', $url ) ) {
			return __( 'Enter a full URL that begins with https:// or http://.', 'copydesk' );
		}
		if ( null !== wp_parse_url( $url, PHP_URL_USER ) ) {
			return __( 'The URL cannot hold a user name or password.', 'copydesk' );
		}
		if ( false === wp_http_validate_url( $url ) ) {
			return __( 'WordPress will not call this URL. Its host must exist and be public, and its port must be 80, 443 or 8080.', 'copydesk' );
		}
		return null;
	}
}
