<?php

namespace Copydesk\Platform;

/**
 * Keeps a read replica from deciding anything. HyperDB and LudicrousDB read from the primary only
 * those tables that the request has written, unless they are asked.
 *
 * @internal
 */
final class Primary {
	/**
	 * Sends the rest of this request's reads to the primary.
	 *
	 * @return bool Whether earlier ones may have gone to a replica.
	 */
	public static function read(): bool {
		global $wpdb;
		foreach ( array( 'send_reads_to_primaries', 'send_reads_to_masters' ) as $method ) {
			if ( method_exists( $wpdb, $method ) ) {
				$wpdb->$method();
				return true;
			}
		}
		return false;
	}

	/** Drops an autoloaded option from the cache, if what is there came from a replica that lags. */
	public static function refresh_option( string $name ): void {
		global $wpdb;
		self::read();
		$query = $wpdb->prepare( "SELECT option_value FROM $wpdb->options WHERE option_name = %s", $name );
		// phpcs:ignore WordPress.DB.PreparedSQL -- Prepared above.
		if ( ( wp_load_alloptions()[ $name ] ?? null ) !== $wpdb->get_var( $query ) ) {
			wp_cache_delete_multiple( array( 'alloptions', 'notoptions', $name ), 'options' );
		}
	}
}
