<?php
/**
 * The script behind Receiver. It logs each request, and answers as its query string says.
 */

// phpcs:disable WordPress.WP.AlternativeFunctions, WordPress.Security -- WordPress is not loaded.

'cli-server' === PHP_SAPI && getenv( 'RECEIVER_LOG' ) || exit;

file_put_contents(
	getenv( 'RECEIVER_LOG' ),
	json_encode(
		array(
			'uri'     => $_SERVER['REQUEST_URI'],
			'headers' => array_change_key_case( getallheaders() ),
			'body'    => file_get_contents( 'php://input' ),
		)
	) . "\n",
	FILE_APPEND
);
if ( isset( $_GET['header'] ) ) {
	header( $_GET['header'] );
}
http_response_code( (int) ( $_GET['status'] ?? 200 ) );
echo $_GET['body'] ?? '';
