<?php

namespace Copydesk\Moves\Signoff;

use Copydesk\Moves\Access\ApproverNames;
use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Access\Standing;
use Copydesk\Moves\Access\StepLock;
use Copydesk\Moves\Approvals\Approval;
use Copydesk\Moves\Approvals\ApprovalSheet;
use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Moves\Approvals\Presence;
use Copydesk\Moves\Approvals\Tallies;
use Copydesk\Moves\Mover;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Saves\PostLock;
use Copydesk\Moves\Texts\Sighting;
use Copydesk\Moves\Texts\TextReader;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Reasons;
use Copydesk\Workflow\Step;
use Copydesk\Workflow\Workflow;
use WP_Error;
use WP_Post;

/**
 * Gives the current user's approval where a post stands.
 *
 * @internal
 */
final class Approving {
	public function __construct(
		private readonly ApprovalStore $store,
		private readonly MoveErrors $move_errors,
		private readonly Mover $mover,
		private readonly PostLock $post_lock,
		private readonly Renewals $renewals,
		private readonly ScheduledPosts $scheduled_posts,
		private readonly Sighting $sighting,
		private readonly Signatures $signatures,
		private readonly Standing $standing,
		private readonly StepLock $step_lock,
		private readonly Tallies $tallies,
		private readonly TextReader $texts,
		private readonly Workflows $workflows,
	) {}

	/**
	 * The yes that completes the current step moves the post to the next, if nothing else is in the way.
	 * It never publishes. Approving twice gives the first approval.
	 *
	 * @param string|null $slug Null for the current step, or else a passed one that the user can renew.
	 */
	public function approve( int $post_id, ?string $slug, Intent $intent ): Approval|WP_Error {
		$step = $this->locked(
			$post_id,
			fn ( WP_Post $post, Workflow $workflow, int $place ): Step|Approval|WP_Error =>
				$this->give( $post, $workflow, $place, $slug, $intent, true )
		);
		// The move failed, and took the lock with it. The approval is still meant.
		$done = $step instanceof Step
			? $this->locked(
				$post_id,
				fn ( WP_Post $post, Workflow $workflow, int $place ): Step|Approval|WP_Error =>
					$this->give( $post, $workflow, $place, $step->status->slug, $intent, false )
			)
			: $step;
		return $done instanceof Step ? self::not_saved() : $done;
	}

	/**
	 * @param string|null $slug Null for the latest step that the user has approved.
	 */
	public function withdraw( int $post_id, ?string $slug, ?string $route = null ): Approval|WP_Error {
		$withdrawn = $this->locked(
			$post_id,
			function ( WP_Post $post, Workflow $workflow ) use ( $slug ): Approval|WP_Error {
				$sheet = $this->tallies->fresh_sheet( $post );
				$steps = array_filter(
					$workflow->steps,
					static fn ( Step $step ): bool => ( $slug ?? $step->status->slug ) === $step->status->slug
				);
				$given = array_filter(
					array_map(
						static fn ( Step $step ): ?Approval => $sheet->given_by( get_current_user_id(), $step ),
						$steps
					)
				);
				$mine  = end( $given );
				if ( ! $mine ) {
					return new WP_Error(
						'copydesk_no_approval',
						__( 'You have no approval here to withdraw.', 'copydesk' ),
						array( 'status' => 404 )
					);
				}
				$this->store->end( array( $mine ), 'withdrawn' );
				$this->renewals->update( $post, $mine->user_id );
				return $mine->with( ended: 'withdrawn', ended_gmt: gmdate( 'Y-m-d H:i:s' ) );
			}
		);
		if ( $withdrawn instanceof Approval ) {
			do_action( 'copydesk_internal_approval_withdrawn', $withdrawn );
			do_action( 'copydesk_internal_card_changed', $post_id );
			$this->scheduled_posts->check( $post_id, $route );
		}
		return $withdrawn;
	}

	/**
	 * @template T
	 * @param callable(WP_Post, Workflow, int): T $work Is given the post, its workflow and its place there.
	 * @return T|WP_Error
	 */
	private function locked( int $post_id, callable $work ): mixed {
		if ( $post_id < 1 || ! $this->workflows->covers( (string) get_post_type( $post_id ) ) ) {
			return MoveErrors::no_workflow();
		}
		$post = $this->post_lock->acquire( $post_id );
		try {
			$workflow = $post ? $this->workflows->for_type( $post->post_type ) : null;
			$place    = $post && $workflow && 'auto-draft' !== $post->post_status
				? Tallies::place( $post, $workflow )
				: null;
			return match ( true ) {
				null === $post || null === $workflow => MoveErrors::no_workflow(),
				! $this->post_lock->is_held( $post_id ) => MoveErrors::blocked( array( PostLock::busy() ) ),
				null === $place => self::nothing(
					__( 'Only a saved post that is at a step, or scheduled, takes approvals.', 'copydesk' )
				),
				default => $work( $post, $workflow, $place ),
			};
		} finally {
			$this->post_lock->release( $post_id );
		}
	}

	/**
	 * @return Step|Approval|WP_Error The step, if moving on from it was tried and failed.
	 */
	private function give(
		WP_Post $post,
		Workflow $workflow,
		int $place,
		?string $slug,
		Intent $intent,
		bool $may_move
	): Step|Approval|WP_Error {
		$user_id = get_current_user_id();
		$sheet   = $this->tallies->fresh_sheet( $post );
		$steps   = array_filter(
			array_slice( $workflow->steps, 0, $place + 1 ),
			static fn ( Step $step ): bool => $step->has_approvers()
		);
		$step    = null === $slug
			? $this->pick( $post, $steps, $place, $sheet )
			: $steps[ $workflow->position( $slug ) ?? -1 ] ?? null;
		if ( null === $step ) {
			return self::nothing(
				__( 'There is nothing to approve. Only a step that has approvers, and that the post has reached, takes approvals.', 'copydesk' )
			);
		}
		$blocker = $this->blocker( $post, $step, $intent );
		$error   = match ( true ) {
			null !== $blocker => MoveErrors::blocked( array( $blocker ) ),
			$this->standing->is_stale(
				$intent,
				$post,
				$post->post_type
			) => $this->move_errors->conflict( $post->post_status ),
			default => $this->sighting->error( $post, $intent->seen ),
		};
		$mine = $sheet->given_by( $user_id, $step );
		if ( $error || ( $mine && $sheet->holds( $mine ) ) ) {
			return $error ?? $mine;
		}

		$next = $step->status->slug === $post->post_status
			? $workflow->after( $post->post_status )?->status->slug
			: null;
		if ( $may_move && $next && $sheet->tally( $step )->is_completed_by( $user_id ) ) {
			$onward = new Intent( $intent->route, $post->post_status, $intent->note );
			if (
				array() === $this->mover->blockers( $this->standing->move( $onward, $post, $post->post_type, $next ) )
			) {
				$moved = $this->mover->move( $post->ID, $next, $onward );
				return is_wp_error( $moved )
					? $step
					: $this->tallies->sheet( $post )->given_by( $user_id, $step ) ?? self::not_saved();
			}
		}
		$added = $this->signatures->add(
			new Approval(
				$post->ID,
				$step->status->slug,
				$user_id,
				note: trim( $intent->note ),
				route: $intent->route
			),
			$this->texts->fresh( $post )
		);
		$this->renewals->update( $post, $user_id );
		return $added ?? self::not_saved();
	}

	/**
	 * @param array<int, Step> $steps Those with approvers that the post has reached, by position.
	 */
	private function pick( WP_Post $post, array $steps, int $place, ApprovalSheet $sheet ): ?Step {
		$user_id = get_current_user_id();
		$mine    = array_filter(
			$steps,
			fn ( Step $step ): bool => $this->tallies->may_approve( $step, $post, $user_id )
		);
		$short   = array_filter(
			$steps,
			static fn ( Step $step ): bool =>
				$sheet->tally( $step )->is_rechecked() && ! $sheet->tally( $step )->is_complete()
		);
		$owed    = array_filter(
			array_intersect_key( $mine, $short ),
			static fn ( Step $step ): bool => ! in_array( $user_id, $sheet->tally( $step )->approved, true )
		);
		$given   = array_filter(
			$mine,
			static fn ( Step $step ): bool => null !== $sheet->given_by( $user_id, $step )
		);
		// The last two are not the user's to approve, and are named so that the refusal can say whose they are.
		return $mine[ $place ]
			?? array_values( $owed )[0]
			?? array_reverse( $given )[0]
			?? $steps[ $place ]
			?? array_values( $short )[0]
			?? null;
	}

	private function blocker( WP_Post $post, Step $step, Intent $intent ): ?Blocker {
		$user = wp_get_current_user();
		return match ( true ) {
			! Presence::in_person()
				|| ! $step->is_approver( $user->ID, $user->roles ) => Reasons::not_approver(
					$step,
					ApproverNames::names( $step )
				),
			! $this->tallies->may_approve( $step, $post, $user->ID ) => Reasons::own_post( $step ),
			! $this->step_lock->could_edit( $user->ID, $post->ID ) => Reasons::cannot_edit(),
			mb_strlen( $intent->note ) > Intent::MAX_NOTE_LENGTH => Reasons::note_too_long( Intent::MAX_NOTE_LENGTH ),
			default => null,
		};
	}

	private static function nothing( string $message ): WP_Error {
		return new WP_Error( 'copydesk_nothing_to_approve', $message, array( 'status' => 400 ) );
	}

	private static function not_saved(): WP_Error {
		return new WP_Error(
			'copydesk_not_saved',
			__( 'That could not be saved. Try again.', 'copydesk' ),
			array( 'status' => 503 )
		);
	}
}
