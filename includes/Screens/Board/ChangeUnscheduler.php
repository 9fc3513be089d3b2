<?php

namespace Copydesk\Screens\Board;

use Copydesk\Features\Changes\Applying\ChangeMoves;
use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Mover;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Reasons;
use WP_Error;
use WP_Post;

/**
 * Takes a scheduled change's card back to a step. The move route cannot, as the change never left its own.
 *
 * @internal
 */
final class ChangeUnscheduler {
	public function __construct(
		private readonly ChangeMoves $change_moves,
		private readonly MoveErrors $move_errors,
		private readonly Mover $mover,
		private readonly ScheduledChanges $scheduled_changes,
	) {}

	public function move( WP_Post $post, string $to, string $note ): ?WP_Error {
		$listed = $this->scheduled_changes->status( $post );
		if ( $listed === $post->post_status ) {
			return $this->move_errors->conflict( $listed );
		}
		if ( Statuses::is_live( $to ) ) {
			return MoveErrors::blocked( array( Reasons::not_a_step() ) );
		}
		// Leaving its step ends the schedule too, and a move that is refused leaves both alone.
		$result = $to === $post->post_status
			? $this->change_moves->call_off( $post->ID, $note )
			: $this->mover->move( $post->ID, $to, new Intent( 'rest', $post->post_status, $note ) );
		return $result instanceof WP_Error ? $result : null;
	}
}
