<?php

namespace Copydesk\Moves\Saves;

use Copydesk\Platform\Lock;
use WP_Post;

/**
 * Lets one request at a time read, judge and write a post's row.
 *
 * @internal
 */
final class PostLock {
	public function __construct( private readonly Lock $lock ) {}

	/** Locks the post and returns it as it is in the database, which the caches may not know yet. */
	public function acquire( int $post_id ): ?WP_Post {
		global $wpdb;
		$this->lock->acquire( "post_$post_id" );
		$row    = $wpdb->get_row( $wpdb->prepare( "SELECT * FROM $wpdb->posts WHERE ID = %d", $post_id ) );
		$cached = get_post( $post_id );
		if ( ! $row || ! $cached ) {
			return null;
		}
		if ( array() !== array_diff_assoc( (array) $row, get_object_vars( $cached ) ) ) {
			clean_post_cache( $cached );
		}
		return new WP_Post( (object) sanitize_post( $row, 'raw' ) );
	}

	public function release( int $post_id ): void {
		$this->lock->release( "post_$post_id" );
	}
}
