<?php

namespace Copydesk\Moves;

use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Status;
use WP_Post;

/**
 * Where a post stands in its workflow, when that is not simply its `post_status`.
 *
 * @internal
 */
final class Standing {
	/** @var array<int, string> The earlier status of posts being restored, whose meta core has already deleted. */
	private static array $restoring = array();

	public static function is_new( ?WP_Post $post ): bool {
		return null === $post || 'auto-draft' === $post->post_status;
	}

	/** A new post stands at the first step. */
	public static function of( ?WP_Post $post, string $post_type ): string {
		$status = $post->post_status ?? 'auto-draft';
		return self::is_new( $post ) ? ( Workflows::for_type( $post_type )?->first()->status->slug ?? $status ) : $status;
	}

	/**
	 * The status that a post gets when `$status` is asked for.
	 *
	 * @param bool $meant Whether `draft` was chosen, rather than being the default for a new post.
	 */
	public static function landing( ?WP_Post $post, string $post_type, string $status, bool $meant ): string {
		$workflow = Workflows::for_type( $post_type );
		if ( null === $workflow || ! in_array( $status, Status::CORE_STEPS, true ) ) {
			return $status;
		}
		if ( null === $post || self::is_new( $post ) ) {
			return 'draft' === $status && ! $meant ? $workflow->first()->status->slug : $status;
		}
		$unpublishing = Statuses::is_live( self::origin( $post->ID, $post->post_status ) );
		return $unpublishing && null === $workflow->step( $status ) ? $workflow->first()->status->slug : $status;
	}

	/** The status that a move is judged from. For a trashed post it is the one it had before, or the first step. */
	public static function origin( int $post_id, string $status ): string {
		if ( 'trash' !== $status ) {
			return $status;
		}
		// Core adds this meta without clearing what an earlier trip to the trash left behind.
		$remembered = (array) get_post_meta( $post_id, '_wp_trash_meta_status', false );
		$earlier    = self::$restoring[ $post_id ] ?? end( $remembered );
		$is_usable  = is_string( $earlier ) && empty( get_post_status_object( $earlier )->internal ?? true );
		return $is_usable ? $earlier : self::of( null, (string) get_post_type( $post_id ) );
	}

	public static function start_restoring( int $post_id ): void {
		self::stop_restoring( $post_id );
		self::$restoring[ $post_id ] = self::origin( $post_id, 'trash' );
	}

	public static function is_restoring( int $post_id ): bool {
		return isset( self::$restoring[ $post_id ] );
	}

	public static function stop_restoring( int $post_id ): void {
		unset( self::$restoring[ $post_id ] );
	}
}
