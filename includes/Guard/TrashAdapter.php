<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Access\Standing;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Saves\Save;
use Copydesk\Moves\Saves\SaveStack;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;

/**
 * Returns a restored post to the step that it had.
 *
 * @internal
 */
final class TrashAdapter {
	public function __construct(
		private readonly SaveStack $save_stack,
		private readonly Standing $standing,
		private readonly Workflows $workflows,
	) {}

	public function restored_status( mixed $status, mixed $post_id ): mixed {
		$post_id = (int) $post_id;
		if ( ! $this->workflows->covers( (string) get_post_type( $post_id ) ) ) {
			return $status;
		}
		// Core deletes the meta that holds the earlier status before it writes the post.
		$this->save_stack->unclaim( $post_id );
		$origin = $this->standing->origin( $post_id, 'trash' );
		$this->save_stack->claim( $post_id, Intent::of_code() )->restores = $origin;
		return Statuses::is_live( $origin ) ? $status : $origin;
	}

	public function on_restored( mixed $post_id ): void {
		$this->save_stack->unclaim( (int) $post_id );
	}

	/**
	 * Only wp_trash_post() notes the earlier status, and only wp_untrash_post() clears it. A stale
	 * `publish` would bring a post that was unpublished since back live.
	 */
	public function remember_status( Move $move ): void {
		if ( 'trash' !== $move->to ) {
			return;
		}
		foreach ( $this->save_stack->of( $move->post_id ) as $save ) {
			$save->restores = null;
		}
		if ( get_post_meta( $move->post_id, '_wp_trash_meta_status', false ) !== array( $move->from ) ) {
			delete_post_meta( $move->post_id, '_wp_trash_meta_status' );
			add_post_meta( $move->post_id, '_wp_trash_meta_status', $move->from );
		}
	}

	/** Names the screen from which a post is trashed or restored. */
	public function intent( Save $save ): ?Intent {
		$stored = $save->stored;
		if (
			null === $stored
			|| ! (
				'trash' === $stored->post_status
					? null !== $this->save_stack->restores( $stored->ID )
					: 'trash' === $save->status()
			)
		) {
			return null;
		}
		$page = $GLOBALS['pagenow'] ?? '';
		return match ( true ) {
			wp_is_rest_endpoint() => new Intent( 'rest' ),
			'edit.php' === $page => new Intent( 'list' ),
			// A list's row actions go to post.php as well.
			'post.php' === $page => new Intent(
				str_contains( (string) wp_get_referer(), '/edit.php' ) ? 'list' : 'classic'
			),
			default => null,
		};
	}
}
