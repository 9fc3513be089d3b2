<?php

namespace Copydesk\Moves\Signoff;

use Copydesk\Moves\Approvals\Approval;
use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Moves\Approvals\Presence;
use Copydesk\Moves\Approvals\Tallies;
use Copydesk\Moves\Requirements\Checklists;
use Copydesk\Moves\Texts\TextCopies;
use Copydesk\Moves\Texts\TextReader;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Workflow;
use WP_Post;

/**
 * What a move that has been made does to the post's approvals.
 *
 * @internal
 */
final class Passages {
	public function __construct(
		private readonly ApprovalStore $store,
		private readonly Checklists $checklists,
		private readonly Endings $endings,
		private readonly Signatures $signatures,
		private readonly Tallies $tallies,
		private readonly TextCopies $copies,
		private readonly TextReader $texts,
		private readonly Workflows $workflows,
	) {}

	/**
	 * Call it under the post's lock, once all of the save is stored.
	 *
	 * @param Move        $move   With `undo` only if that was asked for: a prompt send-back is still a send-back.
	 * @param string|null $origin The status that it was judged from. Empty when the post entered another workflow.
	 */
	public function record( Move $move, ?string $origin = null ): void {
		$post     = get_post( $move->post_id );
		$workflow = $this->workflows->for_type( $move->post_type );
		if (
			null === $post
			|| null === $workflow
			|| ( ! $workflow->has_checks() && ! $this->store->has_any( $post->ID ) )
		) {
			return;
		}
		$origin ??= $move->from;
		$rows     = $this->store->fresh( $post->ID );
		$from     = self::position( $workflow, $origin );
		// Another plugin's own status was judged as going live.
		$is_foreign = null === $workflow->step( $move->to ) && Statuses::is_foreign( $move->to );
		$to         = self::position( $workflow, $is_foreign ? 'publish' : $move->to );
		$is_redo    = $move->undo && $to > $from;
		$this->endings->settle( $rows, $is_redo );

		// A post in the trash keeps its place. What counts is where it comes out.
		if ( 'trash' === $move->to ) {
			return;
		}
		if ( '' === $origin ) {
			$this->store->end( $rows, 'sent_back' );
		}
		if (
			'future' !== $origin && Statuses::is_live( $origin ) && ! Statuses::is_live( $move->to ) && ! $move->undo
		) {
			$this->endings->unpublish( $move, $workflow );
		} elseif ( $to < $from && ! $move->returned ) {
			$this->endings->send_back( $move, $workflow, $to );
		} elseif ( $to > $from && ! $is_redo ) {
			$this->pass( $move, $post, $workflow, max( 0, $from ), $to );
		}

		if (
			Statuses::is_live( $move->to )
			&& ( $to > $from || 'future' === $origin )
			&& $this->store->has_any( $post->ID )
		) {
			$this->copies->keep( $post->ID, $this->texts->of( $post ) );
		}
	}

	private function pass( Move $move, WP_Post $post, Workflow $workflow, int $from, int $to ): void {
		$text = $this->texts->fresh( $post );
		if ( $move->skip ) {
			$this->skip( $move, $post, $workflow, $from, $to );
			return;
		}
		$sheet = $this->tallies->sheet( $post );
		foreach ( array_slice( $workflow->steps, $from, $to - $from ) as $step ) {
			$is_new = ! in_array( $move->user_id, $sheet->tally( $step )->approved, true );
			if ( $is_new && Presence::made( $move ) && $this->tallies->may_approve( $step, $post, $move->user_id ) ) {
				$this->signatures->add(
					new Approval(
						$post->ID,
						$step->status->slug,
						$move->user_id,
						note: $move->note,
						route: $move->route,
						with_move: true
					),
					$text
				);
			}
		}
	}

	/** Marks what the skip did without, so that it is not asked for later. Going live, that is at any step. */
	private function skip( Move $move, WP_Post $post, Workflow $workflow, int $from, int $to ): void {
		$is_live = Statuses::is_live( $move->to );
		$sheet   = $this->tallies->sheet( $post );
		$judge   = $this->checklists->judge( $move->with( changes: array() ) );
		foreach ( array_slice( $workflow->steps, 0, $to ) as $position => $step ) {
			$marks = array(
				Approval::SKIPPED => ( $is_live || $position >= $from )
					&& $step->has_approvers()
					&& ! $sheet->tally( $step )->is_complete(),
				Approval::UNMET   => $is_live && $step->recheck_before_live && array() !== $judge->unmet( $step ),
			);
			foreach ( array_keys( array_filter( $marks ) ) as $kind ) {
				$this->store->add(
					new Approval( $post->ID, $step->status->slug, $move->user_id, $kind, route: $move->route )
				);
			}
		}
	}

	/** Live is one past the last step, and a status that is no step is one before the first. */
	private static function position( Workflow $workflow, string $status ): int {
		return Statuses::is_live( $status ) ? count( $workflow->steps ) : $workflow->position( $status ) ?? -1;
	}
}
