<?php
/**
 * Pretty permalinks for PHP's built-in server, which takes a path with a dot for a missing file.
 */

// WordPress is not loaded yet.
// phpcs:disable WordPress.Security.ValidatedSanitizedInput, WordPress.WP.AlternativeFunctions
$copydesk_path = rawurldecode( (string) parse_url( $_SERVER['REQUEST_URI'], PHP_URL_PATH ) );
// The plugin is a link to the checkout, whose hidden folders hold the site's own database.
if ( preg_match( '#/\.(?!well-known/)#', $copydesk_path ) ) {
	http_response_code( 404 );
	exit;
}
// The server sends nothing that lets a browser keep a file, and the editor has 20 MB of them. These
// carry their version.
$copydesk_types = array(
	'js'  => 'text/javascript',
	'css' => 'text/css',
);
if (
	preg_match( '#^/wp-(?:admin|includes)/.*\.(js|css)$#', $copydesk_path, $copydesk_match )
	&& is_file( $_SERVER['DOCUMENT_ROOT'] . $copydesk_path )
	// phpcs:ignore WordPress.Security.NonceVerification -- A static file.
	&& isset( $_GET['ver'] )
) {
	header( "Content-Type: {$copydesk_types[ $copydesk_match[1] ]}; charset=UTF-8" );
	header( 'Cache-Control: max-age=86400' );
	header( 'Content-Length: ' . filesize( $_SERVER['DOCUMENT_ROOT'] . $copydesk_path ) );
	readfile( $_SERVER['DOCUMENT_ROOT'] . $copydesk_path );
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
