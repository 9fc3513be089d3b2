<?php
/**
 * Functions for the PHP that browser tests run through `site.php()`.
 */

use Copydesk\Plugin;
use Copydesk\Settings\Editing\SettingsWriter;
use Copydesk\Settings\Settings;

function copydesk_test_login( $login ) {
	$user    = get_user_by( 'login', $login );
	$expires = time() + DAY_IN_SECONDS;
	$token   = WP_Session_Tokens::get_instance( $user->ID )->create( $expires );
	$cookies = array(
		AUTH_COOKIE      => wp_generate_auth_cookie( $user->ID, $expires, 'auth', $token ),
		LOGGED_IN_COOKIE => wp_generate_auth_cookie( $user->ID, $expires, 'logged_in', $token ),
	);
	// A nonce belongs to a user and to the token in their cookie.
	$_COOKIE = $cookies;
	wp_set_current_user( $user->ID );
	return array(
		'id'      => $user->ID,
		'cookies' => $cookies,
		'nonce'   => wp_create_nonce( 'wp_rest' ),
	);
}

function copydesk_test_post( $fields ) {
	$fields['post_author'] = username_exists( $fields['post_author'] ?? 'author' );
	kses_remove_filters();
	return wp_insert_post(
		wp_slash(
			$fields + array(
				'post_title'   => 'A story',
				'post_content' => "<!-- wp:paragraph -->\n<p>First words.</p>\n<!-- /wp:paragraph -->",
			)
		),
		true
	);
}

function copydesk_test_document() {
	return Plugin::service( Settings::class )->get();
}

function copydesk_test_settings( $changes ) {
	return Plugin::service( SettingsWriter::class )->save( $changes + copydesk_test_document() );
}

function copydesk_test_rules( $rules ) {
	$workflows             = copydesk_test_document()['workflows'];
	$workflows[0]['steps'] = array_map(
		static fn ( $step ) => ( $rules[ $step['status'] ] ?? array() ) + $step,
		$workflows[0]['steps']
	);
	return copydesk_test_settings( array( 'workflows' => $workflows ) );
}

/**
 * Calls a REST route as a user, without HTTP, and gives its data.
 *
 * @throws RuntimeException If the route refuses.
 */
function copydesk_test_rest( $login, $method, $route, $params = array() ) {
	wp_set_current_user( username_exists( $login ) );
	$request = new WP_REST_Request( $method, $route );
	$request->set_header( 'Content-Type', 'application/json' );
	'GET' === $method ? $request->set_query_params( $params ) : $request->set_body( wp_json_encode( $params ) );
	$response = rest_do_request( $request );
	if ( $response->is_error() ) {
		throw new RuntimeException( "$method $route: " . wp_json_encode( $response->get_data() ) );
	}
	return $response->get_data();
}
