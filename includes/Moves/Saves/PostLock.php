<?php

namespace Copydesk\Moves\Saves;

use Copydesk\Platform\Lock;
use Copydesk\Platform\Primary;
use Copydesk\Settings\Settings;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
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
		$was_held = $this->is_held( $post_id );
		if ( ! isset( $this->missed[ $post_id ] ) && ! $this->lock->acquire( "post_$post_id" ) ) {
			$this->missed[ $post_id ] = true;
		}
		$post = self::read( $post_id, $was_held );
		if ( $post && ! $was_held ) {
			$this->recover( $post );
		}
		return $post;
	}

	/** Notes the move that is about to be written, so that it is recorded even if this request is killed. */
	public function expect( Move $move ): void {
		$note = wp_json_encode( get_object_vars( $move->with( changes: array() ) ) );
		$this->lock->leave_note( "post_$move->post_id", (string) $note );
	}

	/** Whether the move that is being announced may be on record already, by a request that shared its lock. */
	public function may_repeat( int $post_id ): bool {
		return doing_action( 'copydesk_internal_move_recovered' ) || ! $this->is_held( $post_id );
	}

	/** Recovers the moves of killed requests whose posts nobody has saved since. */
	public function sweep(): void {
		foreach ( $this->lock->abandoned() as $name ) {
			if ( preg_match( '/^post_(\d+)$/', $name, $found ) ) {
				$this->acquire( (int) $found[1] );
				$this->release( (int) $found[1] );
			}
		}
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

	private function recover( WP_Post $post ): void {
		$note = json_decode( $this->lock->note( "post_$post->ID" ), true );
		if ( is_array( $note ) && ( $note['to'] ?? null ) === $post->post_status ) {
			do_action( 'copydesk_internal_move_recovered', new Move( ...$note ) );
		}
	}

	private static function read( int $post_id, bool $was_held ): ?WP_Post {
		global $wpdb;
		$has_replicas = Primary::read();
		$cached       = get_post( $post_id );
		// Nobody else has written the row since we read it under this lock. With replicas, though,
		// another request may have put an old copy in a shared cache.
		if ( null === $cached || ( $was_held && ! $has_replicas ) ) {
			return $cached;
		}

		$row = $wpdb->get_row( $wpdb->prepare( "SELECT * FROM $wpdb->posts WHERE ID = %d", $post_id ) );
		if ( ! $row ) {
			clean_post_cache( $cached );
			return null;
		}
		// A database layer that we cannot ask for the primary may still have used a replica.
		if ( ! $has_replicas && self::is_older( $row->post_modified_gmt, $cached ) ) {
			return $cached;
		}
		$is_stale = array() !== array_diff_assoc( (array) $row, get_object_vars( $cached ) );
		$row      = (object) sanitize_post( $row, 'raw' );
		// Meta, terms and settings that came from a replica must not be judged either.
		if ( $is_stale || ( $has_replicas && ! $was_held ) ) {
			clean_post_cache( $cached );
			// Set, as adding would lose to a reader who has just cached the replica's copy.
			wp_cache_set( $post_id, $row, 'posts' );
			wp_cache_set(
				$post_id,
				update_meta_cache( 'post', array( $post_id ) )[ $post_id ] ?? array(),
				'post_meta'
			);
		}
		if ( $has_replicas && ! $was_held ) {
			Primary::refresh_option( Settings::OPTION );
		}
		return new WP_Post( $row );
	}

	/** A new post is marked as modified on its date, which may be ahead. Only a past time says which is older. */
	private static function is_older( string $modified_gmt, WP_Post $seen ): bool {
		return $modified_gmt < $seen->post_modified_gmt && $seen->post_modified_gmt <= gmdate( 'Y-m-d H:i:s' );
	}
}
