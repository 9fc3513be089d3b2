<?php

namespace Copydesk\Moves;

use Copydesk\Moves\Access\ApproverNames;
use Copydesk\Moves\Access\Standing;
use Copydesk\Moves\Access\StepLock;
use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Moves\Requirements\OpenNotes;
use Copydesk\Moves\Requirements\RequirementJudge;
use Copydesk\Moves\Saves\RecentMoves;
use Copydesk\Platform\Misuse;
use Copydesk\Settings\Settings;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Actor;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Rules;
use Copydesk\Workflow\Situation;
use WP_Error;

/**
 * Answers "may this user make this move?" for every screen and route.
 *
 * @internal
 */
final class MoveCheck {
	public function __construct(
		private readonly EditorialFields $editorial_fields,
		private readonly OpenNotes $open_notes,
		private readonly RecentMoves $recent_moves,
		private readonly Settings $settings,
		private readonly Standing $standing,
		private readonly StepLock $step_lock,
		private readonly Workflows $workflows,
	) {}

	/**
	 * @param RequirementJudge|null $judge Share one between moves of the same post, so each requirement is judged once.
	 * @return list<Blocker> Empty when the move is allowed.
	 */
	public function blockers( Move $move, ?RequirementJudge $judge = null ): array {
		$workflow = $this->workflows->for_type( $move->post_type );
		$origin   = $this->standing->origin( $move->post_id, $move->from );
		// Plain saves, trashing, restoring and anything done to a live post are WordPress's business.
		if (
			null === $workflow
			|| in_array( $move->to, array( $move->from, $origin, 'trash' ), true )
			|| Statuses::is_live( $origin )
		) {
			return array();
		}

		// A post that is changing type has passed none of its new workflow's steps.
		$stored_type = $move->post_id ? (string) get_post_type( $move->post_id ) : $move->post_type;
		if ( $stored_type !== $move->post_type && $this->workflows->for_type( $stored_type )?->id !== $workflow->id ) {
			$origin = '';
		}

		$situation = new Situation(
			$workflow,
			$this->workflows->is_guarded( $move->post_type ),
			$this->actor( $move ),
			$origin,
			Statuses::is_live( $move->to ),
			$this->recent_moves->is_undone_by( $move ),
			( $judge ?? new RequirementJudge( $this->editorial_fields, $this->open_notes, $move ) )->unmet( ... ),
			ApproverNames::names( ... )
		);
		return self::filter( Rules::blockers( $move, $situation ), $move );
	}

	public function actor( Move $move ): Actor {
		$user  = $move->user_id ? get_userdata( $move->user_id ) : false;
		$roles = $user ? $user->roles : array();
		$caps  = get_post_type_object( $move->post_type )?->cap;
		$post  = $move->post_id ? get_post( $move->post_id ) : null;
		// WordPress checks no capability when code changes a post, and neither do we.
		$by_code = 0 === $move->user_id || 'php' === $move->route;
		// Both count, so that handing the post to someone else in the same save is no way round the rule.
		$authors = array( (int) ( $post->post_author ?? $move->user_id ), $move->changes['post_author'] ?? 0 );

		return new Actor(
			$move->user_id,
			$roles,
			0 !== $move->user_id && in_array( $move->user_id, $authors, true ),
			$by_code || null === $post || $this->step_lock->could_edit( $move->user_id, $post->ID ),
			0 === $move->user_id || user_can( $move->user_id, $caps->edit_others_posts ?? 'edit_others_posts' ),
			$by_code || user_can( $move->user_id, $caps->publish_posts ?? 'publish_posts' ),
			array() !== array_intersect( $roles, $this->settings->get()['skip_roles'] )
		);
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
