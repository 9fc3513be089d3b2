<?php

namespace Copydesk\Screens\Editor;

use Copydesk\Guard\IncomingValues;
use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Access\PostAccess;
use Copydesk\Moves\PostState;
use WP_Error;
use WP_REST_Request;

/**
 * POST /copydesk/v1/posts/{id}/check: a post's state as it would be with the editor's unsaved
 * edits. It stores nothing.
 *
 * @internal
 */
final class CheckRoute {
	public function __construct( private readonly PostAccess $post_access, private readonly PostState $post_state ) {}

	public function register(): void {
		register_rest_route(
			'copydesk/v1',
			PostAccess::ROUTE . '/check',
			array(
				'methods'             => 'POST',
				'permission_callback' => array( $this->post_access, 'can_move' ),
				'callback'            => array( $this, 'handle' ),
				'args'                => array_fill_keys(
					array( 'title', 'content', 'excerpt' ),
					array( 'type' => 'string' )
				)
					+ array( 'author' => array( 'type' => 'integer' ) ),
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function handle( WP_REST_Request $request ): array|WP_Error {
		$post = get_post( PostAccess::post_id( $request ) );
		if ( null === $post ) {
			return MoveErrors::no_workflow();
		}
		$columns = array(
			'post_title'   => $request['title'],
			'post_content' => $request['content'],
			'post_excerpt' => $request['excerpt'],
			'post_author'  => $request['author'],
		);
		return array(
			'status'   => $post->post_status,
			'copydesk' => $this->post_state->of(
				$post,
				IncomingValues::from_request( $request, $post->post_type, $columns )
			),
		);
	}
}
