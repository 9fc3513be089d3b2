<?php

namespace Copydesk\Screens\Board;

use Copydesk\Moves\Approvals\Approval;
use Copydesk\Moves\Approvals\ApprovalSql;
use Copydesk\Moves\Approvals\ApprovalTable;
use Copydesk\Workflow\Step;

/**
 * What "Waiting for me" means, on the board and on the dashboard.
 *
 * @internal
 */
final class WaitingForMe {
	public function __construct(
		private readonly Bylines $bylines,
		private readonly ScheduledChanges $scheduled_changes,
	) {}

	/** SQL for which of a board's unpublished posts are the current user's turn. */
	public function where( Board $board ): string {
		$user_id = get_current_user_id();
		$open    = $board->outside();
		$writing = $open;
		$reviews = array();
		foreach ( $board->workflow->steps as $step ) {
			$is_last = $step === $board->workflow->last();
			// An assignee who is locked out can do nothing about the post.
			if ( ! $step->only_approvers_edit || ! self::awaits_others( $step ) ) {
				$open[] = $step->status->slug;
			}
			if ( $step->has_approvers() || $step->not_author || $is_last ) {
				$reviews[] = $this->review( $board, $step, $is_last );
			} else {
				$writing[] = $step->status->slug;
			}
		}

		$own   = $this->bylines->written_by( $user_id, $board );
		$turns = BoardSql::any(
			BoardSql::any( ...$reviews ),
			BoardSql::all( BoardSql::in( 'p.post_status', $open ), BoardSql::assigned_to( $user_id ) ),
			BoardSql::all( BoardSql::in( 'p.post_status', $writing ), $own, BoardSql::unassigned() )
		);
		return BoardSql::any(
			ApprovalSql::awaits( $user_id ),
			BoardSql::all( $this->scheduled_changes->status_sql() . " <> 'future'", $turns )
		);
	}

	/** The posts at a step that are the current user's to approve, review or publish. */
	private function review( Board $board, Step $step, bool $is_last ): string {
		if ( self::awaits_others( $step ) ) {
			return BoardSql::NEVER;
		}
		$user_id = get_current_user_id();
		$types   = $is_last && ! $step->has_approvers()
			? ReadablePosts::types( $board->types, 'publish_posts' )
			: $board->types;

		$where = array(
			BoardSql::in( 'p.post_type', $types ),
			BoardSql::in( 'p.post_status', array( $step->status->slug ) ),
		);
		if ( $step->not_author ) {
			$where[] = BoardSql::not( $this->bylines->ever_written_by( $user_id, $board ) );
		}
		if ( $step->has_approvers() ) {
			// After one's own yes it is the others' turn, until the post only needs moving on.
			$where[] = BoardSql::any(
				BoardSql::not( ApprovalSql::has_approved( $user_id ) ),
				self::is_approved( $step )
			);
		}
		return BoardSql::all( ...$where );
	}

	private static function is_approved( Step $step ): string {
		global $wpdb;
		return $wpdb->prepare(
			"( SELECT COUNT( DISTINCT given.user_id ) FROM %i given WHERE given.post_id = p.ID
				AND given.step = %s AND given.kind = %s AND given.standing = 'valid' ) >= %d",
			ApprovalTable::name(),
			$step->status->slug,
			Approval::YES,
			$step->approvals_needed
		);
	}

	/** Whether the step has approvers, and the current user is not one. */
	private static function awaits_others( Step $step ): bool {
		$user = wp_get_current_user();
		return $step->has_approvers() && ! $step->is_approver( $user->ID, $user->roles );
	}
}
