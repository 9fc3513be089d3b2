<?php

namespace Copydesk\Moves;

use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Step;
use WP_Post;

/**
 * Keeps everyone but its approvers from editing or deleting a post at a step that asks for that.
 * Others can still read the post, and the rules still decide whether they may move it.
 *
 * @internal
 */
final class StepLock {
	/** The second tells our refusal from anyone else's. */
	private const DENIAL = array( 'do_not_allow', 'copydesk_step_lock' );

	/** @var array<int, string> The new status of posts whose meta and terms are still being saved. */
	private static array $arriving = array();

	private static bool $suspended = false;

	/**
	 * @param array<string> $caps
	 * @return array<string>
	 */
	public static function map( array $caps, string $cap, int $user_id, mixed $target ): array {
		if ( str_starts_with( $cap, 'read' ) ) {
			// Core works out who may read an unpublished post from who may edit it.
			return array_slice( $caps, -2 ) === self::DENIAL ? array_slice( $caps, 0, -2 ) : $caps;
		}
		$post = $target ? get_post( $target ) : null;
		if ( 'revision' === $post?->post_type ) {
			$post = get_post( $post->post_parent );
		}
		return $post instanceof WP_Post && ! self::$suspended && self::holding( $post, $user_id ) ? array_merge( $caps, self::DENIAL ) : $caps;
	}

	/** The step that keeps this user from editing the post, if one does. */
	public static function holding( WP_Post $post, int $user_id ): ?Step {
		if ( Statuses::is_live( $post->post_status ) || ( self::$arriving[ $post->ID ] ?? null ) === $post->post_status ) {
			return null;
		}
		$step = Workflows::for_type( $post->post_type )?->step( Standing::origin( $post->ID, $post->post_status ) );
		if ( null === $step || ! $step->only_approvers_edit || ! $step->has_approvers() ) {
			return null;
		}
		$user = get_userdata( $user_id );
		return $step->is_approver( $user_id, $user ? $user->roles : array() ) ? null : $step;
	}

	/** Whether the user may edit the post, this lock aside. */
	public static function could_edit( int $user_id, int $post_id ): bool {
		self::$suspended = true;
		try {
			return user_can( $user_id, 'edit_post', $post_id );
		} finally {
			self::$suspended = false;
		}
	}

	public static function explain( Step $step ): string {
		/* translators: 1: A status. 2: Names of roles and users. */
		return sprintf( __( 'This post is at %1$s, where only an approver can edit it: %2$s.', 'copydesk' ), $step->status->label, Approvers::names( $step ) );
	}

	/** The save that brings a post to the step must be able to finish. */
	public static function on_written( mixed $status, mixed $earlier_status, mixed $post ): void {
		if ( $post instanceof WP_Post && $status !== $earlier_status && 'trash' !== $status ) {
			self::$arriving[ $post->ID ] = $post->post_status;
		}
	}

	public static function on_stored( mixed $post_id, mixed $post, mixed $update, mixed $before ): void {
		if ( ( $before->post_status ?? '' ) !== ( self::$arriving[ (int) $post_id ] ?? null ) ) {
			unset( self::$arriving[ (int) $post_id ] );
		}
	}
}
