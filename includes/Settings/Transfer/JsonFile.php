<?php

namespace Copydesk\Settings\Transfer;

use Copydesk\Settings\SettingsSchema;
use WP_Error;

/**
 * Reads a JSON file as editors save it: in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
 *
 * @internal
 */
final class JsonFile {
	/** JSON starts with ASCII, so without a mark the zero bytes tell the encoding. */
	private const ENCODINGS = array(
		'UTF-32LE' => '/^(\xFF\xFE|[^\0]\0)\0\0/',
		'UTF-32BE' => '/^\0\0(\xFE\xFF|\0[^\0])/',
		'UTF-16LE' => '/^(\xFF\xFE|[^\0]\0)/',
		'UTF-16BE' => '/^(\xFE\xFF|\0[^\0])/',
	);

	/**
	 * @return array<mixed>|WP_Error
	 */
	public static function decode( string $bytes ): array|WP_Error {
		if ( strlen( $bytes ) > SettingsSchema::MAX_BYTES ) {
			return self::error( __( 'The file is larger than the limit of 1 MB.', 'copydesk' ) );
		}
		$text = self::to_utf8( $bytes );
		if ( ! preg_match( '//u', $text ) ) {
			// A legacy code page cannot be told from another, and a wrong guess would garble labels.
			$line = (int) array_key_first(
				array_filter(
					(array) preg_split( '/\r\n?|\n/', $text ),
					static fn ( mixed $line ): bool => ! preg_match( '//u', (string) $line )
				)
			);
			return self::error(
				sprintf(
					/* translators: %s: A line number. */
					__( 'Line %s of the file is not Unicode text. Save the file again with the encoding UTF-8.', 'copydesk' ),
					$line + 1
				)
			);
		}
		$text = rtrim( (string) preg_replace( '/^\x{FEFF}+/u', '', $text ), " \t\r\n\0\x1A" );
		if ( '' === $text ) {
			return self::error( __( 'The file is empty.', 'copydesk' ) );
		}
		$data = json_decode( $text, true, JsonSyntax::MAX_DEPTH );
		if ( JSON_ERROR_NONE !== json_last_error() ) {
			return self::error(
				sprintf(
					/* translators: 1: An error message, in English. 2: A line number. */
					__( 'The file is not valid JSON (%1$s) at line %2$s. Look there for a stray or missing comma, bracket or quotation mark.', 'copydesk' ),
					json_last_error_msg(),
					JsonSyntax::line_of_error( $text )
				)
			);
		}
		if ( ! is_array( $data ) || ! isset( $data['version'] ) ) {
			return self::error(
				__( 'The file holds no Copydesk settings. Choose a file that Copydesk exported.', 'copydesk' )
			);
		}
		return $data;
	}

	private static function to_utf8( string $bytes ): string {
		foreach ( self::ENCODINGS as $encoding => $start ) {
			if ( ! preg_match( $start, $bytes ) ) {
				continue;
			}
			if ( function_exists( 'mb_convert_encoding' ) ) {
				return mb_check_encoding( $bytes, $encoding )
					? (string) mb_convert_encoding( $bytes, 'UTF-8', $encoding )
					: $bytes;
			}
			// phpcs:ignore WordPress.PHP.NoSilencedErrors -- Broken text is reported by the caller.
			$text = function_exists( 'iconv' ) ? @iconv( $encoding, 'UTF-8', $bytes ) : false;
			return false === $text ? $bytes : $text;
		}
		return $bytes;
	}

	private static function error( string $message ): WP_Error {
		return new WP_Error( 'copydesk_invalid_file', $message, array( 'status' => 400 ) );
	}
}
