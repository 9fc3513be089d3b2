<?php

namespace Copydesk\Moves\Saves;

use Copydesk\Platform\Lock;
use Copydesk\Platform\Primary;
use Copydesk\Workflow\Blocker;
use WP_Post;

/**
 * Lets one request at a time read, judge and write a post's row.
 *
 * @internal
 */
final class PostLock {
	/** @var array<int, true> Posts whose lock this save has waited for in vain, and need not wait for again. */
	private array $missed = array();

	public function __construct( private readonly Lock $lock, private readonly SaveStack $save_stack ) {}

	/** Why a move is refused when is_held() is false. */
	public static function busy(): Blocker {
		return new Blocker( 'busy', __( 'Someone else is saving this post. Try again in a moment.', 'copydesk' ) );
	}

	/**
	 * Locks the post and returns it as it is in the database, which the caches may not know yet.
	 * It returns the post even if the lock cannot be had, as words are saved without it.
	 */
	public function acquire( int $post_id ): ?WP_Post {
		global $wpdb;
		$was_held = $this->is_held( $post_id );
		if ( ! isset( $this->missed[ $post_id ] ) && ! $this->lock->acquire( "post_$post_id" ) ) {
			$this->missed[ $post_id ] = true;
		}
		$cached       = get_post( $post_id );
		$had_replicas = Primary::read();
		// Nobody else has written the row since we read it under this lock. With replicas, though,
		// another request may have put an old copy in a shared cache.
		if ( null === $cached || ( $was_held && ! $had_replicas ) ) {
			return $cached;
		}

		$row = $wpdb->get_row( $wpdb->prepare( "SELECT * FROM $wpdb->posts WHERE ID = %d", $post_id ) );
		// A database layer that we cannot ask for the primary may still have used a replica.
		if ( ! $had_replicas && $row && self::is_older( $row->post_modified_gmt, $cached ) ) {
			return $cached;
		}
		// What came from a replica, meta and terms included, must not be judged.
		$is_stale = ! $row || array() !== array_diff_assoc( (array) $row, get_object_vars( $cached ) );
		if ( $is_stale || ( $had_replicas && ! $was_held ) ) {
			clean_post_cache( $cached );
		}
		return $row ? new WP_Post( (object) sanitize_post( $row, 'raw' ) ) : null;
	}

	public function is_held( int $post_id ): bool {
		return $this->lock->is_held( "post_$post_id" );
	}

	/** A save that is still storing its meta and terms keeps the lock, as they are part of the text. */
	public function release( int $post_id ): void {
		foreach ( $this->save_stack->of( $post_id, Stage::Written ) as $save ) {
			if ( Save::DEAD !== $save->depth ) {
				return;
			}
		}
		unset( $this->missed[ $post_id ] );
		$this->lock->release( "post_$post_id" );
	}

	/** A new post is marked as modified on its date, which may be ahead. Only a past time says which is older. */
	private static function is_older( string $modified_gmt, WP_Post $seen ): bool {
		return $modified_gmt < $seen->post_modified_gmt && $seen->post_modified_gmt <= gmdate( 'Y-m-d H:i:s' );
	}
}
