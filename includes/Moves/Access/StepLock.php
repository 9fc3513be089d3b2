<?php

namespace Copydesk\Moves\Access;

use Copydesk\Moves\Saves\SaveStack;
use Copydesk\Platform\Users;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Step;
use WP_Post;
use WP_Post_Type;

/**
 * Keeps everyone but its approvers from editing or deleting a post at a step that asks for that.
 * Others can still read the post, and the rules still decide whether they may move it.
 *
 * @internal
 */
final class StepLock {
	/** The second tells our refusal from anyone else's. */
	private const DENIAL = array( 'do_not_allow', 'copydesk_step_lock' );

	private const CAPS = array( 'edit_post', 'edit_page', 'delete_post', 'delete_page', 'read_post', 'read_page' );

	private bool $suspended = false;

	public function __construct(
		private readonly SaveStack $save_stack,
		private readonly Standing $standing,
		private readonly Workflows $workflows,
	) {}

	/** For a type without `map_meta_cap`, WordPress passes the filter the type's own name for the capability. */
	public static function is_about_post( mixed $cap ): bool {
		if ( in_array( $cap, self::CAPS, true ) ) {
			return true;
		}
		foreach ( $GLOBALS['wp_post_types'] ?? array() as $type ) {
			if ( ! $type->map_meta_cap && self::is_own_cap( $type, $cap ) ) {
				return true;
			}
		}
		return false;
	}

	/**
	 * @param array<string> $caps
	 * @return array<string>
	 */
	public function map( array $caps, string $cap, int $user_id, mixed $target ): array {
		if ( in_array( $cap, array( 'read_post', 'read_page' ), true ) ) {
			// Core works out who may read an unpublished post from who may edit it.
			return array_slice( $caps, -2 ) === self::DENIAL ? array_slice( $caps, 0, -2 ) : $caps;
		}
		$post = $target && $this->workflows->have_locks() ? get_post( $target ) : null;
		if ( 'revision' === $post?->post_type ) {
			$post = get_post( $post->post_parent );
		}
		$type    = $post instanceof WP_Post ? get_post_type_object( $post->post_type ) : null;
		$applies = $type && ( in_array( $cap, self::CAPS, true ) || self::is_own_cap( $type, $cap ) );
		return $post instanceof WP_Post && $applies && ! $this->suspended && $this->holding( $post, $user_id )
			? array_merge( $caps, self::DENIAL )
			: $caps;
	}

	/** The step that keeps this user from editing the post, if one does. */
	public function holding( WP_Post $post, int $user_id ): ?Step {
		// The save that brings a post to the step must be able to finish.
		if (
			Statuses::is_live( $post->post_status ) || $this->save_stack->is_arriving( $post->ID, $post->post_status )
		) {
			return null;
		}
		$step = $this->workflows->for_type( $post->post_type )?->step(
			$this->standing->origin( $post->ID, $post->post_status )
		);
		if ( null === $step || ! $step->only_approvers_edit || ! $step->has_approvers() ) {
			return null;
		}
		$user = Users::get( $user_id );
		return $step->is_approver( $user_id, $user ? $user->roles : array() ) ? null : $step;
	}

	/** Whether the user may edit the post, this lock aside. */
	public function could_edit( int $user_id, int $post_id ): bool {
		$this->suspended = true;
		try {
			return Users::can( $user_id, 'edit_post', $post_id );
		} finally {
			$this->suspended = false;
		}
	}

	public static function explain( Step $step ): string {
		return sprintf(
			/* translators: 1: A status. 2: Names of roles and users. */
			__( 'This post is at %1$s, where only an approver can edit it: %2$s.', 'copydesk' ),
			$step->status->label,
			ApproverNames::names( $step )
		);
	}

	private static function is_own_cap( WP_Post_Type $type, mixed $cap ): bool {
		return $cap === $type->cap->edit_post || $cap === $type->cap->delete_post;
	}
}
