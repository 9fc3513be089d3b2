<?php

namespace Copydesk\Moves\Saves;

use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Move;

/**
 * Remembers each post's latest move for as long as it can be undone.
 *
 * @internal
 */
final class RecentMoves {
	public const SECONDS = 5 * MINUTE_IN_SECONDS;

	/**
	 * Until when a post at a step has a move to undo. It only spares each save a query, so a copy of
	 * the post that carries it gains nothing.
	 */
	private const UNTIL = '_copydesk_undo_until';

	public function remember( Move $move ): void {
		// Undoing an undo would repeat a move without its rules, and undoing an unpublishing would publish.
		if ( $move->undo || 0 === $move->user_id || 'trash' === $move->from || Statuses::is_live( $move->from ) ) {
			delete_transient( self::key( $move->post_id ) );
			return;
		}
		set_transient( self::key( $move->post_id ), array( $move->user_id, $move->from, $move->to ), self::SECONDS );
		if ( self::is_unpublished( $move->to ) ) {
			update_post_meta( $move->post_id, self::UNTIL, time() + self::SECONDS );
		} else {
			delete_post_meta( $move->post_id, self::UNTIL );
		}
	}

	/** Whether a move is its user's own latest one, in reverse. */
	public function is_undone_by( Move $move ): bool {
		return 0 !== $move->post_id
			&& ( ! self::is_unpublished( $move->from ) || self::is_recent( $move->post_id ) )
			&& get_transient( self::key( $move->post_id ) ) === array( $move->user_id, $move->to, $move->from );
	}

	/**
	 * Loads many posts' latest moves at once, for a screen that checks them all.
	 *
	 * @param array<int> $post_ids
	 */
	public function prime( array $post_ids ): void {
		update_meta_cache( 'post', $post_ids );
		$keys = array_map( self::key( ... ), array_filter( $post_ids, self::is_recent( ... ) ) );
		if ( wp_using_ext_object_cache() ) {
			wp_cache_get_multiple( $keys, 'transient' );
			return;
		}
		wp_prime_option_caches(
			array_merge(
				...array_map(
					static fn ( string $key ): array => array( "_transient_$key", "_transient_timeout_$key" ),
					$keys
				)
			)
		);
	}

	private static function is_recent( int $post_id ): bool {
		return (int) get_post_meta( $post_id, self::UNTIL, true ) >= time();
	}

	private static function is_unpublished( string $status ): bool {
		return 'trash' !== $status && ! Statuses::is_live( $status );
	}

	private static function key( int $post_id ): string {
		return "copydesk_undo_$post_id";
	}
}
