<?php

namespace Copydesk\Features\History;

use Copydesk\Moves\Access\PostAccess;
use WP_REST_Request;
use WP_REST_Response;

/**
 * GET /copydesk/v1/posts/{id}/history.
 *
 * @internal
 */
final class HistoryRoute {
	public function __construct(
		private readonly HistoryEntries $history_entries,
		private readonly PostAccess $post_access,
	) {}

	public function register(): void {
		register_rest_route(
			'copydesk/v1',
			PostAccess::ROUTE . '/history',
			array(
				'methods'             => 'GET',
				'permission_callback' => array( $this->post_access, 'can_edit' ),
				'callback'            => array( $this, 'handle' ),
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
	public function handle( WP_REST_Request $request ): WP_REST_Response {
		$post_id = PostAccess::post_id( $request );
		$entries = $this->history_entries->of_post(
			$post_id,
			$request['per_page'],
			( $request['page'] - 1 ) * $request['per_page']
		);
		$total   = $this->history_entries->count( $post_id );
		cache_users( array_filter( array_unique( array_column( $entries, 'user_id' ) ) ) );

		return new WP_REST_Response(
			array_map( $this->history_entries->describe( ... ), $entries ),
			200,
			array(
				'X-WP-Total'      => (string) $total,
				'X-WP-TotalPages' => (string) ceil( $total / $request['per_page'] ),
			)
		);
	}
}
