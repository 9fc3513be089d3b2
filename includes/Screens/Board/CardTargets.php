<?php

namespace Copydesk\Screens\Board;

use Copydesk\Moves\MoveCheck;
use Copydesk\Moves\PostState;
use Copydesk\Moves\Saves\RecentMoves;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Reasons;
use WP_Post;

/**
 * The columns that a card could go to, each with its blockers. Asked for when the card is picked up.
 *
 * @phpstan-import-type Option from PostState
 *
 * @internal
 */
final class CardTargets {
	public function __construct(
		private readonly CardApprovals $card_approvals,
		private readonly MoveCheck $move_check,
		private readonly PostState $post_state,
		private readonly RecentMoves $recent_moves,
		private readonly ScheduledChanges $scheduled_changes,
		private readonly Statuses $statuses,
		private readonly Workflows $workflows,
	) {}

	/**
	 * @return array<string, mixed>
	 */
	public function of( WP_Post $post ): array {
		$status = $this->scheduled_changes->status( $post );
		$stay   = new Move( $post->ID, $post->post_type, $status, $status, get_current_user_id(), 'rest' );
		$moves  = 'future' === $status ? $this->unscheduling( $post, $stay ) : $this->post_state->moves( $post );
		$undo   = null;
		foreach ( $moves as $index => $move ) {
			if ( 'live' === $move['direction'] ) {
				// The board never publishes. Its last column schedules.
				$moves[ $index ] = $this->option( $stay->with( to: 'future' ), 'live' );
			} elseif ( $this->recent_moves->is_undone_by( $stay->with( to: $move['to'] ) ) ) {
				$undo = $move['to'];
			}
		}
		return array(
			'moves' => $moves,
			'undo'  => $undo,
			'date'  => self::date( $post ),
		) + $this->card_approvals->offers( $post );
	}

	/** The date and time to offer when it is scheduled. */
	private static function date( WP_Post $post ): ?string {
		$own = get_post_timestamp( $post ) > time() ? str_replace( ' ', 'T', $post->post_date ) : null;
		return apply_filters( 'copydesk_internal_offered_date', $own, $post );
	}

	/**
	 * @return list<Option>
	 */
	private function unscheduling( WP_Post $post, Move $stay ): array {
		// The rules leave live posts to WordPress, which asks only that the user may edit them.
		$refusals = $this->move_check->actor( $stay )->can_edit ? array() : array( Reasons::cannot_edit() );
		if ( 'future' !== $post->post_status ) {
			// A change still stands at its step, and leaves that by the step's rules.
			$others = wp_list_filter( $this->post_state->moves( $post ), array( 'direction' => 'live' ), 'NOT' );
			$own    = $stay->with( from: $post->post_status, to: $post->post_status );
			return array( ...array_values( $others ), $this->option( $own, 'back', $refusals ) );
		}
		return array_map(
			fn ( string $slug ): array => $this->option( $stay->with( to: $slug ), 'back', $refusals ),
			$this->workflows->for_type( $stay->post_type )?->slugs() ?? array()
		);
	}

	/**
	 * @param 'back'|'live'  $direction
	 * @param list<Blocker> $refusals
	 * @return Option
	 */
	private function option( Move $move, string $direction, array $refusals = array() ): array {
		$blockers = array_merge( $refusals, $this->move_check->blockers( $move ) );
		$others   = array_filter(
			$blockers,
			static fn ( Blocker $blocker ): bool => 'reason_required' !== $blocker->code
		);
		return array(
			'to'         => $move->to,
			'label'      => $this->statuses->label( $move->to ),
			'direction'  => $direction,
			'needs_note' => count( $others ) < count( $blockers ),
			'blockers'   => array_values(
				array_map( static fn ( Blocker $blocker ): array => $blocker->jsonSerialize(), $others )
			),
		);
	}
}
