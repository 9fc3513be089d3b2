<?php

namespace Copydesk\Screens\Changes;

use Copydesk\Features\Changes\LiveEdits\KeptEdits;
use Copydesk\Moves\Access\PostAccess;
use WP_Error;
use WP_REST_Request;

/**
 * /copydesk/v1/posts/{id}/change/kept: the caller's edits to a live post that were set aside.
 *
 * @internal
 */
final class KeptEditsRoute {
	public function __construct( private readonly KeptEdits $kept_edits, private readonly PostAccess $post_access ) {}

	public function register(): void {
		$endpoints = array();
		foreach ( array(
			'GET'    => 'show',
			'POST'   => 'add',
			'DELETE' => 'discard',
		) as $method => $callback ) {
			$endpoints[] = array(
				'methods'             => $method,
				'permission_callback' => array( $this->post_access, 'can_edit' ),
				'callback'            => array( $this, $callback ),
			);
		}
		register_rest_route( 'copydesk/v1', PostAccess::ROUTE . '/change/kept', $endpoints );
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function show( WP_REST_Request $request ): array|WP_Error {
		$kept = $this->kept_edits->of( PostAccess::post_id( $request ) );
		if ( null === $kept ) {
			return KeptEdits::none();
		}
		$patch = $kept[1]->since( $kept[0] );
		return array(
			'before' => (object) FieldDisplay::parts( $kept[0], $patch ),
			'after'  => (object) FieldDisplay::parts( $kept[1], $patch ),
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function add( WP_REST_Request $request ): array|WP_Error {
		$live   = get_post( PostAccess::post_id( $request ) );
		$change = $live ? $this->kept_edits->add_to_change( $live ) : KeptEdits::none();
		return is_wp_error( $change ) ? $change : ChangeRoute::describe( $change );
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function discard( WP_REST_Request $request ): array|WP_Error {
		if ( ! KeptEdits::exist( PostAccess::post_id( $request ) ) ) {
			return KeptEdits::none();
		}
		KeptEdits::discard( PostAccess::post_id( $request ), get_current_user_id() );
		return array( 'deleted' => true );
	}
}
