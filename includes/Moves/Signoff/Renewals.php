<?php

namespace Copydesk\Moves\Signoff;

use Copydesk\Moves\Approvals\Approval;
use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Moves\Approvals\Tallies;
use Copydesk\Settings\Workflows;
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
		$place     = Tallies::place( $post, $workflow );
		$standings = array();
		foreach ( $workflow->steps as $position => $step ) {
			$tally    = $sheet->tally( $step );
			$is_short = ! $tally->is_complete()
				&& ( $position === $place || ( $position < ( $place ?? 0 ) && $tally->is_rechecked() ) );
			foreach ( $sheet->given( $step ) as $approval ) {
				$standings[ $approval->id ] = match ( true ) {
					$sheet->holds( $approval ) => 'valid',
					$is_short && $this->tallies->may_approve( $step, $post, $approval->user_id ) => 'awaited',
					default => 'outdated',
				};
			}
		}

		$changed = array();
		foreach (
			array_filter( $sheet->rows, static fn ( Approval $each ): bool => $each->is_open_yes() ) as $approval
		) {
			$standing = $standings[ $approval->id ] ?? 'outdated';
			if ( $standing !== $approval->standing ) {
				$this->store->update( array( $approval ), array( 'standing' => $standing ) );
				$changed[ $standing ][] = $approval->with( standing: $standing );
			}
		}
		if ( isset( $changed['awaited'] ) ) {
			do_action( 'copydesk_internal_approvals_outdated', $post, $changed['awaited'], $user_id );
		}
		if ( array() !== $changed ) {
			do_action( 'copydesk_internal_card_changed', $post->ID );
		}
	}
}
