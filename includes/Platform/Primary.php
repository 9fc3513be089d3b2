<?php

namespace Copydesk\Platform;

/**
 * Keeps a read replica from deciding anything. HyperDB and LudicrousDB read from the primary only
 * those tables that the request has written, unless they are asked.
 *
 * @internal
 */
final class Primary {
	private const METHODS = array( 'send_reads_to_primaries', 'send_reads_to_masters' );

	/**
	 * Sends the rest of this request's reads to the primary.
	 *
	 * @return bool Whether earlier ones may have gone to a replica.
	 */
	public static function read(): bool {
		global $wpdb;
		foreach ( self::METHODS as $method ) {
			if ( method_exists( $wpdb, $method ) ) {
				$wpdb->$method();
				return true;
			}
		}
		return false;
	}
}
