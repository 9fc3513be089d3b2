<?php

namespace Copydesk\Screens\Board;

/**
 * The cards that wait for the current user, the most urgent first.
 *
 * @phpstan-import-type Card from BoardCards
 *
 * @internal
 */
final class WaitingPosts {
	public function __construct(
		private readonly BoardCards $board_cards,
		private readonly BoardQuery $board_query,
		private readonly Boards $boards,
	) {}

	/**
	 * @return array{total: int, cards: list<Card>}
	 */
	public function for_current_user( int $limit, int $offset = 0 ): array {
		return $this->on( $this->boards->all(), $limit, $offset );
	}

	/**
	 * @param list<Board> $boards
	 * @return array{total: int, cards: list<Card>}
	 */
	public function on( array $boards, int $limit, int $offset = 0 ): array {
		$waiting = fn ( Board $board ): string =>
			$this->board_query->unpublished( new BoardFilters( $board, waiting: true ) );
		$listing = new PostListing( BoardSql::any( ...array_map( $waiting, $boards ) ) );
		$ids     = $listing->by_urgency( $limit, $offset );
		$cards   = array_values( $this->board_cards->of( $ids ) );
		return array(
			'total' => array_sum( $listing->counts() ) - count( $ids ) + count( $cards ),
			'cards' => $cards,
		);
	}
}
