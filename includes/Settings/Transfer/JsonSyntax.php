<?php

namespace Copydesk\Settings\Transfer;

/**
 * Finds where a text stops being JSON, which json_decode() does not say.
 *
 * @internal
 */
final class JsonSyntax {
	public const MAX_DEPTH = 16;

	private const TOKEN = '/\G[ \t\r\n]*+\K(?:[][{}:,]|"(?:[^"\\\\\x00-\x1F]++|\\\\.)*+"|[\w.+-]++)/';

	/** The line of the first mistake. For a missing or trailing comma, the line that the comma is about. */
	public static function line_of_error( string $text ): int {
		return 1 + (int) preg_match_all( '/\r\n?|\n/', substr( $text, 0, self::offset_of_error( $text ) ) );
	}

	private static function offset_of_error( string $text ): int {
		$closers  = array();
		$expected = 'value';
		$previous = '';
		$end      = 0;
		while ( preg_match( self::TOKEN, $text, $match, PREG_OFFSET_CAPTURE, $end ) ) {
			list( $token, $start ) = $match[0];

			$closer = end( $closers );
			if ( $token === $closer && ( 'comma' === $expected || in_array( $previous, array( '[', '{' ), true ) ) ) {
				array_pop( $closers );
				$expected = 'comma';
			} elseif ( 'value' === $expected && in_array( $token, array( '[', '{' ), true ) ) {
				if ( count( $closers ) >= self::MAX_DEPTH ) {
					return $start;
				}
				$closers[] = '[' === $token ? ']' : '}';
				$expected  = '[' === $token ? 'value' : 'key';
			} else {
				$next = self::after( $token, $expected, $closer );
				if ( null === $next ) {
					$is_about_comma = $token === $closer
						|| (
							'comma' === $expected && false !== $closer && ! in_array( $token, array( ']', '}' ), true )
						);
					return $is_about_comma ? $end : $start;
				}
				$expected = $next;
			}
			$previous = $token;
			$end      = $start + strlen( $token );
		}
		return $end + strspn( $text, " \t\r\n", $end );
	}

	/** What must follow a token that is no bracket. Null when the token cannot stand there. */
	private static function after( string $token, string $expected, string|false $closer ): ?string {
		return match ( true ) {
			'value' === $expected && ( 'null' === $token || null !== json_decode( $token ) ) => 'comma',
			'key' === $expected && is_string( json_decode( $token ) ) => 'colon',
			'colon' === $expected && ':' === $token => 'value',
			'comma' === $expected && ',' === $token && false !== $closer => ']' === $closer ? 'value' : 'key',
			default => null,
		};
	}
}
