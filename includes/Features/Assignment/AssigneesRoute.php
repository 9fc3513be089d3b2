<?php

namespace Copydesk\Features\Assignment;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Moves\Access\PostAccess;
use Copydesk\Platform\PlainText;
use WP_Post;
use WP_REST_Request;

/**
 * GET /copydesk/v1/posts/{id}/assignees, for the pickers.
 *
 * @internal
 */
final class AssigneesRoute {
	private const LIMIT = 50;

	public function __construct( private readonly PostAccess $access, private readonly Assignees $assignees ) {}

	public function register(): void {
		register_rest_route(
			'copydesk/v1',
			PostAccess::ROUTE . '/assignees',
			array(
				'methods'             => 'GET',
				'permission_callback' => $this->access->can_move( ... ),
				'callback'            => $this->handle( ... ),
				'args'                => array(
					'search'  => array(
						'type'      => 'string',
						'default'   => '',
						'maxLength' => 250,
					),
					'include' => array(
						'type'    => 'integer',
						'default' => 0,
						'minimum' => 0,
					),
				),
			)
		);
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return list<array{id: int, name: string, warning: string|null, can_write: bool}>
	 */
	private function handle( WP_REST_Request $request ): array {
		$post = get_post( PostAccess::post_id( $request ) );
		if ( null === $post ) {
			return array();
		}
		$ids = array_column( $this->assignees->search( $post, $request['search'], self::LIMIT ), 'ID' );
		if ( self::may_name( $post, $request['include'] ) ) {
			$ids[] = $request['include'];
		}
		return array_map(
			fn ( int $id ): array => array(
				'id'        => $id,
				'name'      => PlainText::user_name( $id ) ?? '',
				'warning'   => $this->assignees->warning( $post, $id ),
				'can_write' => Assignees::can_write( $post, $id ),
			),
			array_values( array_unique( $ids ) )
		);
	}

	/** Not just any user, or this would list the site's subscribers by ID. */
	private static function may_name( WP_Post $post, int $user_id ): bool {
		return null !== PlainText::user_name( $user_id ) && (
			(int) get_post_meta( $post->ID, EditorialFields::ASSIGNEE, true ) === $user_id
			|| Assignees::can_write( $post, $user_id )
			|| user_can( $user_id, 'edit_posts' )
		);
	}
}
