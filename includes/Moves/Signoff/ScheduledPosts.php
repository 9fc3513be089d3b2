<?php

namespace Copydesk\Moves\Signoff;

use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Moves\Approvals\Recheck;
use Copydesk\Moves\Mover;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Saves\PostLock;
use Copydesk\Moves\Saves\Save;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use WP_Post;

/**
 * Returns a scheduled post to its last step, with its words and its date, when it may no longer go live.
 *
 * @internal
 */
final class ScheduledPosts {
	/**
	 * The write that check() has under way, why, and for which route.
	 *
	 * @var array{Intent, list<Blocker>, string}|null
	 */
	private ?array $returning = null;

	public function __construct(
		private readonly ApprovalStore $store,
		private readonly Mover $mover,
		private readonly PostLock $post_lock,
		private readonly Recheck $recheck,
		private readonly Workflows $workflows,
	) {}

	public function is_rechecked( WP_Post $post ): bool {
		return 'future' === $post->post_status && array() !== $this->recheck->steps( $post->post_type );
	}

	/** Judges a save before its row is written, since an earlier date would publish the post at once. */
	public function on_judged( Save $save ): void {
		$stored = $save->stored;
		if ( null === $stored || 'future' !== ( $save->memo['origin'] ?? null ) ) {
			return;
		}
		$is_ours = $this->returning && $save->intent === $this->returning[0];

		list( , $blockers, $route ) = $is_ours
			? $this->returning
			: array( null, $this->predict( $save, $stored ), $save->intent->route );

		$workflow = $this->workflows->for_type( $stored->post_type );
		if ( array() === $blockers || null === $workflow ) {
			return;
		}
		$note = mb_substr( implode( ' ', array_column( $blockers, 'message' ) ), 0, Intent::MAX_NOTE_LENGTH );
		$save->redirect(
			new Move(
				$stored->ID,
				$stored->post_type,
				$stored->post_status,
				$workflow->last()->status->slug,
				$save->user_id,
				$route,
				$note,
				returned: true,
				blockers: $blockers
			)
		);
		$save->row['post_type'] = $stored->post_type;
		// WordPress clears these for `pending` and for `private`.
		foreach ( array( 'post_name', 'post_password' ) as $column ) {
			if (
				'' === $save->row[ $column ]
				&& ( 'post_name' === $column || 'private' === ( $save->postarr['post_status'] ?? '' ) )
			) {
				$save->row[ $column ] = wp_slash( $stored->$column );
			}
		}
	}

	/**
	 * For wp_publish_post(), which is no save and can only be refused.
	 *
	 * @param list<Blocker> $blockers
	 * @return list<Blocker>
	 */
	public function add_blockers( array $blockers, Move $move ): array {
		$post = 'future' === $move->from && 'publish' === $move->to ? get_post( $move->post_id ) : null;
		// That function writes the row before anyone is asked.
		if ( 'publish' !== $post?->post_status ) {
			return $blockers;
		}
		return array_merge( $blockers, $this->recheck->blockers( $post, $move->user_id, $move->changes ) );
	}

	/** The same as check(), but a post that has no approvals and meets its requirements costs no query. */
	public function check_after_edit( int $post_id, ?string $route ): void {
		$post = get_post( $post_id );
		if (
			$post
			&& $this->is_rechecked( $post )
			&& (
				$this->store->has_any( $post_id )
				|| array() !== $this->recheck->blockers( $post, 0, array( 'post_date_gmt' => $post->post_date_gmt ) )
			)
		) {
			$this->check( $post_id, $route );
		}
	}

	/** Judges the post as it is stored. */
	public function check( mixed $post_id, ?string $route = null ): void {
		$post = is_numeric( $post_id ) && $post_id > 0 ? get_post( (int) $post_id ) : null;
		if ( null === $post || ! $this->is_rechecked( $post ) ) {
			return;
		}
		$post = $this->post_lock->acquire( $post->ID );
		try {
			$blockers = 'future' === $post?->post_status
				? $this->recheck->blockers( $post, get_current_user_id() )
				: array();
			if ( $post && array() !== $blockers ) {
				$this->give_back( $post, $blockers, $route ?? Intent::of_code()->route );
			}
		} finally {
			$this->post_lock->release( (int) $post_id );
		}
	}

	public function on_moved( Move $move ): void {
		if ( $move->returned ) {
			$awaited = array_filter(
				$this->store->all( $move->post_id ),
				static fn ( $approval ): bool => 'awaited' === $approval->standing
			);
			do_action(
				'copydesk_internal_returned',
				$move,
				$move->blockers,
				array_values( array_unique( array_column( $awaited, 'user_id' ) ) )
			);
		}
	}

	/**
	 * @return list<Blocker>
	 */
	private function predict( Save $save, WP_Post $stored ): array {
		$status = $save->status();
		// While it stays scheduled there is time to look at what was really stored. But REST answers
		// with the post as it wrote it, so there the status must be right from the start.
		if ( ! Statuses::may_be_live( $status ) || ( 'future' === $status && 'rest' !== $save->intent->route ) ) {
			return array();
		}
		$changes = $save->changes;
		return $this->recheck->blockers(
			$stored,
			$save->user_id,
			'future' === $status ? $changes : Recheck::at_once( $stored, $changes )
		);
	}

	/**
	 * @param list<Blocker> $blockers
	 */
	private function give_back( WP_Post $post, array $blockers, string $route ): void {
		// As code, since the post must go back whether or not this user could have moved it.
		$outer           = $this->returning;
		$this->returning = array( new Intent( 'php' ), $blockers, $route );
		try {
			$this->mover->move(
				$post->ID,
				(string) $this->workflows->for_type( $post->post_type )?->last()->status->slug,
				$this->returning[0]
			);
		} finally {
			$this->returning = $outer;
		}
	}
}
