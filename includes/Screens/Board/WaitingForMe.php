<?php

namespace Copydesk\Screens\Board;

use Copydesk\Workflow\Step;

/**
 * What "Waiting for me" means, on the board and on the dashboard.
 *
 * @internal
 */
final class WaitingForMe {
	/** SQL for the unpublished posts whose turn is the current user's. Combine it with `Board::where()`. */
	public static function where( Board $board ): string {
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
				$reviews[] = self::review( $board, $step, $is_last );
			} else {
				$writing[] = $step->status->slug;
			}
		}

		return BoardSql::any(
			BoardSql::any( ...$reviews ),
			BoardSql::all( BoardSql::in( 'p.post_status', $open ), BoardSql::assigned_to( $user_id ) ),
			BoardSql::all(
				BoardSql::in( 'p.post_status', $writing ),
				BoardSql::written_by( $user_id ),
				BoardSql::unassigned()
			)
		);
	}

	/** The posts at a step that are the current user's to approve, review or publish. */
	private static function review( Board $board, Step $step, bool $is_last ): string {
		if ( self::awaits_others( $step ) ) {
			return BoardSql::NEVER;
		}
		$types = $is_last && ! $step->has_approvers()
			? ReadablePosts::types( $board->types, 'publish_posts' )
			: $board->types;
		$here  = BoardSql::all(
			BoardSql::in( 'p.post_type', $types ),
			BoardSql::in( 'p.post_status', array( $step->status->slug ) )
		);
		return $step->not_author
			? BoardSql::all( $here, BoardSql::not( BoardSql::written_by( get_current_user_id() ) ) )
			: $here;
	}

	/** Whether the step has approvers, and the current user is not one. */
	private static function awaits_others( Step $step ): bool {
		$user = wp_get_current_user();
		return $step->has_approvers() && ! $step->is_approver( $user->ID, $user->roles );
	}
}
