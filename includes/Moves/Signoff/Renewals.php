<?php

namespace Copydesk\Moves\Signoff;

use Copydesk\Moves\Approvals\Approval;
use Copydesk\Moves\Approvals\ApprovalSheet;
use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Moves\Approvals\Tallies;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Workflow;
use WP_Post;

/**
 * Notes whose renewal a post waits for, so that lists can find it and each approver is told once.
 *
 * @internal
 */
final class Renewals {
	public function __construct(
		private readonly ApprovalStore $store,
		private readonly Tallies $tallies,
		private readonly Workflows $workflows,
	) {}

	/**
	 * Call it under the post's lock, after any change to its text, status or approvals.
	 *
	 * @param int $user_id Who made that change.
	 */
	public function update( WP_Post $post, int $user_id ): void {
		$workflow = $this->workflows->for_type( $post->post_type );
		// What is done in the trash counts when the post comes out.
		if ( null === $workflow || 'trash' === $post->post_status ) {
			return;
		}
		$sheet     = $this->tallies->sheet( $post );
		$standings = $this->standings( $post, $workflow, $sheet );
		$changed   = false;
		$outdated  = array();
		foreach (
			array_filter(
				$sheet->rows,
				static fn ( Approval $each ): bool => Approval::YES === $each->kind
			) as $approval
		) {
			$standing = $standings[ $approval->id ] ?? ( $approval->is_open_yes() ? 'outdated' : 'ended' );
			if ( $standing === $approval->standing ) {
				continue;
			}
			$this->store->update( array( $approval ), array( 'standing' => $standing ) );
			$changed = true;
			if ( 'awaited' === $standing && $approval->is_open_yes() ) {
				$outdated[] = $approval->with( standing: $standing );
			}
		}
		if ( array() !== $outdated ) {
			do_action( 'copydesk_internal_approvals_outdated', $post, $outdated, $user_id );
		}
		if ( $changed ) {
			do_action( 'copydesk_internal_card_changed', $post->ID );
		}
	}

	/**
	 * @return array<int, 'valid'|'awaited'> By approval.
	 */
	private function standings( WP_Post $post, Workflow $workflow, ApprovalSheet $sheet ): array {
		$place     = Tallies::place( $post, $workflow );
		$standings = array();
		foreach ( $workflow->steps as $position => $step ) {
			$tally    = $sheet->tally( $step );
			$is_owed  = $position < ( $place ?? 0 ) && $tally->is_rechecked();
			$is_short = ! $tally->is_complete() && ( $is_owed || $position === $place );
			// Those who approved the post before it was unpublished are the first to ask again.
			$latest = array_column(
				array_filter(
					$sheet->at( $step ),
					static fn ( Approval $each ): bool => $each->is_record() && Approval::YES === $each->kind
				),
				null,
				'user_id'
			);
			$lapsed = array_filter(
				$latest,
				static fn ( Approval $each ): bool => $is_owed && 'unpublished' === $each->ended
			);
			foreach ( array_merge( $sheet->given( $step ), $lapsed ) as $approval ) {
				if ( $approval->is_open_yes() && $sheet->holds( $approval ) ) {
					$standings[ $approval->id ] = 'valid';
				} elseif ( $is_short && $this->tallies->may_approve( $step, $post, $approval->user_id ) ) {
					$standings[ $approval->id ] = 'awaited';
				}
			}
		}
		return $standings;
	}
}
