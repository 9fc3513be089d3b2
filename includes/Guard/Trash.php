<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Intent;
use Copydesk\Moves\Standing;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;

/**
 * Returns a restored post to the step that it had.
 *
 * @internal
 */
final class Trash {
	public static function restored_status( mixed $status, mixed $post_id ): mixed {
		$post_id = (int) $post_id;
		if ( ! Workflows::covers( (string) get_post_type( $post_id ) ) ) {
			return $status;
		}
		// Core deletes the meta that holds the earlier status before it writes the post.
		Standing::start_restoring( $post_id );
		$origin = Standing::origin( $post_id, 'trash' );
		return Statuses::is_live( $origin ) ? $status : $origin;
	}

	public static function on_restored( mixed $post_id ): void {
		Standing::stop_restoring( (int) $post_id );
	}

	/**
	 * Only wp_trash_post() notes the earlier status, and only wp_untrash_post() clears it. A stale
	 * `publish` would bring a post that was unpublished since back live.
	 */
	public static function remember_status( Move $move ): void {
		if ( 'trash' === $move->to ) {
			Standing::stop_restoring( $move->post_id );
			if ( get_post_meta( $move->post_id, '_wp_trash_meta_status', false ) !== array( $move->from ) ) {
				delete_post_meta( $move->post_id, '_wp_trash_meta_status' );
				add_post_meta( $move->post_id, '_wp_trash_meta_status', $move->from );
			}
		}
	}

	/** Names the screen from which a post is trashed or restored. */
	public static function intent( Write $write ): ?Intent {
		$stored = $write->stored;
		if ( null === $stored || ! ( 'trash' === $stored->post_status ? Standing::is_restoring( $stored->ID ) : 'trash' === $write->status() ) ) {
			return null;
		}
		$page = $GLOBALS['pagenow'] ?? '';
		return match ( true ) {
			wp_is_rest_endpoint() => new Intent( 'rest' ),
			'edit.php' === $page => new Intent( 'list' ),
			// A list's row actions go to post.php as well.
			'post.php' === $page => new Intent( str_contains( (string) wp_get_referer(), '/edit.php' ) ? 'list' : 'classic' ),
			default => null,
		};
	}
}
