<?php
/**
 * Measures requests that send `X-Probe: on` or `X-Probe: off`, and leaves Copydesk out of the latter.
 * The figures follow the response's body.
 */

// phpcs:disable WordPress.Security -- A must-use plugin of throwaway test sites.

if ( ! defined( 'ABSPATH' ) || ! isset( $_SERVER['HTTP_X_PROBE'] ) ) {
	return;
}

if ( 'off' === $_SERVER['HTTP_X_PROBE'] ) {
	add_filter( 'option_active_plugins', '__return_empty_array' );
}

// So that a test can say which queries broke a budget. The benchmark runs without WP_DEBUG.
if ( WP_DEBUG ) {
	define( 'SAVEQUERIES', true );
}

add_action(
	'shutdown',
	static function () {
		$figures = array(
			'ms'      => ( microtime( true ) - $_SERVER['REQUEST_TIME_FLOAT'] ) * 1000,
			'queries' => get_num_queries(),
			'memory'  => memory_get_peak_usage(),
			'files'   => array(),
			'ours'    => preg_grep( '/Copydesk/', array_column( $GLOBALS['wpdb']->queries ?? array(), 2, 0 ) ),
		);
		$folder  = realpath( WP_PLUGIN_DIR . '/copydesk' );
		foreach ( get_included_files() as $file ) {
			if ( "$folder/plugin.php" === $file || str_starts_with( $file, "$folder/includes/" ) ) {
				$figures['files'][ substr( $file, strlen( $folder ) + 1 ) ] = filesize( $file );
			}
		}
		echo "\n--probe--", wp_json_encode( $figures );
	},
	PHP_INT_MAX
);
