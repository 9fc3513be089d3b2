<?php

namespace Copydesk\Moves\Approvals;

use Copydesk\Platform\Misuse;
use Copydesk\Settings\Workflows;
use WP_Post;

/**
 * Says whose a post is, and whose it has been.
 *
 * @internal
 */
final class PostAuthors {
	/** One row for each. */
	public const FORMER = '_copydesk_former_author';

	public function __construct( private readonly Workflows $workflows ) {}

	/**
	 * @return list<int>
	 */
	public function of( WP_Post $post ): array {
		$own = array_filter( array( (int) $post->post_author ) );

		/**
		 * Filters who counts as a post's author. The user in `post_author` always does.
		 *
		 * @param int[]   $ids  User IDs.
		 * @param WP_Post $post The post.
		 */
		$ids = apply_filters( 'copydesk_post_authors', $own, $post );
		if ( ! is_array( $ids ) || array_filter( $ids, 'is_numeric' ) !== $ids ) {
			Misuse::report(
				'copydesk_post_authors',
				__( 'Return an array of user IDs. What was not an ID was ignored.', 'copydesk' )
			);
		}
		return self::ids( array_merge( $own, is_array( $ids ) ? $ids : array() ) );
	}

	public function includes( WP_Post $post, int $user_id ): bool {
		return in_array( $user_id, $this->of( $post ), true );
	}

	/**
	 * Everyone who has been an author since the post entered its workflow.
	 *
	 * @return list<int>
	 */
	public function ever( WP_Post $post ): array {
		return self::ids( array_merge( $this->of( $post ), self::former( $post->ID ) ) );
	}

	/**
	 * @param array<int> $user_ids
	 */
	public function add_former( int $post_id, array $user_ids ): void {
		foreach ( array_diff( self::ids( $user_ids ), self::former( $post_id ) ) as $user_id ) {
			add_post_meta( $post_id, self::FORMER, $user_id );
		}
	}

	/** Runs before the row is written, so that the earlier author is on record even if the save then dies. */
	public function on_updating( mixed $post_id, mixed $row = null ): void {
		$post = $this->in_workflow( (int) $post_id );
		if (
			$post
			&& is_array( $row )
			&& (int) ( $row['post_author'] ?? $post->post_author ) !== (int) $post->post_author
		) {
			$this->add_former( $post->ID, $this->of( $post ) );
		}
		$this->note_bylines( $post_id );
	}

	/** Other plugins keep bylines in terms or meta, and tell nobody when they drop one. */
	public function note_bylines( mixed $post_id ): void {
		$post  = has_filter( 'copydesk_post_authors' ) ? $this->in_workflow( (int) $post_id ) : null;
		$steps = $post ? $this->workflows->for_type( $post->post_type )->steps ?? array() : array();
		if ( $post && in_array( true, array_column( $steps, 'not_author' ), true ) ) {
			$this->add_former( $post->ID, array_diff( $this->of( $post ), array( (int) $post->post_author ) ) );
		}
	}

	public function on_meta( mixed $meta_id, mixed $post_id, mixed $key ): void {
		if ( self::FORMER !== $key && '_edit_lock' !== $key ) {
			$this->note_bylines( $post_id );
		}
	}

	private function in_workflow( int $post_id ): ?WP_Post {
		$post = $post_id ? get_post( $post_id ) : null;
		return $post && 'auto-draft' !== $post->post_status && $this->workflows->covers( $post->post_type )
			? $post
			: null;
	}

	/**
	 * @return list<int>
	 */
	private static function former( int $post_id ): array {
		return self::ids( (array) get_post_meta( $post_id, self::FORMER, false ) );
	}

	/**
	 * @param array<mixed> $values
	 * @return list<int>
	 */
	private static function ids( array $values ): array {
		return array_values(
			array_unique(
				array_filter(
					array_map( 'intval', array_filter( $values, 'is_numeric' ) ),
					static fn ( int $id ): bool => $id > 0
				)
			)
		);
	}
}
