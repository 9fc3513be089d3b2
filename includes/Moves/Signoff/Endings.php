<?php

namespace Copydesk\Moves\Signoff;

use Copydesk\Moves\Approvals\Approval;
use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Moves\Saves\RecentMoves;
use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Workflow;

/**
 * Ends the approvals of a post that goes back. They stay in the record.
 *
 * @internal
 */
final class Endings {
	public function __construct( private readonly ApprovalStore $store ) {}

	/**
	 * Ends those of the step that the post lands on, and of later ones. An undo takes back only the
	 * user's own at that step, as their colleagues' were given before the move.
	 */
	public function send_back( Move $move, Workflow $workflow, int $landing ): void {
		foreach ( $this->store->all( $move->post_id ) as $row ) {
			$position = $workflow->position( $row->step ) ?? PHP_INT_MAX;
			$is_own   = $row->user_id === $move->user_id;
			// A skip that goes live marks the earlier steps too.
			$is_made = $position >= $landing
				|| (
					Approval::YES !== $row->kind
					&& Statuses::is_live( $move->from )
					&& strtotime( "$row->date_gmt UTC" ) >= time() - RecentMoves::SECONDS
				);
			if ( $move->undo && $is_own && $is_made ) {
				$this->store->end( array( $row ), 'undone' );
			} elseif ( $position >= $landing + (int) $move->undo ) {
				$this->store->end( array( $row ), 'sent_back', restorable: ! $move->undo );
			} elseif ( Approval::UNMET === $row->kind ) {
				$this->store->end( array( $row ), 'sent_back' );
			}
		}
	}

	/** Ends them all. Even a step that never had any now asks, or unpublishing would be a way round it. */
	public function unpublish( Move $move, Workflow $workflow ): void {
		$rows = $this->store->all( $move->post_id );
		$this->store->end( $rows, 'unpublished' );
		$known = array_column( array_filter( $rows, static fn ( Approval $row ): bool => $row->is_record() ), 'step' );
		foreach ( $workflow->steps as $step ) {
			if (
				$step->recheck_before_live && $step->has_approvers() && ! in_array( $step->status->slug, $known, true )
			) {
				$this->store->add(
					new Approval( $move->post_id, $step->status->slug, 0, Approval::OWED, route: $move->route )
				);
			}
		}
	}

	/**
	 * Deals with what the post's previous move ended: it comes back if this move undoes that one, and
	 * is otherwise ended for good.
	 *
	 * @param list<Approval> $rows
	 */
	public function settle( array $rows, bool $is_undone ): void {
		$name = static fn ( Approval $row ): string => "$row->step $row->user_id $row->kind";
		$open = array_map( $name, array_filter( $rows, static fn ( Approval $row ): bool => '' === $row->ended ) );
		foreach ( array_filter( $rows, static fn ( Approval $row ): bool => $row->restorable ) as $row ) {
			$restored = array(
				'ended'     => '',
				'ended_gmt' => null,
				'standing'  => 'outdated',
			);
			$this->store->update(
				array( $row ),
				array( 'restorable' => 0 )
					+ ( $is_undone && ! in_array( $name( $row ), $open, true ) ? $restored : array() )
			);
		}
	}
}
