<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Access\Standing;
use Copydesk\Moves\Mover;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Saves\Save;
use Copydesk\Moves\Saves\SaveStack;
use Copydesk\Moves\Saves\Stage;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;

/**
 * Meta boxes and XML-RPC store their fields after the row. Where a rule could depend on such a field,
 * the post is saved with its status kept, and the move is judged and made once all is stored.
 *
 * @internal
 */
final class PostponedMoves {
	public function __construct(
		private readonly Mover $mover,
		private readonly Refusals $refusals,
		private readonly SaveStack $save_stack,
		private readonly Standing $standing,
		private readonly Workflows $workflows,
	) {}

	/** Whether the move will be made later instead of now. */
	public function take_over( Save $save, Move $move ): bool {
		$workflow = $this->workflows->for_type( $move->post_type );
		if (
			null === $save->stored
			|| null === $workflow
			|| ! in_array( $move->route, array( 'classic', 'xmlrpc' ), true )
			|| $save->cleared
		) {
			return false;
		}
		if (
			in_array( 'trash', array( $move->from, $save->status() ), true )
			|| Statuses::is_live( $this->standing->origin( $move->post_id, $move->from ) )
		) {
			return false;
		}
		// Core has not prepared the row for going live if one of our buttons asked for that.
		$is_unprepared = null !== $save->intent->to && null === $workflow->step( $save->intent->to );
		$reads_fields  = array() !== array_filter( array_column( $workflow->steps, 'requirements' ) )
			|| array() !== array_filter( $workflow->steps, static fn ( $step ): bool => $step->has_approvers() )
			|| has_filter( 'copydesk_move_blockers' );
		if ( ! $is_unprepared && ! $reads_fields ) {
			return false;
		}

		self::postpone( $save, $move );
		return true;
	}

	/** Whether a feature will do something else in place of this allowed move, once the save is stored. */
	public function divert( Save $save, Move $move ): bool {
		if ( null === $save->stored || null === apply_filters( 'copydesk_internal_divert', null, $move ) ) {
			return false;
		}
		self::postpone( $save, $move );
		return true;
	}

	/** Makes, or else drops, the moves that were waiting for the end of an XML-RPC call. */
	public function finish( bool $succeeded ): void {
		foreach ( $this->save_stack->all() as $save ) {
			if ( $succeeded ) {
				$this->make( $save );
			} else {
				$this->take( $save );
			}
		}
	}

	public function make( Save $save ): void {
		$move = $this->take( $save );
		if ( null === $move ) {
			return;
		}
		$result = $this->mover->move(
			$move->post_id,
			$move->to,
			new Intent(
				$move->route,
				$move->from,
				$move->note,
				$move->skip,
				$move->undo,
				changes: $move->changes,
				seen: $save->intent->seen
			)
		);
		if ( is_wp_error( $result ) ) {
			$save->error = $result;
			$reasons     = $result->get_error_data()['blockers'] ?? array(
				array(
					'code'    => (string) $result->get_error_code(),
					'message' => $result->get_error_message(),
				),
			);
			$this->refusals->report(
				$move,
				array_values(
					array_map(
						static fn ( array $reason ): Blocker =>
							new Blocker( $reason['code'], $reason['message'], $reason ),
						$reasons
					)
				)
			);
		}
	}

	private static function postpone( Save $save, Move $move ): void {
		// A plugin that swapped `publish` for a status of its own will do so again.
		$asked = (string) ( $save->postarr['post_status'] ?? '' );
		$to    = Statuses::is_foreign( $move->to ) && Statuses::is_live( $asked ) ? $asked : $move->to;
		// The earlier author still counts, so that handing the post on is no way to approve one's own.
		$save->postponed = $move->with( to: $to, changes: array( 'post_author' => (int) $save->stored?->post_author ) );
	}

	private function take( Save $save ): ?Move {
		$move            = $save->postponed;
		$save->postponed = null;
		if ( Stage::Stored === $save->stage ) {
			$this->save_stack->remove( $save );
		}
		return $move;
	}
}
