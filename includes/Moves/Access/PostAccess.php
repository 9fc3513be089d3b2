<?php

namespace Copydesk\Moves\Access;

use Copydesk\Settings\Workflows;
use WP_Error;
use WP_REST_Request;

/**
 * The permission check of the routes under /copydesk/v1/posts/{id}.
 *
 * @internal
 */
final class PostAccess {
	public const ROUTE = '/posts/(?P<id>\d+)';

	public function __construct( private readonly StepLock $step_lock, private readonly Workflows $workflows ) {}

	/**
	 * From the URL alone: a query or body parameter named `id` would otherwise win.
	 *
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public static function post_id( WP_REST_Request $request ): int {
		return (int) ( $request->get_url_params()['id'] ?? 0 );
	}

	/**
	 * A step that only its approvers may edit still lets others undo, send back or skip.
	 *
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public function can_move( WP_REST_Request $request ): bool|WP_Error {
		$allowed = $this->can_edit( $request );
		$refused = is_wp_error( $allowed ) && 'rest_cannot_edit' === $allowed->get_error_code();
		return $refused && $this->step_lock->could_edit( get_current_user_id(), self::post_id( $request ) )
			? true
			: $allowed;
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public function can_edit( WP_REST_Request $request ): bool|WP_Error {
		$post_id = self::post_id( $request );
		if (
			is_user_logged_in()
			&& ( 0 === $post_id || ! $this->workflows->covers( (string) get_post_type( $post_id ) ) )
		) {
			return MoveErrors::no_workflow();
		}
		return current_user_can( 'edit_post', $post_id )
			? true
			: new WP_Error(
				'rest_cannot_edit',
				__( 'Sorry, you are not allowed to edit this post.', 'copydesk' ),
				array( 'status' => rest_authorization_required_code() )
			);
	}
}
