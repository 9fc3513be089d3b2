<?php

namespace Copydesk\Moves\Access;

use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Saves\SaveStack;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Status;
use WP_Post;

/**
 * Where a post stands in its workflow, when that is not simply its `post_status`.
 *
 * @internal
 */
final class Standing {
	public function __construct( private readonly SaveStack $save_stack, private readonly Workflows $workflows ) {}

	public static function is_new( ?WP_Post $post ): bool {
		return null === $post || 'auto-draft' === $post->post_status;
	}

	/** A new post stands at the first step. */
	public function of( ?WP_Post $post, string $post_type ): string {
		$status = $post->post_status ?? 'auto-draft';
		return self::is_new( $post )
			? ( $this->workflows->for_type( $post_type )?->first()->status->slug ?? $status )
			: $status;
	}

	/**
	 * The status that a post gets when `$status` is asked for.
	 *
	 * @param bool $meant Whether `draft` was chosen, rather than being the default for a new post.
	 */
	public function landing( ?WP_Post $post, string $post_type, string $status, bool $meant ): string {
		$workflow = $this->workflows->for_type( $post_type );
		if ( null === $workflow || ! in_array( $status, Status::CORE_STEPS, true ) ) {
			return $status;
		}
		if ( null === $post || self::is_new( $post ) ) {
			return 'draft' === $status && ! $meant ? $workflow->first()->status->slug : $status;
		}
		$unpublishing = Statuses::is_live( $this->origin( $post->ID, $post->post_status ) );
		return $unpublishing && null === $workflow->step( $status ) ? $workflow->first()->status->slug : $status;
	}

	/** The status that a move is judged from. For a trashed post it is the one it had before, or the first step. */
	public function origin( int $post_id, string $status ): string {
		if ( 'trash' !== $status ) {
			return $status;
		}
		// Core adds this meta without clearing what an earlier trip to the trash left behind.
		$remembered = (array) get_post_meta( $post_id, '_wp_trash_meta_status', false );
		$earlier    = $this->save_stack->restores( $post_id ) ?? end( $remembered );
		$is_usable  = is_string( $earlier ) && empty( get_post_status_object( $earlier )->internal ?? true );
		return $is_usable ? $earlier : $this->of( null, (string) get_post_type( $post_id ) );
	}

	/** The current user's move that asking for a status amounts to. Its ends are equal for a plain save. */
	public function move( Intent $intent, ?WP_Post $post, string $post_type, string $status ): Move {
		return new Move(
			$post->ID ?? 0,
			$post_type,
			$this->of( $post, $post_type ),
			$this->landing( $post, $post_type, $status, null !== $intent->from ),
			get_current_user_id(),
			$intent->route,
			trim( $intent->note ),
			$intent->skip,
			$intent->undo,
			$intent->changes
		);
	}

	/** Whether the post has moved since the user saw it. */
	public function is_stale( Intent $intent, ?WP_Post $post, string $post_type ): bool {
		// An autosave may have put a new post at the first step since.
		$from = 'auto-draft' === $intent->from ? $this->of( null, $post_type ) : $intent->from;
		return null !== $from && $this->of( $post, $post_type ) !== $from;
	}
}
