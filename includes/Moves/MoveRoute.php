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
				'permission_callback' => array( PostAccess::class, 'can_move' ),
				'callback'            => array( self::class, 'handle' ),
			)
		);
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
