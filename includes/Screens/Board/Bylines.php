<?php

namespace Copydesk\Screens\Board;

use Copydesk\Moves\Approvals\PostAuthors;
use WeakMap;

/**
 * Whose a post is, as SQL, counting the further authors that `copydesk_post_authors` names.
 *
 * @internal
 */
final class Bylines {
	/** The filter can only be asked post by post, so it is asked about this many of the newest. */
	private const MAX_ASKED = 1000;

	/** @var WeakMap<Board, array<int, list<int>>> Post IDs by further author, while a board is being read. */
	private WeakMap $found;

	public function __construct( private readonly PostAuthors $post_authors ) {
		$this->found = new WeakMap();
	}

	public function written_by( int $user_id, Board $board ): string {
		$own = "p.post_author = $user_id";
		// An adapter that knows where a plugin keeps its bylines answers for any number of posts.
		if ( has_filter( 'copydesk_internal_written_by' ) ) {
			return (string) apply_filters( 'copydesk_internal_written_by', $own, $user_id );
		}
		if ( ! has_filter( 'copydesk_post_authors' ) ) {
			return $own;
		}
		$this->found[ $board ] ??= $this->ask( $board );
		return BoardSql::any( $own, BoardSql::in( 'p.ID', $this->found[ $board ][ $user_id ] ?? array() ) );
	}

	/** Also the posts that were once the user's, which they may not approve either. */
	public function ever_written_by( int $user_id, Board $board ): string {
		return BoardSql::any(
			$this->written_by( $user_id, $board ),
			BoardSql::has_meta( PostAuthors::FORMER, $user_id )
		);
	}

	/**
	 * @return array<int, list<int>>
	 */
	private function ask( Board $board ): array {
		$listing  = new PostListing( BoardSql::any( $board->unpublished(), $board->lately_published() ) );
		$post_ids = $listing->newest( self::MAX_ASKED );
		_prime_post_caches( $post_ids );

		$found = array();
		foreach ( array_filter( array_map( 'get_post', $post_ids ) ) as $post ) {
			foreach ( array_diff( $this->post_authors->of( $post ), array( $post->post_author ) ) as $user_id ) {
				$found[ $user_id ][] = $post->ID;
			}
		}
		return $found;
	}
}
