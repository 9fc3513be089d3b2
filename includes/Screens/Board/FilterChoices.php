<?php

namespace Copydesk\Screens\Board;

use Copydesk\Platform\PlainText;
use WP_Term;

/**
 * What the author, assignee and category filters offer. People are offered only when a post that the
 * current user may read names them, so the board is no way to list the site's users.
 *
 * @internal
 */
final class FilterChoices {
	public const FILTERS = array( 'author', 'assignee', 'category' );

	private const LIMIT = 20;

	public function __construct(
		private readonly BoardQuery $board_query,
		private readonly PeopleNames $people_names,
	) {}

	/**
	 * @param bool $is_wide Whether it is for the calendar, which has more published posts.
	 * @return list<array{value: string, label: string}>
	 */
	public function search( Board $board, string $filter, string $search, bool $is_wide = false ): array {
		$stored = htmlspecialchars( $search, ENT_NOQUOTES );
		$labels = 'category' === $filter
			? $this->categories( array( 'name__like' => $stored ) )
			: $this->people_names->of_posts(
				$filter,
				$this->posts( new BoardFilters( $board ), $is_wide, 'author' === $filter ),
				BoardSql::any(
					BoardSql::contains( 'u.display_name', $search ),
					BoardSql::contains( 'u.display_name', $stored )
				),
				self::LIMIT
			);

		return array_map(
			static fn ( int $id, string $label ): array => array(
				'value' => "$id",
				'label' => $label,
			),
			array_keys( $labels ),
			$labels
		);
	}

	/**
	 * The names of what is chosen, by filter. Empty where there is none that the user may know.
	 *
	 * @return array<string, string>
	 */
	public function chosen( BoardFilters $filters, bool $is_wide = false ): array {
		$board    = $filters->board;
		$assignee = (int) $filters->assignee;
		$person   = fn ( int $id, BoardFilters $named ): string => $id
			? $this->people_names->name_if( $id, $this->posts( $named, $is_wide, true ) )
			: '';
		return array(
			'author'   => $person( $filters->author, new BoardFilters( $board, author: $filters->author ) ),
			'assignee' => $person( $assignee, new BoardFilters( $board, assignee: "$assignee" ) ),
			'category' => $filters->category
				? implode( $this->categories( array( 'include' => array( $filters->category ) ) ) )
				: '',
		);
	}

	/**
	 * The posts whose people are offered. A year of the calendar keeps the search short on a large site.
	 *
	 * @param bool $everyones Whether to count published posts that the user could not open.
	 */
	private function posts( BoardFilters $filters, bool $is_wide, bool $everyones ): string {
		if ( ! $is_wide ) {
			return $this->board_query->shown( $filters );
		}
		$recent = BoardSql::all(
			BoardSql::since( YEAR_IN_SECONDS ),
			$this->board_query->published( $filters, $everyones )
		);
		return BoardSql::any( $this->board_query->unpublished( $filters ), $recent );
	}

	/**
	 * @param array{name__like?: string, include?: list<int>} $args
	 * @return array<int, string>
	 */
	private function categories( array $args ): array {
		$terms = get_terms(
			$args + array(
				'taxonomy'               => 'category',
				'hide_empty'             => false,
				'number'                 => self::LIMIT,
				'update_term_meta_cache' => false,
			)
		);
		return is_array( $terms )
			? array_map(
				static fn ( WP_Term $term ): string => PlainText::text( $term->name ),
				array_column( $terms, null, 'term_id' )
			)
			: array();
	}
}
