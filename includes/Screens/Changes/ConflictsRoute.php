<?php

namespace Copydesk\Screens\Changes;

use Copydesk\Features\Changes\Applying\ChangeConflicts;
use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\Merge\MergeConflict;
use Copydesk\Features\Changes\Merge\Pick;
use Copydesk\Features\Changes\Proposals;
use Copydesk\Moves\Access\PostAccess;
use WP_Error;
use WP_REST_Request;

/**
 * /copydesk/v1/posts/{id}/change/conflicts, where the post is the change: lists them, and takes a pick for each.
 *
 * @internal
 */
final class ConflictsRoute {
	public function __construct(
		private readonly ChangeConflicts $change_conflicts,
		private readonly Changes $changes,
		private readonly PostAccess $post_access,
	) {}

	public function register(): void {
		$route  = PostAccess::ROUTE . '/change/conflicts';
		$access = array( 'permission_callback' => array( $this->post_access, 'can_edit' ) );
		$find   = array(
			'methods'  => 'GET',
			'callback' => array( $this, 'find' ),
		);
		$settle = array(
			'methods'  => 'POST',
			'callback' => array( $this, 'settle' ),
			'args'     => array(
				'token' => array(
					'type'     => 'string',
					'required' => true,
				),
				'picks' => array(
					'type'                 => 'object',
					'required'             => true,
					'additionalProperties' => array(
						'type' => 'string',
						'enum' => array_column( Pick::cases(), 'value' ),
					),
				),
			),
		);
		register_rest_route( 'copydesk/v1', $route, array( $find + $access, $settle + $access ) );
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function find( WP_REST_Request $request ): array|WP_Error {
		$copy   = get_post( PostAccess::post_id( $request ) );
		$change = $this->changes->of_copy( $copy );
		$live   = $change?->is_open() ? get_post( $change->live_id ) : null;
		if ( ! $copy || ! $change || ! $live ) {
			return Proposals::none();
		}
		$comparison = $this->change_conflicts->compare( $change, $copy, $live );
		return array(
			'token'     => $comparison->token(),
			'conflicts' => array_map(
				static fn ( MergeConflict $conflict ): array => array(
					'id'     => $conflict->id,
					'field'  => $conflict->field,
					'label'  => ChangeConflicts::label( $conflict->field ),
					'live'   => FieldDisplay::side( $conflict->field, $conflict->live ),
					'change' => FieldDisplay::side( $conflict->field, $conflict->change ),
				),
				$comparison->conflicts
			),
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function settle( WP_REST_Request $request ): array|WP_Error {
		return $this->change_conflicts->settle(
			PostAccess::post_id( $request ),
			array_map( Pick::from( ... ), $request['picks'] ),
			$request['token']
		) ?? $this->find( $request );
	}
}
