<?php

namespace Copydesk\Moves\Saves;

use Copydesk\Workflow\Move;

/**
 * Ends saves, whether they finished or died, and fires `copydesk_moved` once for each move that was made.
 *
 * @internal
 */
final class Announcer {
	/** Code that skips `wp_after_insert_post` would otherwise keep every row that it wrote in memory. */
	private const MAX_UNFINISHED = 50;

	public function __construct( private readonly PostLock $post_lock, private readonly SaveStack $save_stack ) {}

	/**
	 * Deals with a post's saves that ended without a status transition: core gives up before writing the
	 * row on a database error, and after writing it on a page template that the theme does not have.
	 *
	 * @param int $depth Saves at a lesser hook depth are still under way.
	 */
	public function settle( int $post_id, int $depth = 0 ): void {
		foreach ( $this->save_stack->of( $post_id ) as $save ) {
			if ( Stage::Claimed === $save->stage || $save->depth < $depth ) {
				continue;
			}
			$save->postponed = null;
			if ( 0 === $post_id || Stage::Stored === $save->stage ) {
				$this->save_stack->remove( $save );
			} elseif ( Stage::Opened === $save->stage ) {
				$is_made     = get_post_field( 'post_status', $post_id, 'raw' ) === $save->move?->to;
				$save->move  = $is_made ? $save->move : null;
				$save->stage = Stage::Written;
				$save->depth = Save::DEAD;
			}
		}
	}

	/** Ends a post's written saves. */
	public function finish( int $post_id ): void {
		$saves = $this->save_stack->of( $post_id, Stage::Written );
		foreach ( $saves as $save ) {
			$save->stage = Stage::Stored;
			if ( null === $save->postponed ) {
				$this->save_stack->remove( $save );
			}
		}
		foreach ( $saves as $save ) {
			do_action( 'copydesk_internal_save_stored', $save );
		}
		foreach ( $saves as $save ) {
			if ( $save->move ) {
				/**
				 * Fires once for each move, after the post, its meta and its terms are stored.
				 *
				 * @param Move $move The move that was made.
				 */
				do_action( 'copydesk_moved', $save->move->with( post_id: $post_id, changes: array() ) );
			}
		}
		// Only now, so that moves are recorded in their order, and none is lost with a killed request.
		$this->post_lock->release( $post_id );
	}

	/** Core skips `wp_after_insert_post` when a save fails half way, or its caller asks it to. */
	public function flush_all(): void {
		array_map( $this->flush( ... ), $this->save_stack->all() );
	}

	/** Call it as each save opens, so that none is left unfinished. */
	public function watch(): void {
		add_action( 'shutdown', array( $this, 'flush_all' ), 0 );
		$written = array_filter(
			$this->save_stack->all(),
			static fn ( Save $save ): bool => Stage::Written === $save->stage
		);
		array_map(
			$this->flush( ... ),
			array_slice( $written, 0, max( 0, count( $written ) - self::MAX_UNFINISHED ) )
		);
	}

	/**
	 * Takes a post's written moves away from their saves, so that they are not announced.
	 *
	 * @return list<Move>
	 */
	public function withdraw( int $post_id ): array {
		$moves = array();
		foreach ( $this->save_stack->of( $post_id, Stage::Written ) as $save ) {
			$moves[]    = $save->move;
			$save->move = null;
		}
		return array_values( array_filter( $moves ) );
	}

	private function flush( Save $save ): void {
		$switched = get_current_blog_id() !== $save->site && switch_to_blog( $save->site );
		$this->save_stack->unclaim( $save->post_id );
		$this->settle( $save->post_id );
		$this->finish( $save->post_id );
		if ( $switched ) {
			restore_current_blog();
		}
	}
}
