<?php

namespace Copydesk\Support;

use WP_REST_Request;
use WP_REST_Server;

/**
 * Fires `copydesk_internal_rest_init`, on which features register their routes and fields. A public
 * read of someone else's route needs none of them, and does not pay for loading them.
 *
 * @internal
 */
final class RestLoader {
	private static bool $deferred = false;

	public static function on_init(): void {
		$route = $GLOBALS['wp']->query_vars['rest_route'] ?? '';
		// phpcs:ignore WordPress.Security -- Only compared.
		self::$deferred = is_string( $route ) && self::is_public_read( $_SERVER['REQUEST_METHOD'] ?? '', $route, $_GET['context'] ?? '' );
		if ( ! self::$deferred ) {
			do_action( 'copydesk_internal_rest_init' );
		}
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public static function on_dispatch( mixed $result, WP_REST_Server $server, WP_REST_Request $request ): mixed {
		if ( self::$deferred && ! self::is_public_read( $request->get_method(), $request->get_route(), $request['context'] ) ) {
			self::$deferred = false;
			do_action( 'copydesk_internal_rest_init' );
		}
		return $result;
	}

	private static function is_public_read( mixed $method, string $route, mixed $context ): bool {
		return 'GET' === $method && 'edit' !== $context && '' !== trim( $route, '/' ) && 0 !== stripos( $route, '/copydesk' );
	}
}
