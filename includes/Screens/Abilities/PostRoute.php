<?php

namespace Copydesk\Screens\Abilities;

use Copydesk\Moves\Access\PostAccess;
use WP_Error;
use WP_REST_Request;
use WP_REST_Response;

/**
 * One of our REST routes for a post. An ability asks and calls the route itself, so the two cannot differ.
 *
 * @internal
 */
final class PostRoute {
	private const NAMESPACE = 'copydesk/v1';

	/** @param string $path What follows `/posts/{id}/`. */
	public function __construct( private readonly string $method, private readonly string $path ) {}

	/** @param array<string, mixed> $input With the post's `id`. */
	public function permits( array $input ): bool {
		$routes = rest_get_server()->get_routes( self::NAMESPACE );
		foreach ( $routes[ '/' . self::NAMESPACE . PostAccess::ROUTE . "/$this->path" ] ?? array() as $handler ) {
			if ( isset( $handler['methods'][ $this->method ] ) ) {
				return true === $handler['permission_callback']( $this->request( $input ) );
			}
		}
		return false;
	}

	/** @param array<string, mixed> $input With the post's `id`. */
	public function call( array $input ): WP_REST_Response|WP_Error {
		$response = rest_do_request( $this->request( $input ) );
		return $response->as_error() ?? $response;
	}

	/**
	 * @param array<string, mixed> $input
	 * @return WP_REST_Request<array<string, mixed>>
	 */
	private function request( array $input ): WP_REST_Request {
		$post_id = (int) ( $input['id'] ?? 0 );
		unset( $input['id'] );

		$request = new WP_REST_Request( $this->method, '/' . self::NAMESPACE . "/posts/$post_id/$this->path" );
		$request->set_url_params( array( 'id' => $post_id ) );
		$request->set_query_params( $input );
		return $request;
	}
}
