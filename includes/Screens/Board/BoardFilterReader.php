<?php

namespace Copydesk\Screens\Board;

use WP_Error;

/**
 * Reads a board's filters from a request.
 *
 * @internal
 */
final class BoardFilterReader {
	public function __construct( private readonly Boards $boards ) {}

	/**
	 * Ignores values that make no sense, so that a mangled link still opens the board.
	 *
	 * @param array<mixed> $query
	 * @return BoardFilters|null Null when the current user has no board.
	 */
	public function from( array $query ): ?BoardFilters {
		$valid = array();
		foreach ( BoardFilters::rest_args() as $name => $schema ) {
			if (
				isset( $query[ $name ] )
				&& ! rest_validate_value_from_schema( $query[ $name ], $schema ) instanceof WP_Error
			) {
				$valid[ $name ] = $query[ $name ];
			}
		}
		$type  = $valid['type'] ?? '';
		$board = $this->boards->find( $valid['workflow'] ?? '', $type );
		return null === $board ? null : new BoardFilters(
			$board,
			in_array( $type, $board->types, true ) ? $type : '',
			(int) ( $valid['author'] ?? 0 ),
			$valid['assignee'] ?? '',
			$board->has_categories() ? (int) ( $valid['category'] ?? 0 ) : 0,
			trim( wp_check_invalid_utf8( $valid['search'] ?? '' ) ),
			wp_validate_boolean( $valid['waiting'] ?? false )
		);
	}
}
