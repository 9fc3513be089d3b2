<?php

namespace Copydesk\Settings;

/**
 * Reads a settings option that is missing, or that Writer did not store.
 *
 * @phpstan-import-type Document from Schema
 *
 * @internal
 */
final class Recovery {
	/**
	 * @return Document The defaults, with Publish Guard on, when the value is corrupt.
	 */
	public static function read( mixed $stored ): array {
		$document = Validator::parse( $stored );
		return is_wp_error( $document ) ? Defaults::document() : $document;
	}

	public static function is_corrupt(): bool {
		$stored = get_option( Settings::OPTION );
		return false !== $stored && Settings::get() !== $stored && is_wp_error( Validator::parse( $stored ) );
	}
}
