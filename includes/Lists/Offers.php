<?php

namespace Copydesk\Lists;

use Copydesk\Moves\RecentMoves;
use Copydesk\Moves\State;
use Copydesk\Requirements\Judge;
use WP_Post;

/**
 * The moves that a list offers for its rows. A list has nowhere to type a note, so they are the ones
 * that need none.
 *
 * @internal
 */
final class Offers {
	/** @var array<int> The IDs of the rows, until the first of them is judged. */
	private static array $page = array();

	/** @var array{WP_Post, array{open: list<string>, hint: string}}|null A row asks twice: for Quick Edit, then for its action. */
	private static ?array $latest = null;

	/** A list of pages chooses its rows after the query, and loading their meta is the only sign of which. */
	public static function note_page( mixed $check, mixed $post_ids ): mixed {
		if ( is_array( $post_ids ) && count( $post_ids ) > count( self::$page ) ) {
			self::$page = $post_ids;
		}
		return $check;
	}

	/**
	 * @return array{open: list<string>, hint: string} The statuses on offer, and why the next is not among them.
	 */
	public static function of( WP_Post $post ): array {
		if ( null !== self::$latest && self::$latest[0] === $post ) {
			return self::$latest[1];
		}
		self::prime();

		$next   = State::next( $post );
		$offers = array(
			'open' => array(),
			'hint' => '',
		);
		foreach ( State::moves( $post ) as $move ) {
			if ( array() === $move['blockers'] && ! $move['needs_note'] ) {
				$offers['open'][] = $move['to'];
			} elseif ( $move['to'] === $next ) {
				/* translators: %s: One or more sentences. */
				$offers['hint'] = sprintf( __( 'Before it can move on: %s', 'copydesk' ), implode( ' ', array_column( $move['blockers'], 'message' ) ) );
			}
		}
		self::$latest = array( $post, $offers );
		return $offers;
	}

	private static function prime(): void {
		if ( array() !== self::$page ) {
			remove_filter( 'update_post_metadata_cache', array( self::class, 'note_page' ) );
			RecentMoves::prime( self::$page );
			Judge::prime( array_filter( array_map( 'get_post', self::$page ) ) );
			self::$page = array();
		}
	}
}
