<?php

namespace Copydesk\Moves\Approvals;

use Copydesk\Moves\Texts\TextReader;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Step;
use Copydesk\Workflow\Workflow;
use WP_Post;

/**
 * Works out which of a post's approvals hold.
 *
 * @phpstan-import-type Changes from \Copydesk\Workflow\Move
 *
 * @internal
 */
final class Tallies {
	public function __construct(
		private readonly ApprovalStore $store,
		private readonly TextReader $texts,
		private readonly PostAuthors $authors,
		private readonly Workflows $workflows,
	) {}

	/**
	 * The approvals as they would stand after a user's edit, or as they stand if there is none.
	 *
	 * @param Changes $changes
	 */
	public function sheet( WP_Post $post, int $user_id = 0, array $changes = array() ): ApprovalSheet {
		$rows = $this->store->all( $post->ID );
		if ( array() === array_filter( $rows, static fn ( Approval $each ): bool => $each->is_open_yes() ) ) {
			return new ApprovalSheet( $rows );
		}
		$authors = array( ...$this->authors->ever( $post ), ...array_filter( array( $changes['post_author'] ?? 0 ) ) );
		$stored  = $this->texts->of( $post )->fingerprint();
		if ( array() === $changes ) {
			return new ApprovalSheet( $rows, $stored, $authors );
		}
		$edit = new Edit(
			$stored,
			$this->texts->of( $post, $changes )->fingerprint(),
			$post->post_date_gmt,
			$changes['post_date_gmt'] ?? $post->post_date_gmt
		);
		$rows = array_map(
			fn ( Approval $each ): Approval => $each->is_open_yes()
				? $edit->apply( $each, $this->is_kept( $each, $post, $user_id, $authors ) )
				: $each,
			$rows
		);
		return new ApprovalSheet( $rows, $edit->after, $authors );
	}

	/**
	 * The same from the database, for a decision. Take the post's lock first.
	 *
	 * @param Changes $changes
	 */
	public function fresh_sheet( WP_Post $post, int $user_id = 0, array $changes = array() ): ApprovalSheet {
		if ( array() !== $this->store->fresh( $post->ID ) ) {
			$this->texts->fresh( $post );
		}
		return $this->sheet( $post, $user_id, $changes );
	}

	/**
	 * Whether an approval survives this user's edits: their own does, and where one approval is enough,
	 * so does that of a step which they could have passed themselves.
	 *
	 * @param list<int>|null $authors When a save is about to add one.
	 */
	public function is_kept( Approval $approval, WP_Post $post, int $user_id, ?array $authors = null ): bool {
		// A change that is being applied to a scheduled post has been through the workflow itself.
		if ( apply_filters( 'copydesk_internal_applying', 0, $post->ID ) ) {
			return true;
		}
		$step = $this->workflows->for_type( $post->post_type )?->step( $approval->step );
		if ( null === $step || 0 === $user_id || ! Presence::in_person() ) {
			return false;
		}
		return $approval->user_id === $user_id
			|| ( 1 === $step->approvals_needed && $this->may_approve( $step, $post, $user_id, $authors ) );
	}

	/**
	 * Whether the step names this user, and lets them approve this post.
	 *
	 * @param list<int>|null $authors When a save is about to add one.
	 */
	public function may_approve( Step $step, WP_Post $post, int $user_id, ?array $authors = null ): bool {
		$user = get_userdata( $user_id );
		return $user
			&& $step->is_approver( $user_id, $user->roles )
			&& ! ( $step->not_author && in_array( $user_id, $authors ?? $this->authors->ever( $post ), true ) );
	}

	/**
	 * Loads what many posts' sheets would otherwise ask for one by one.
	 *
	 * @param array<WP_Post> $posts
	 */
	public function prime( array $posts ): void {
		update_meta_cache( 'post', array_column( $posts, 'ID' ) );
		$posts = array_filter( $posts, fn ( WP_Post $post ): bool => $this->store->has_any( $post->ID ) );
		$this->store->prime( array_column( $posts, 'ID' ) );
		$this->texts->prime( $posts );
		$rows = array_merge( ...array_map( $this->store->all( ... ), array_column( $posts, 'ID' ) ) );
		cache_users( array_filter( array_unique( array_column( $rows, 'user_id' ) ) ) );
	}

	/** How many steps a post has passed: all for a scheduled one. Null when approvals can no longer be given. */
	public static function place( WP_Post $post, Workflow $workflow ): ?int {
		return match ( $post->post_status ) {
			'future'     => count( $workflow->steps ),
			'auto-draft' => 0,
			default      => $workflow->position( $post->post_status ),
		};
	}
}
