<?php

namespace Copydesk\Moves;

use Copydesk\Moves\Access\ApproverNames;
use Copydesk\Moves\Access\Standing;
use Copydesk\Moves\Access\StepLock;
use Copydesk\Moves\Approvals\ApprovalSheet;
use Copydesk\Moves\Approvals\PostAuthors;
use Copydesk\Moves\Approvals\Presence;
use Copydesk\Moves\Approvals\Recheck;
use Copydesk\Moves\Approvals\Tallies;
use Copydesk\Moves\Requirements\Checklists;
use Copydesk\Moves\Requirements\RequirementJudge;
use Copydesk\Moves\Saves\RecentMoves;
use Copydesk\Platform\Misuse;
use Copydesk\Platform\Users;
use Copydesk\Settings\Settings;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Actor;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Reasons;
use Copydesk\Workflow\Rules;
use Copydesk\Workflow\Situation;
use Copydesk\Workflow\Step;
use Copydesk\Workflow\Tally;
use Copydesk\Workflow\Workflow;
use WeakMap;
use WP_Error;
use WP_Post;

/**
 * Answers "may this user make this move?" for every screen and route.
 *
 * @internal
 */
final class MoveCheck {
	/** @var WeakMap<RequirementJudge, Actor> The moves that share a judge are one user's, from one post. */
	private WeakMap $actors;

	public function __construct(
		private readonly Checklists $checklists,
		private readonly PostAuthors $post_authors,
		private readonly RecentMoves $recent_moves,
		private readonly Settings $settings,
		private readonly Standing $standing,
		private readonly StepLock $step_lock,
		private readonly Tallies $tallies,
		private readonly Workflows $workflows,
	) {
		$this->actors = new WeakMap();
	}

	/**
	 * @param RequirementJudge|null $judge For moves that are only offered: share one between those of a post, so that
	 *                                     each requirement is judged once. Without it, approvals are read afresh.
	 * @return list<Blocker> Empty when the move is allowed.
	 */
	public function blockers( Move $move, ?RequirementJudge $judge = null ): array {
		$workflow = $this->workflows->for_type( $move->post_type );
		if ( null === $workflow ) {
			return array();
		}
		// REST shows everyone an `inherit` post, and nothing guards the text of one.
		if ( 'inherit' === $move->to && $move->from !== $move->to ) {
			return array( Reasons::not_a_step() );
		}
		$origin = $this->standing->origin( $move->post_id, $move->from );
		// Plain saves, trashing, restoring and anything done to a live post are WordPress's business.
		$is_judged = ! in_array( $move->to, array( $move->from, $origin, 'trash' ), true )
			&& ! Statuses::is_live( $origin );
		$blockers  = $is_judged
			? Rules::blockers( $move, $this->situation( $move, $workflow, $origin, $judge ) )
			: array();
		/** @var list<Blocker> $blockers */
		$blockers = apply_filters( 'copydesk_internal_blockers', $blockers, $move, $origin );
		return $is_judged ? self::filter( $blockers, $move ) : $blockers;
	}

	public function actor( Move $move ): Actor {
		$user  = Users::get( $move->user_id );
		$roles = $user ? $user->roles : array();
		$caps  = get_post_type_object( $move->post_type )?->cap;
		$post  = $move->post_id ? get_post( $move->post_id ) : null;
		// WordPress checks no capability when code changes a post, and neither do we.
		$by_code = 0 === $move->user_id || 'php' === $move->route;
		// All count, so that handing the post to someone else is no way round the rule.
		$authors   = $post ? $this->post_authors->ever( $post ) : array( $move->user_id );
		$authors[] = $move->changes['post_author'] ?? 0;
		$in_person = Presence::in_person();

		return new Actor(
			$move->user_id,
			$roles,
			0 !== $move->user_id && in_array( $move->user_id, $authors, true ),
			$by_code || null === $post || $this->step_lock->could_edit( $move->user_id, $post->ID ),
			0 === $move->user_id || Users::can( $move->user_id, $caps->edit_others_posts ?? 'edit_others_posts' ),
			$by_code || Users::can( $move->user_id, $caps->publish_posts ?? 'publish_posts' ),
			$in_person && array() !== array_intersect( $roles, $this->settings->get()['skip_roles'] ),
			$in_person
		);
	}

	private function situation( Move $move, Workflow $workflow, string $origin, ?RequirementJudge $judge ): Situation {
		$post = $move->post_id ? get_post( $move->post_id ) : null;
		// A post that is changing type has passed none of its new workflow's steps.
		$is_entering = $post && $this->workflows->for_type( $post->post_type )?->id !== $workflow->id;

		$sheet = null;
		$tally = function ( Step $step ) use ( $move, $post, $is_entering, $judge, &$sheet ): Tally {
			$sheet ??= $post && ! $is_entering ? $this->sheet( $move, $post, null === $judge ) : new ApprovalSheet();
			return $sheet->tally( $step );
		};
		// Another plugin's own status may well stand for publishing.
		$is_foreign = null === $workflow->step( $move->to ) && Statuses::is_foreign( $move->to );
		return new Situation(
			$workflow,
			$this->workflows->is_guarded( $move->post_type ),
			$judge ? $this->shared_actor( $move, $judge ) : $this->actor( $move ),
			$is_entering ? '' : $origin,
			Statuses::is_live( $move->to ) || $is_foreign,
			$this->recent_moves->is_undone_by( $move ),
			( $judge ?? $this->checklists->judge( $move ) )->unmet( ... ),
			ApproverNames::names( ... ),
			$tally
		);
	}

	private function shared_actor( Move $move, RequirementJudge $judge ): Actor {
		return $this->actors[ $judge ] ??= $this->actor( $move );
	}

	private function sheet( Move $move, WP_Post $post, bool $is_decision ): ApprovalSheet {
		// Only these two wait for the post's date.
		$is_sudden = Statuses::is_live( $move->to ) && ! in_array( $move->to, array( 'publish', 'future' ), true );
		$changes   = $is_sudden ? Recheck::at_once( $post, $move->changes ) : $move->changes;
		return $is_decision
			? $this->tallies->fresh_sheet( $post, $move->user_id, $changes )
			: $this->tallies->sheet( $post, $move->user_id, $changes );
	}

	/**
	 * @param list<Blocker> $blockers
	 * @return list<Blocker>
	 */
	private static function filter( array $blockers, Move $move ): array {
		/**
		 * Filters the reasons to refuse the move of an unpublished post.
		 *
		 * It also runs for moves that are only being offered, so it must change nothing.
		 *
		 * @param Blocker[] $blockers Empty when the move is allowed.
		 * @param Move      $move     The proposed move.
		 */
		$filtered = apply_filters( 'copydesk_move_blockers', $blockers, $move );
		if ( ! is_array( $filtered ) ) {
			Misuse::report(
				'copydesk_move_blockers',
				__( 'Return an array of blockers. The unfiltered ones were used.', 'copydesk' )
			);
			return $blockers;
		}
		return array_values( array_map( self::to_blocker( ... ), $filtered ) );
	}

	private static function to_blocker( mixed $item ): Blocker {
		if ( $item instanceof Blocker ) {
			return $item;
		}
		if ( $item instanceof WP_Error ) {
			return new Blocker( (string) $item->get_error_code(), $item->get_error_message() );
		}
		if ( is_array( $item ) && is_string( $item['code'] ?? null ) && is_string( $item['message'] ?? null ) ) {
			return new Blocker( $item['code'], $item['message'] );
		}
		// Whoever added it meant to refuse the move, so it still does.
		Misuse::report(
			'copydesk_move_blockers',
			__( 'Each blocker must be a Blocker, a WP_Error, or an array with a code and a message.', 'copydesk' )
		);
		return new Blocker(
			'blocked',
			is_string( $item ) && '' !== $item
				? $item
				: __( 'Code on this site refused the move. Ask an administrator.', 'copydesk' )
		);
	}
}
