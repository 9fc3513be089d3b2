<?php

namespace Copydesk\Screens\Calendar\Feed;

/**
 * Writes the format of RFC 5545.
 *
 * @internal
 */
final class ICalendar {
	private const MAX_OCTETS = 75;

	/**
	 * @param array<string, string> $properties Values as they are to be written, by name and parameters.
	 *                                          Empty ones are left out.
	 * @param string                $children   Components inside this one.
	 */
	public static function component( string $name, array $properties, string $children = '' ): string {
		$lines = '';
		foreach ( $properties as $property => $value ) {
			$lines .= '' === $value ? '' : self::fold( "$property:$value" );
		}
		return "BEGIN:$name\r\n$lines{$children}END:$name\r\n";
	}

	/** Any text as a TEXT value. */
	public static function text( string $text ): string {
		// The format has no way to write other control characters.
		$text = (string) preg_replace( '/[\x00-\x08\x0B\x0C\x0E-\x1F\x7F]/', '', wp_check_invalid_utf8( $text, true ) );
		return (string) preg_replace( '/\r\n|[\r\n]/', '\\\\n', addcslashes( $text, '\\;,' ) );
	}

	public static function moment( int $timestamp ): string {
		return gmdate( 'Ymd\THis\Z', $timestamp );
	}

	/**
	 * @param string $date `YYYY-MM-DD`.
	 */
	public static function date( string $date ): string {
		return str_replace( '-', '', $date );
	}

	/** Lines are measured in octets, and must not break inside a character. */
	private static function fold( string $line ): string {
		$folded = '';
		$room   = self::MAX_OCTETS;
		while ( isset( $line[ $room ] ) ) {
			$cut = $room;
			while ( $cut > 1 && 0x80 === ( ord( $line[ $cut ] ) & 0xC0 ) ) {
				--$cut;
			}
			$folded .= substr( $line, 0, $cut ) . "\r\n ";
			$line    = substr( $line, $cut );
			$room    = self::MAX_OCTETS - 1;
		}
		return "$folded$line\r\n";
	}
}
