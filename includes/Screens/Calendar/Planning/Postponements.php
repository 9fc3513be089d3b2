<?php

namespace Copydesk\Screens\Calendar\Planning;

use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Moves\Saves\RecentMoves;
use WP_Post;

/**
 * Remembers that a scheduled post was put off, for as long as a move can be undone. Taking that back
 * restores a date at which its approvals held, so it does not count as bringing the post forward.
 *
 * @internal
 */
final class Postponements {
	public function __construct( private readonly ApprovalStore $approval_store ) {}

	/**
	 * @param WP_Post $post As it was before it got this date.
	 */
	public function remember( WP_Post $post, string $date_gmt ): void {
		if ( $date_gmt > $post->post_date_gmt ) {
			set_transient(
				self::key( $post ),
				$this->mark( $post, $post->post_date_gmt, $date_gmt ),
				RecentMoves::SECONDS
			);
		} else {
			delete_transient( self::key( $post ) );
		}
	}

	/** Whether this date is the one that the current user has just put the post off from. */
	public function is_undone_by( WP_Post $post, string $date_gmt ): bool {
		return get_transient( self::key( $post ) ) === $this->mark( $post, $date_gmt, $post->post_date_gmt );
	}

	/** An approval that is given in between is for the later date. */
	private function mark( WP_Post $post, string $earlier, string $later ): string {
		$approvals = array_column( $this->approval_store->all( $post->ID ), 'id' );
		return implode( ' ', array( get_current_user_id(), $earlier, $later, max( array( 0, ...$approvals ) ) ) );
	}

	private static function key( WP_Post $post ): string {
		return "copydesk_postponed_$post->ID";
	}
}
