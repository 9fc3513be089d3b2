<?php

namespace Copydesk\Moves;

use WP_Error;
use WP_REST_Request;

/**
 * POST /copydesk/v1/posts/{id}/move.
 *
 * @internal
 */
final class MoveRoute {
	public static function register(): void {
		$args                     = Intent::rest_args();
		$args['from']['required'] = true;
		$args['to']               = array(
			'description' => __( 'The status to move the post to.', 'copydesk' ),
			'type'        => 'string',
			'required'    => true,
		);
		register_rest_route(
			'copydesk/v1',
			PostAccess::ROUTE . '/move',
			array(
				'methods'             => 'POST',
				'args'                => $args,
				'permission_callback' => array( self::class, 'is_allowed' ),
				'callback'            => array( self::class, 'handle' ),
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public static function is_allowed( WP_REST_Request $request ): bool|WP_Error {
		$allowed = PostAccess::can_edit( $request );
		$post    = true === $allowed ? null : get_post( PostAccess::post_id( $request ) );
		// A move into a step that only its approvers may edit can still be undone.
		if ( $post && RecentMoves::is_undone_by( ( new Intent( 'rest' ) )->move( $post, $post->post_type, $request['to'] ) ) ) {
			return true;
		}
		return $allowed;
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public static function handle( WP_REST_Request $request ): array|WP_Error {
		$move = Mover::move( PostAccess::post_id( $request ), $request['to'], Intent::from_rest( $request->get_params() ) );
		if ( is_wp_error( $move ) ) {
			return $move;
		}
		$post = get_post( $move->post_id );
		return array(
			'id'       => $move->post_id,
			'from'     => $move->from,
			'status'   => $move->to,
			'copydesk' => $post ? State::of( $post ) : null,
		);
	}
}
