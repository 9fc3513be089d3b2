<?php

namespace Copydesk\History;

use Copydesk\Moves\PostAccess;
use WP_REST_Request;
use WP_REST_Response;

/**
 * GET /copydesk/v1/posts/{id}/history.
 *
 * @internal
 */
final class HistoryRoute {
	public static function register(): void {
		register_rest_route(
			'copydesk/v1',
			PostAccess::ROUTE . '/history',
			array(
				'methods'             => 'GET',
				'permission_callback' => array( PostAccess::class, 'can_edit' ),
				'callback'            => array( self::class, 'handle' ),
				'args'                => array(
					'page'     => array(
						'type'    => 'integer',
						'default' => 1,
						'minimum' => 1,
						'maximum' => 1000000,
					),
					'per_page' => array(
						'type'    => 'integer',
						'default' => 20,
						'minimum' => 1,
						'maximum' => 100,
					),
				),
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public static function handle( WP_REST_Request $request ): WP_REST_Response {
		$post_id = PostAccess::post_id( $request );
		$entries = Entries::of_post( $post_id, $request['per_page'], ( $request['page'] - 1 ) * $request['per_page'] );
		$total   = Entries::count( $post_id );
		cache_users( array_filter( array_unique( array_column( $entries, 'user_id' ) ) ) );

		return new WP_REST_Response(
			array_map( static fn ( Entry $entry ): array => $entry->to_array(), $entries ),
			200,
			array(
				'X-WP-Total'      => (string) $total,
				'X-WP-TotalPages' => (string) ceil( $total / $request['per_page'] ),
			)
		);
	}
}
