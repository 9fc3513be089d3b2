<?php

namespace Copydesk\Screens\Changes;

use Copydesk\Features\Changes\Change;
use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\LiveEdits\HeldWords;
use Copydesk\Features\Changes\LiveEdits\KeptEdits;
use Copydesk\Features\Changes\LiveEdits\StaleEditors;
use Copydesk\Features\Changes\Proposals;
use Copydesk\Moves\Access\PostAccess;
use WP_Error;
use WP_REST_Request;
use WP_REST_Response;

/**
 * /copydesk/v1/posts/{id}/change: opens, finds and discards a live post's change.
 *
 * @internal
 */
final class ChangeRoute {
	public function __construct(
		private readonly Changes $changes,
		private readonly HeldWords $held_words,
		private readonly PostAccess $post_access,
		private readonly Proposals $proposals,
		private readonly StaleEditors $stale_editors,
	) {}

	public function register(): void {
		$can_edit = array( $this->post_access, 'can_edit' );
		register_rest_route(
			'copydesk/v1',
			PostAccess::ROUTE . '/change',
			array(
				array(
					'methods'             => 'GET',
					'permission_callback' => $can_edit,
					'callback'            => array( $this, 'find' ),
				),
				array(
					'methods'             => 'POST',
					'permission_callback' => $can_edit,
					'callback'            => array( $this, 'open' ),
					'args'                => array(
						'edits'   => array(
							'description' => __( 'Unsaved edits to put into the change, named as in the post’s own route.', 'copydesk' ),
							'type'        => 'object',
							'properties'  => array_fill_keys(
								array( 'title', 'content', 'excerpt' ),
								array( 'type' => 'string' )
							)
								+ array(
									'featured_media' => array( 'type' => 'integer' ),
									'meta'           => array( 'type' => 'object' ),
								),
						),
						'restore' => array(
							'description' => __( 'The ID of a discarded change to open again.', 'copydesk' ),
							'type'        => 'integer',
							'minimum'     => 1,
						),
					),
				),
				array(
					'methods'             => 'DELETE',
					'permission_callback' => array( $this, 'can_discard' ),
					'callback'            => array( $this, 'discard' ),
				),
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function find( WP_REST_Request $request ): array|WP_Error {
		$change = $this->changes->read( 'open_for', PostAccess::post_id( $request ) );
		return $change ? self::describe( $change ) : Proposals::none();
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public function open( WP_REST_Request $request ): WP_REST_Response|WP_Error {
		$live_id = PostAccess::post_id( $request );
		$live    = get_post( $live_id );
		$patch   = $live && $request['edits'] ? TypedEdits::patch( $live, $request['edits'] ) : null;
		if ( is_wp_error( $patch ) ) {
			return $patch;
		}
		$is_new = false;
		$change = $request['restore']
			? $this->proposals->restore( $live_id, $request['restore'] )
			: $this->proposals->open( $live_id, $is_new );
		if ( is_wp_error( $change ) ) {
			return $change;
		}
		if ( $live && $patch ) {
			$this->held_words->keep(
				$live,
				$patch,
				$this->stale_editors->missed( $live, $request[ StaleEditors::ARG ] )
			);
		}
		return new WP_REST_Response( self::describe( $change ) + array( 'created' => $is_new ) );
	}

	/**
	 * The live post may be gone, or out of the proposer's reach by now.
	 *
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public function can_discard( WP_REST_Request $request ): bool|WP_Error {
		$change = is_user_logged_in() ? $this->changes->read( 'open_for', PostAccess::post_id( $request ) ) : null;
		return $change && current_user_can( 'delete_post', $change->post_id )
			? true
			: $this->post_access->can_edit( $request );
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function discard( WP_REST_Request $request ): array|WP_Error {
		$change = $this->proposals->discard( PostAccess::post_id( $request ) );
		return is_wp_error( $change )
			? $change
			: array( 'edit_link' => ChangeLinks::landing( $change, ChangeNotices::DISCARDED ) )
				+ self::describe( $change );
	}

	/**
	 * @return array<string, mixed>
	 */
	public static function describe( Change $change ): array {
		return array(
			'id'        => $change->post_id,
			'live_id'   => $change->live_id,
			'user'      => $change->user_id,
			'status'    => get_post_status( $change->post_id ),
			'due_gmt'   => null === $change->due_gmt ? null : mysql_to_rfc3339( $change->due_gmt ),
			// At a step that only its approvers may edit, the live post's editor says where things stand.
			'edit_link' => get_edit_post_link( $change->post_id, 'url' )
				?? get_edit_post_link( $change->live_id, 'url' ),
			'set_aside' => KeptEdits::exist( $change->live_id ),
		);
	}
}
