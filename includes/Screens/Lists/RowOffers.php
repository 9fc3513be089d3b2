<?php

namespace Copydesk\Screens\Lists;

use Copydesk\Moves\PostState;
use Copydesk\Moves\Requirements\Checklists;
use Copydesk\Moves\Saves\RecentMoves;
use WP_Post;

/**
 * The moves that a list offers for its rows. A list has nowhere to type a note, so they are the ones
 * that need none.
 *
 * @internal
 */
final class RowOffers {
	/** @var array<int> The IDs of the rows, until the first of them is judged. */
	private array $page = array();

	/**
	 * A row asks twice: for Quick Edit, then for its action.
	 *
	 * @var array{WP_Post, array{open: list<string>, hint: string}}|null
	 */
	private ?array $latest = null;

	public function __construct(
		private readonly Checklists $checklists,
		private readonly PostState $post_state,
		private readonly RecentMoves $recent_moves,
	) {}

	/** A list of pages chooses its rows after the query, and loading their meta is the only sign of which. */
	public function note_page( mixed $check, mixed $post_ids ): mixed {
		if ( is_array( $post_ids ) && count( $post_ids ) > count( $this->page ) ) {
			$this->page = $post_ids;
		}
		return $check;
	}

	/**
	 * @return array{open: list<string>, hint: string} The statuses on offer, and why the next is not among them.
	 */
	public function of( WP_Post $post ): array {
		if ( null !== $this->latest && $this->latest[0] === $post ) {
			return $this->latest[1];
		}
		$this->prime();

		$next   = $this->post_state->next( $post );
		$offers = array(
			'open' => array(),
			'hint' => '',
		);
		foreach ( $this->post_state->moves( $post ) as $move ) {
			if ( array() === $move['blockers'] && ! $move['needs_note'] ) {
				$offers['open'][] = $move['to'];
			} elseif ( $move['to'] === $next ) {
				$offers['hint'] = sprintf(
					/* translators: %s: One or more sentences. */
					__( 'Before it can move on: %s', 'copydesk' ),
					implode( ' ', array_column( $move['blockers'], 'message' ) )
				);
			}
		}
		$this->latest = array( $post, $offers );
		return $offers;
	}

	private function prime(): void {
		if ( array() !== $this->page ) {
			remove_filter( 'update_post_metadata_cache', array( $this, 'note_page' ) );
			$this->recent_moves->prime( $this->page );
			$this->checklists->prime( array_filter( array_map( 'get_post', $this->page ) ) );
			$this->page = array();
		}
	}
}
