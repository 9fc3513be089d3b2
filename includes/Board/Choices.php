<?php

namespace Copydesk\Board;

use Copydesk\Support\Plain;
use WP_Term;

/**
 * What the author, assignee and category filters offer. People are offered only when a post that the
 * current user may read names them, so the board is no way to list the site's users.
 *
 * @internal
 */
final class Choices {
	public const FILTERS = array( 'author', 'assignee', 'category' );

	private const LIMIT = 20;

	/**
	 * @return list<array{value: string, label: string}>
	 */
	public static function search( Board $board, string $filter, string $search ): array {
		$stored = htmlspecialchars( $search, ENT_NOQUOTES );
		$labels = 'category' === $filter
			? self::categories( array( 'name__like' => $stored ) )
			: People::of_posts( $filter, $board->where(), Sql::any( Sql::contains( 'u.display_name', $search ), Sql::contains( 'u.display_name', $stored ) ), self::LIMIT );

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
	public static function chosen( Filters $filters ): array {
		$assignee = (int) $filters->assignee;
		$person   = static fn ( int $id, string $posts ): string => $id ? People::name_if( $id, Sql::all( $filters->board->where(), $posts ) ) : '';
		return array(
			'author'   => $person( $filters->author, Sql::written_by( $filters->author ) ),
			'assignee' => $person( $assignee, Sql::assigned_to( $assignee ) ),
			'category' => $filters->category ? implode( self::categories( array( 'include' => array( $filters->category ) ) ) ) : '',
		);
	}

	/**
	 * @param array{name__like?: string, include?: list<int>} $args
	 * @return array<int, string>
	 */
	private static function categories( array $args ): array {
		$terms = get_terms(
			$args + array(
				'taxonomy'               => 'category',
				'hide_empty'             => false,
				'number'                 => self::LIMIT,
				'update_term_meta_cache' => false,
			)
		);
		return is_array( $terms ) ? array_map( static fn ( WP_Term $term ): string => Plain::text( $term->name ), array_column( $terms, null, 'term_id' ) ) : array();
	}
}
