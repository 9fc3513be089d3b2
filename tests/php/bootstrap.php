<?php
/**
 * Loads a real, installed WordPress with Copydesk active.
 */

// WordPress is not loaded yet.
// phpcs:disable WordPress.PHP.DiscouragedPHPFunctions, WordPress.WP.GlobalVariablesOverride

'cli' === PHP_SAPI || exit;

$copydesk_site = getenv( 'COPYDESK_TEST_SITE' );
if ( ! $copydesk_site ) {
	// PHPUnit was started directly, and not by `npm run phpunit`.
	$copydesk_site = exec(
		'node ' . escapeshellarg( dirname( __DIR__, 2 ) . '/tools/run.mjs' ) . ' phpunit --prepare-only',
		result_code: $copydesk_code
	);
	0 === $copydesk_code || exit( 1 );
}

spl_autoload_register(
	static function ( $name ) {
		$file = __DIR__ . strtr( substr( $name, strlen( 'Copydesk\Tests' ) ), '\\', '/' ) . '.php';
		if ( str_starts_with( $name, 'Copydesk\Tests\\' ) && is_file( $file ) ) {
			require $file;
		}
	}
);

define( 'DISABLE_WP_CRON', true );
define( 'WP_DISABLE_FATAL_ERROR_HANDLER', true );
// Keeps the autosave route from defining DOING_AUTOSAVE for the rest of the run.
define( 'WP_RUN_CORE_TESTS', true );
$_SERVER['HTTP_HOST']      = '127.0.0.1:8880';
$_SERVER['SERVER_NAME']    = '127.0.0.1';
$_SERVER['REMOTE_ADDR']    = '127.0.0.1';
$_SERVER['REQUEST_URI']    = '/';
$_SERVER['REQUEST_METHOD'] = 'GET';

// PHPUnit includes this file inside a function, and WordPress expects these to be global.
global $table_prefix, $wpdb, $wp_version, $wp, $wp_query, $wp_the_query, $wp_rewrite;
global $current_site, $current_blog, $shortcode_tags, $wp_locale;

require $copydesk_site . '/wp-load.php';
require_once ABSPATH . 'wp-admin/includes/admin.php';
