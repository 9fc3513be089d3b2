<?php

namespace Copydesk\Screens\Board;

/**
 * What the user has narrowed a board to. The page's URL and the REST route use the same names.
 *
 * @internal
 */
final class BoardFilters {
	private const MAX_SEARCH_LENGTH = 200;

	/** Each word costs a scan of the posts' text. More than this are looked for as one phrase. */
	private const MAX_WORDS = 9;

	/**
	 * @param string $assignee A user's ID, `none`, or empty.
	 */
	public function __construct(
		public readonly Board $board,
		public readonly string $type,
		public readonly int $author,
		public readonly string $assignee,
		public readonly int $category,
		public readonly string $search,
		public readonly bool $waiting,
	) {}

	/**
	 * @return array<string, array<string, mixed>>
	 */
	public static function rest_args(): array {
		$id = array(
			'type'    => 'integer',
			'minimum' => 0,
		);
		return array(
			'workflow' => array( 'type' => 'string' ),
			'type'     => array( 'type' => 'string' ),
			'author'   => $id,
			'assignee' => array(
				'type'    => 'string',
				'pattern' => '^(none|[1-9][0-9]{0,17})?$',
			),
			'category' => $id,
			'search'   => array(
				'type'      => 'string',
				'maxLength' => self::MAX_SEARCH_LENGTH,
			),
			'waiting'  => array( 'type' => 'boolean' ),
		);
	}

	/**
	 * As in a URL, with an empty string for a filter that is off.
	 *
	 * @return array<string, string>
	 */
	public function to_array(): array {
		return array(
			'workflow' => $this->board->key,
			'type'     => $this->type,
			'author'   => $this->author ? "$this->author" : '',
			'assignee' => $this->assignee,
			'category' => $this->category ? "$this->category" : '',
			'search'   => $this->search,
			'waiting'  => $this->waiting ? '1' : '',
		);
	}

	/**
	 * @return non-empty-list<string>
	 */
	public function types(): array {
		return '' === $this->type ? $this->board->types : array( $this->type );
	}

	/** SQL for the matching posts that the current user may read. */
	public function where(): string {
		global $wpdb;
		$where = array( $this->board->where(), BoardSql::in( 'p.post_type', $this->types() ) );
		if ( $this->author ) {
			$where[] = BoardSql::written_by( $this->author );
		}
		if ( '' !== $this->assignee ) {
			$where[] = 'none' === $this->assignee
				? BoardSql::unassigned()
				: BoardSql::assigned_to( (int) $this->assignee );
		}
		if ( $this->category ) {
			$children = get_term_children( $this->category, 'category' );
			$terms    = BoardSql::in(
				't.term_id',
				array_merge( array( $this->category ), is_array( $children ) ? $children : array() )
			);
			$where[]  = BoardSql::exists(
				"$wpdb->term_relationships r JOIN $wpdb->term_taxonomy t ON t.term_taxonomy_id = r.term_taxonomy_id
				WHERE r.object_id = p.ID AND t.taxonomy = 'category' AND $terms"
			);
		}
		if ( $this->waiting ) {
			$where[] = WaitingForMe::where( $this->board );
		}
		return BoardSql::all( ...$where, ...array_map( self::mentions( ... ), $this->words() ) );
	}

	/**
	 * @return list<string>
	 */
	private function words(): array {
		preg_match_all( '/\S+/u', $this->search, $words );
		return count( $words[0] ) > self::MAX_WORDS ? array( $this->search ) : $words[0];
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
