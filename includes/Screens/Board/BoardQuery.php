<?php

namespace Copydesk\Screens\Board;

/**
 * The posts that match a board's filters and that the current user may read, as SQL about a post `p`.
 *
 * @internal
 */
final class BoardQuery {
	public function __construct(
		private readonly Bylines $bylines,
		private readonly ReadablePosts $readable_posts,
		private readonly WaitingForMe $waiting_for_me,
	) {}

	/** Everything on the board. */
	public function shown( BoardFilters $filters ): string {
		return BoardSql::any( $this->unpublished( $filters ), $this->lately_published( $filters ) );
	}

	public function lately_published( BoardFilters $filters ): string {
		return BoardSql::all( $filters->board->lately_published(), $this->published( $filters ) );
	}

	/** Scheduled posts are among them. */
	public function unpublished( BoardFilters $filters ): string {
		$board = $filters->board;
		return BoardSql::all(
			$board->unpublished(),
			$this->readable_posts->unpublished( $board ),
			$filters->waiting ? $this->waiting_for_me->where( $board ) : BoardSql::all(),
			$this->matching( $filters )
		);
	}

	/**
	 * Add a condition on the date, which keeps the database to a small part of its index.
	 *
	 * @param bool $everyones Whether to count posts that the user can only read, as any visitor can.
	 */
	public function published( BoardFilters $filters, bool $everyones = false ): string {
		// Who was assigned is not for those who could not open the post.
		$readable = $this->readable_posts->published( $filters->board, $everyones && '' === $filters->assignee );
		return $filters->waiting ? BoardSql::NEVER : BoardSql::all( $readable, $this->matching( $filters ) );
	}

	private function matching( BoardFilters $filters ): string {
		global $wpdb;
		$where = array( BoardSql::in( 'p.post_type', $filters->types() ) );
		if ( $filters->author ) {
			$where[] = $this->bylines->written_by( $filters->author, $filters->board );
		}
		if ( '' !== $filters->assignee ) {
			$where[] = 'none' === $filters->assignee
				? BoardSql::unassigned()
				: BoardSql::assigned_to( (int) $filters->assignee );
		}
		if ( $filters->category ) {
			$children = get_term_children( $filters->category, 'category' );
			$terms    = array( $filters->category, ...( is_array( $children ) ? $children : array() ) );
			$where[]  = BoardSql::exists(
				"$wpdb->term_relationships r JOIN $wpdb->term_taxonomy t ON t.term_taxonomy_id = r.term_taxonomy_id
				WHERE r.object_id = p.ID AND t.taxonomy = 'category' AND " . BoardSql::in( 't.term_id', $terms )
			);
		}
		return BoardSql::all( ...$where, ...array_map( self::mentions( ... ), $filters->words() ) );
	}

	private static function mentions( string $word ): string {
		$matches = array();
		// Whether "&" is stored as "&amp;" depends on who saved the post.
		foreach ( array_unique( array( $word, htmlspecialchars( $word, ENT_NOQUOTES ) ) ) as $spelling ) {
			foreach ( array( 'p.post_title', 'p.post_excerpt', 'p.post_content' ) as $column ) {
				$matches[] = BoardSql::contains( $column, $spelling );
			}
		}
		return BoardSql::any( ...$matches );
	}
}
