<?php

namespace Copydesk\Settings;

use WP_Error;

/**
 * Stores the settings document.
 *
 * @phpstan-import-type Document from Schema
 *
 * @internal
 */
final class Writer {
	/** A missing option would cost a query on every request. */
	public static function install(): void {
		add_option( Settings::OPTION, Defaults::document(), '', true );
	}

	/**
	 * @return Document|WP_Error What was stored, or why nothing was.
	 */
	public static function save( mixed $input ): array|WP_Error {
		$document = Validator::parse( $input );
		if ( ! is_wp_error( $document ) ) {
			update_option( Settings::OPTION, $document, true );
		}
		return $document;
	}
}
