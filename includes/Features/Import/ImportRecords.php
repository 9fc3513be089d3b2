<?php

namespace Copydesk\Features\Import;

/**
 * Stores what is remembered of imports.
 *
 * @internal
 */
final class ImportRecords {
	/** Read past the caches, as another request may be copying too. */
	public function of( ImportSource $source ): ?ImportRecord {
		global $wpdb;
		$stored = maybe_unserialize(
			(string) $wpdb->get_var(
				$wpdb->prepare(
					"SELECT option_value FROM $wpdb->options WHERE option_name = %s",
					self::option( $source )
				)
			)
		);
		if (
			! is_array( $stored ) || ! is_array( $stored['jobs'] ?? null ) || ! is_array( $stored['notes'] ?? null )
		) {
			return null;
		}
		return new ImportRecord(
			$source,
			(int) ( $stored['time'] ?? 0 ),
			(int) ( $stored['total'] ?? 0 ),
			array_values( $stored['notes'] ),
			array_values( $stored['jobs'] )
		);
	}

	public function save( ImportRecord $record ): bool {
		global $wpdb;
		return false !== $wpdb->query(
			$wpdb->prepare(
				"INSERT INTO $wpdb->options (option_name, option_value, autoload) VALUES (%s, %s, 'off')
				ON DUPLICATE KEY UPDATE option_value = VALUES(option_value)",
				self::option( $record->source ),
				maybe_serialize( array_diff_key( get_object_vars( $record ), array( 'source' => true ) ) )
			)
		);
	}

	private static function option( ImportSource $source ): string {
		return 'copydesk_import_' . strtr( $source->value, '-', '_' );
	}
}
