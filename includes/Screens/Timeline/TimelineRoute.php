<?php

namespace Copydesk\Screens\Timeline;

use Copydesk\Features\Discussion\Comment;
use Copydesk\Features\Discussion\Participants;
use Copydesk\Moves\Access\PostAccess;
use Copydesk\Moves\Requirements\OpenNotes;
use Copydesk\Platform\Primary;
use WP_Post;
use WP_REST_Request;

/**
 * GET /copydesk/v1/posts/{id}/timeline, and the Heartbeat that tells an open timeline to load again.
 *
 * @internal
 */
final class TimelineRoute {
	private const PAGE_SIZE = 20;
	private const HEARTBEAT = 'copydesk_timeline';

	public function __construct(
		private readonly PostAccess $access,
		private readonly Timeline $timeline,
		private readonly Participants $participants,
		private readonly OpenNotes $notes,
	) {}

	public function register(): void {
		register_rest_route(
			'copydesk/v1',
			PostAccess::ROUTE . '/timeline',
			array(
				'methods'             => 'GET',
				'permission_callback' => $this->access->can_move( ... ),
				'callback'            => $this->handle( ... ),
				'args'                => array(
					'page' => array(
						'type'    => 'integer',
						'default' => 1,
						'minimum' => 1,
						'maximum' => 1000,
					),
				),
			)
		);
	}

	/**
	 * @param array<string, mixed> $response
	 * @param array<string, mixed> $data
	 * @return array<string, mixed>
	 */
	public function on_heartbeat( array $response, array $data ): array {
		$post_id = is_numeric( $data[ self::HEARTBEAT ] ) ? (int) $data[ self::HEARTBEAT ] : 0;
		$post    = $post_id > 0 ? get_post( $post_id ) : null;
		if ( $post && $this->participants->includes( $post, get_current_user_id() ) ) {
			$response[ self::HEARTBEAT ] = $this->timeline->stamp( $post );
		}
		return $response;
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>
	 */
	private function handle( WP_REST_Request $request ): array {
		// It is loaded right after a comment or a move, which a replica may not have yet.
		Primary::read();
		/** @var WP_Post $post The permission check has found it. */
		$post  = get_post( PostAccess::post_id( $request ) );
		$stamp = $this->timeline->stamp( $post );
		$items = $this->timeline->of( $post, self::PAGE_SIZE + 1, ( $request['page'] - 1 ) * self::PAGE_SIZE );
		return array(
			'items'      => array_slice( $items, 0, self::PAGE_SIZE ),
			'more'       => count( $items ) > self::PAGE_SIZE,
			'max_length' => Comment::MAX_LENGTH,
			'stamp'      => $stamp,
			'notes'      => self::has_notes( $post ) ? $this->notes->count_open( $post->ID ) : null,
		) + $this->timeline->followers( $post );
	}

	private static function has_notes( WP_Post $post ): bool {
		$editor = get_all_post_type_supports( $post->post_type )['editor'] ?? null;
		return is_array( $editor ) && array() !== array_filter( array_column( $editor, 'notes' ) );
	}
}
