<?php

namespace Copydesk\Features\Import;

/**
 * Reads what is remembered of imports.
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
					ImportRecord::option( $source )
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
}
