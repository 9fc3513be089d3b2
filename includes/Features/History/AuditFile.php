<?php

namespace Copydesk\Features\History;

use Generator;

/**
 * Writes an audit trail a line at a time.
 *
 * @internal
 */
final class AuditFile {
	/**
	 * @param iterable<array<string, int|string>> $lines
	 * @return Generator<int, string>
	 */
	public static function csv( iterable $lines ): Generator {
		yield implode( ',', AuditTrail::COLUMNS ) . "\r\n";
		foreach ( $lines as $line ) {
			yield implode( ',', array_map( self::cell( ... ), $line ) ) . "\r\n";
		}
	}

	/**
	 * @param iterable<array<string, mixed>> $lines
	 * @return Generator<int, string>
	 */
	public static function json( iterable $lines ): Generator {
		yield '[';
		$separator = "\n";
		foreach ( $lines as $line ) {
			yield $separator . wp_json_encode( $line, JSON_UNESCAPED_SLASHES );
			$separator = ",\n";
		}
		yield "\n]\n";
	}

	private static function cell( int|string $value ): string {
		// Control characters are for terminals, not for people.
		$text = (string) preg_replace( '/[\x00-\x08\x0B\x0C\x0E-\x1F\x7F]|\xC2[\x80-\x9F]/', ' ', (string) $value );
		// A spreadsheet runs a cell that starts like a formula. Where it splits at semicolons or tabs,
		// it may not see our quotes, and a cell then starts after one of those or after a line break.
		$text = (string) preg_replace( '/^(?=[\t\r])|(?:^|[;\t\r\n])\K(?=[ "]*(?:[=+@-]|＝|＋|－|＠))/', "'", $text );
		return strpbrk( $text, "\",;\t\r\n" ) ? '"' . str_replace( '"', '""', $text ) . '"' : $text;
	}
}
