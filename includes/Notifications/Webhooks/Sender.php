<?php

namespace Copydesk\Notifications\Webhooks;

use Copydesk\Notifications\Config;
use Copydesk\Notifications\Queue\Job;
use Copydesk\Notifications\Queue\Outcome;
use Copydesk\Plugin;

/**
 * Posts to a webhook, signed as the Standard Webhooks specification describes.
 *
 * @phpstan-import-type Webhook from Config
 *
 * @internal
 */
final class Sender {
	private const TIMEOUT = 15;

	public static function send( Job $job ): ?Outcome {
		$webhook = Config::webhook( $job->lane );
		return $webhook && $webhook['enabled'] ? self::post( $webhook, $job->uid, $job->data ) : null;
	}

	/**
	 * @param Webhook $webhook
	 */
	public static function test( array $webhook ): Outcome {
		// In the language that cron will write in, and not the administrator's own.
		$switched = switch_to_locale( get_locale() );
		$body     = Payloads::test( $webhook );
		if ( $switched ) {
			restore_previous_locale();
		}
		return self::post( $webhook, Job::new_uid(), $body );
	}

	/**
	 * @param Webhook $webhook
	 */
	private static function post( array $webhook, string $uid, string $body ): Outcome {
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
					'webhook-signature' => Secret::sign( $webhook['secret'], "$id.$time.$body" ),
				),
				'user-agent'          => 'Copydesk/' . Plugin::VERSION,
				'timeout'             => self::TIMEOUT,
				// A redirect would hand unpublished titles to an address that no administrator chose.
				'redirection'         => 0,
				'limit_response_size' => 4 * KB_IN_BYTES,
			)
		);
		if ( is_wp_error( $response ) ) {
			return new Outcome( false, $response->get_error_message() );
		}

		$code = (int) wp_remote_retrieve_response_code( $response );
		if ( 410 === $code ) {
			Config::switch_off( $webhook['id'] );
			return new Outcome( false, __( 'The receiver answered 410 Gone, so this webhook was switched off.', 'copydesk' ) );
		}
		return new Outcome(
			$code >= 200 && $code < 300,
			/* translators: %s: An HTTP status, such as "404 Not Found". */
			sprintf( __( 'The receiver answered %s.', 'copydesk' ), trim( "$code " . get_status_header_desc( $code ) ) ),
			self::retry_after( current( (array) wp_remote_retrieve_header( $response, 'retry-after' ) ) )
		);
	}

	/** The header holds seconds or a date. */
	private static function retry_after( mixed $header ): int {
		$header  = trim( (string) $header );
		$seconds = is_numeric( $header ) ? (float) $header : (int) strtotime( $header ) - time();
		return (int) max( 0, min( $seconds, DAY_IN_SECONDS ) );
	}
}
