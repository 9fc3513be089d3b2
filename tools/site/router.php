<?php
/**
 * Pretty permalinks for PHP's built-in server, which takes a path with a dot for a missing file.
 */

// phpcs:disable WordPress.Security.ValidatedSanitizedInput, WordPress.WP.AlternativeFunctions -- WordPress is not loaded yet.
$copydesk_path = rawurldecode( (string) parse_url( $_SERVER['REQUEST_URI'], PHP_URL_PATH ) );
// The plugin is a link to the checkout, whose hidden folders hold the site's own database.
if ( preg_match( '#/\.(?!well-known/)#', $copydesk_path ) ) {
	http_response_code( 404 );
	exit;
}
if ( file_exists( $_SERVER['DOCUMENT_ROOT'] . $copydesk_path ) || str_contains( $copydesk_path, '.php/' ) ) {
	return false;
}

$_SERVER['SCRIPT_NAME']     = '/index.php';
$_SERVER['PHP_SELF']        = '/index.php';
$_SERVER['SCRIPT_FILENAME'] = $_SERVER['DOCUMENT_ROOT'] . '/index.php';
unset( $_SERVER['PATH_INFO'] );
require $_SERVER['SCRIPT_FILENAME'];
