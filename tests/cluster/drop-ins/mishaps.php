<?php
/**
 * A must-use plugin that counts the moves announced, and makes a request go wrong as its query asks.
 */

// phpcs:disable WordPress.Security -- For throwaway test sites.

add_action( 'copydesk_moved', static fn ( $move ) => add_post_meta( $move->post_id, 'moved', $move->to ) );

// A slow write, so that requests really meet between the check and the row.
if ( isset( $_GET['slow'] ) ) {
	add_action( 'pre_post_update', static fn () => usleep( 100000 ) );
}

// Runs the outbox's event without WP-Cron's own lock, as a job runner on each node does.
if ( isset( $_GET['deliver'] ) ) {
	define( 'DOING_CRON', true );
	add_action(
		'wp_loaded',
		static function () {
			do_action( 'copydesk_internal_deliver' );
			exit;
		}
	);
}

// `die=n` kills PHP before its nth write. `flush=n` empties Redis before it, and `flush=all` before every query.
add_filter(
	'query',
	static function ( $query ) {
		static $writes = 0;

		$write = preg_match( '/^\s*(?:INSERT|UPDATE|DELETE|REPLACE|COMMIT)\b/i', $query ) ? (string) ++$writes : 'none';
		if ( ( $_GET['die'] ?? '' ) === $write ) {
			posix_kill( getmypid(), 9 );
		}
		if ( in_array( $_GET['flush'] ?? '', array( $write, 'all' ), true ) ) {
			$GLOBALS['wp_object_cache']->redis->flushDB();
		}
		return $query;
	}
);
