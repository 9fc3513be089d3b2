<?php

namespace Copydesk\Features\Notifications\Webhooks;

// phpcs:disable WordPress.PHP.DiscouragedPHPFunctions -- The specification asks for base64.

/**
 * A Standard Webhooks signing secret: `whsec_`, then 24 to 64 bytes in base64.
 *
 * @internal
 */
final class WebhookSecret {
	private const PREFIX = 'whsec_';

	public static function generate(): string {
		return self::PREFIX . base64_encode( random_bytes( 32 ) );
	}

	public static function is_valid( string $secret ): bool {
		$key = self::key( $secret );
		return self::PREFIX . base64_encode( $key ) === $secret && strlen( $key ) >= 24 && strlen( $key ) <= 64;
	}

	public static function sign( string $secret, string $content ): string {
		return 'v1,' . base64_encode( hash_hmac( 'sha256', $content, self::key( $secret ), true ) );
	}

	private static function key( string $secret ): string {
		return (string) base64_decode( substr( $secret, strlen( self::PREFIX ) ), true );
	}
}
