<?php

namespace Copydesk\Features\Preview;

/**
 * The random strings that identify a link or a reader. Only their hashes are stored.
 *
 * @internal
 */
final class PreviewToken {
	public const PATTERN = '^[A-Za-z0-9_-]{32,128}$';

	public static function make(): string {
		return bin2hex( random_bytes( 20 ) );
	}

	/** Unsalted, as a secret is too long to guess, and links must outlive a change of the site's salts. */
	public static function hash( string $secret ): string {
		return hash( 'sha256', $secret );
	}

	/** A value from a request, if it has a secret's form. */
	public static function read( mixed $value ): ?string {
		return is_string( $value ) && preg_match( '/' . self::PATTERN . '/D', $value ) ? $value : null;
	}
}
