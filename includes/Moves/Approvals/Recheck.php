<?php

namespace Copydesk\Moves\Approvals;

use Copydesk\Moves\Access\ApproverNames;
use Copydesk\Moves\Requirements\Checklists;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Reasons;
use Copydesk\Workflow\Step;
use WP_Post;

/**
 * Asks whether a post that has passed every step, such as a scheduled one, may still go live.
 *
 * @phpstan-import-type Changes from Move
 *
 * @internal
 */
final class Recheck {
	public function __construct(
		private readonly ApprovalStore $store,
		private readonly Checklists $checklists,
		private readonly Tallies $tallies,
		private readonly Workflows $workflows,
	) {}

	/**
	 * @param Changes $changes An edit by that user, to lay over the post.
	 * @return list<Blocker>
	 */
	public function blockers( WP_Post $post, int $user_id, array $changes = array() ): array {
		$steps = $this->steps( $post->post_type );
		if ( array() === $steps ) {
			return array();
		}
		$judge = $this->checklists->judge(
			new Move( $post->ID, $post->post_type, $post->post_status, 'publish', $user_id, changes: $changes )
		);
		// A save of a post without approvals must cost no query, unless it is the last word before going live.
		$is_plain = array() !== $changes
			&& ( $changes['post_date_gmt'] ?? $post->post_date_gmt ) > gmdate( 'Y-m-d H:i:s' )
			&& ! $this->store->has_any( $post->ID );
		$sheet    = $is_plain ? new ApprovalSheet() : $this->tallies->fresh_sheet( $post, $user_id, $changes );

		$blockers = array();
		foreach ( $steps as $step ) {
			$tally = $sheet->tally( $step );
			if ( $tally->is_rechecked() && ! $tally->is_complete() ) {
				$blockers[] = Reasons::approval_lapsed(
					$tally,
					ApproverNames::names( $step, $tally->approved ),
					false
				);
			}
			array_push( $blockers, ...( $tally->waives_requirements ? array() : $judge->unmet( $step ) ) );
		}
		// Several steps may ask for the same thing.
		return array_values( array_column( $blockers, null, 'message' ) );
	}

	/**
	 * @return list<Step>
	 */
	public function steps( string $post_type ): array {
		return array_values(
			array_filter(
				$this->workflows->for_type( $post_type )->steps ?? array(),
				static fn ( Step $step ): bool => $step->recheck_before_live
			)
		);
	}

	/**
	 * WordPress holds back a post that is dated ahead only when it is saved as `publish` or `future`.
	 * Any other way of going live brings its date forward.
	 *
	 * @param Changes $changes
	 * @return Changes
	 */
	public static function at_once( WP_Post $post, array $changes ): array {
		$changes['post_date_gmt'] = min( $changes['post_date_gmt'] ?? $post->post_date_gmt, gmdate( 'Y-m-d H:i:s' ) );
		return $changes;
	}
}
