<?php

namespace Copydesk\Settings;

/**
 * Reads the settings document.
 *
 * @phpstan-import-type Document from Schema
 *
 * @internal
 */
final class Settings {
	public const OPTION = 'copydesk_settings';

	private static mixed $stored = null;

	/** @var Document|null */
	private static ?array $document = null;

	/**
	 * Always whole and valid, whatever is stored.
	 *
	 * @return Document
	 */
	public static function get(): array {
		$stored = get_option( self::OPTION );
		if ( null === self::$document || $stored !== self::$stored ) {
			self::$stored = $stored;
			// A matching checksum means that Writer validated this, which spares every request the schema.
			$is_valid       = is_array( $stored ) && ( $stored['revision'] ?? '' ) === self::revision( $stored );
			self::$document = $is_valid ? LaterKeys::fill( $stored ) : Recovery::read( $stored );
		}
		return self::$document;
	}

	/**
	 * @param array<mixed> $document
	 */
	public static function revision( array $document ): string {
		unset( $document['revision'] );
		return md5( (string) wp_json_encode( $document ) );
	}
}
