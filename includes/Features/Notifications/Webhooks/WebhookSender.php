<?php

namespace Copydesk\Features\Notifications\Webhooks;

use Copydesk\Features\Notifications\MessageText;
use Copydesk\Features\Notifications\NotificationSettings;
use Copydesk\Features\Notifications\Queue\DeliveryOutcome;
use Copydesk\Features\Notifications\Queue\OutboxJob;
use Copydesk\Platform\Package;

/**
 * Posts to a webhook, signed as the Standard Webhooks specification describes.
 *
 * @phpstan-import-type Webhook from NotificationSettings
 *
 * @internal
 */
final class WebhookSender {
	private const TIMEOUT = 15;

	private const MAX_REASON_LENGTH = 150;

	public function __construct( private readonly NotificationSettings $notification_settings ) {}

	public function send( OutboxJob $job ): ?DeliveryOutcome {
		$webhook = $this->notification_settings->webhook( $job->lane );
		return $webhook && $webhook['enabled'] ? $this->post( $webhook, $job->uid, $job->data ) : null;
	}

	/**
	 * @param Webhook $webhook
	 */
	public function test( array $webhook ): DeliveryOutcome {
		// In the language that cron will write in, and not the administrator's own.
		$switched = switch_to_locale( get_locale() );
		$body     = WebhookPayloads::test( $webhook );
		if ( $switched ) {
			restore_previous_locale();
		}
		return $this->post( $webhook, OutboxJob::new_uid(), $body );
	}

	/**
	 * @param Webhook $webhook
	 */
	private function post( array $webhook, string $uid, string $body ): DeliveryOutcome {
		$id       = "msg_$uid";
		$time     = (string) time();
		$response = wp_safe_remote_post(
			$webhook['url'],
			array(
				'body'                => $body,
				'headers'             => array(
					'Content-Type'      => 'application/json',
					'webhook-id'        => $id,
					'webhook-timestamp' => $time,
					'webhook-signature' => WebhookSecret::sign( $webhook['secret'], "$id.$time.$body" ),
				),
				'user-agent'          => 'Copydesk/' . Package::VERSION,
				'timeout'             => self::TIMEOUT,
				// A redirect would hand unpublished titles to an address that no administrator chose.
				'redirection'         => 0,
				'limit_response_size' => 4 * KB_IN_BYTES,
			)
		);
		if ( is_wp_error( $response ) ) {
			return new DeliveryOutcome( false, $response->get_error_message() );
		}

		$code = (int) wp_remote_retrieve_response_code( $response );
		if ( 410 === $code ) {
			$this->notification_settings->switch_off( $webhook['id'] );
			return new DeliveryOutcome(
				false,
				__( 'The receiver answered 410 Gone, so this webhook was switched off.', 'copydesk' ),
				gone: true
			);
		}
		$ok     = $code >= 200 && $code < 300;
		$status = trim( "$code " . get_status_header_desc( $code ) );
		$reason = $ok ? '' : self::reason( wp_remote_retrieve_body( $response ), $webhook['url'] );
		return new DeliveryOutcome(
			$ok,
			'' === $reason
				/* translators: %s: An HTTP status, such as "404 Not Found". */
				? sprintf( __( 'The receiver answered %s.', 'copydesk' ), $status )
				/* translators: 1: An HTTP status, such as "404 Not Found". 2: The receiver's own words. */
				: sprintf( __( 'The receiver answered %1$s: %2$s', 'copydesk' ), $status, $reason ),
			self::retry_after( current( (array) wp_remote_retrieve_header( $response, 'retry-after' ) ) )
		);
	}

	/** A short answer such as Slack's `channel_is_archived`. A web page is none, and the address is a secret. */
	private static function reason( string $body, string $url ): string {
		$path = (string) wp_parse_url( $url, PHP_URL_PATH );
		$text = MessageText::line( strlen( $path ) > 1 ? str_replace( $path, '/…', $body ) : $body );
		return str_starts_with( $text, '<' ) ? '' : MessageText::shorten( $text, self::MAX_REASON_LENGTH );
	}

	/** The header holds seconds or a date. */
	private static function retry_after( mixed $header ): int {
		$header  = trim( (string) $header );
		$seconds = is_numeric( $header ) ? (float) $header : (int) strtotime( $header ) - time();
		return (int) max( 0, min( $seconds, DAY_IN_SECONDS ) );
	}
}
