<?php

namespace Copydesk\Moves;

use Copydesk\Moves\Access\PostAccess;
use Copydesk\Moves\Saves\Intent;
use WP_Error;
use WP_REST_Request;

/**
 * POST /copydesk/v1/posts/{id}/move.
 *
 * @internal
 */
final class MoveRoute {
	public function __construct(
		private readonly Mover $mover,
		private readonly PostAccess $post_access,
		private readonly PostState $post_state,
	) {}

	public function register(): void {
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
				'permission_callback' => array( $this->post_access, 'can_move' ),
				'callback'            => array( $this, 'handle' ),
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function handle( WP_REST_Request $request ): array|WP_Error {
		$move = $this->mover->move(
			PostAccess::post_id( $request ),
			$request['to'],
			Intent::from_rest( $request->get_params() )
		);
		if ( is_wp_error( $move ) ) {
			return $move;
		}
		$post = get_post( $move->post_id );
		return array(
			'id'       => $move->post_id,
			'from'     => $move->from,
			'status'   => $move->to,
			'copydesk' => $post ? $this->post_state->of( $post ) : null,
		);
	}
}
