<?php

namespace Copydesk\Screens\Changes;

use Copydesk\Features\Changes\Applying\ChangeMoves;
use Copydesk\Moves\Access\PostAccess;
use WP_Error;
use WP_REST_Request;

/**
 * DELETE /copydesk/v1/posts/{id}/change/schedule, where the post is the change: takes it off the schedule.
 *
 * @internal
 */
final class ScheduleRoute {
	public function __construct(
		private readonly ChangeMoves $change_moves,
		private readonly PostAccess $post_access,
	) {}

	public function register(): void {
		register_rest_route(
			'copydesk/v1',
			PostAccess::ROUTE . '/change/schedule',
			array(
				'methods'             => 'DELETE',
				'permission_callback' => array( $this->post_access, 'can_edit' ),
				'callback'            => array( $this, 'call_off' ),
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function call_off( WP_REST_Request $request ): array|WP_Error {
		return $this->change_moves->call_off( PostAccess::post_id( $request ) ) ?? array( 'deleted' => true );
	}
}
