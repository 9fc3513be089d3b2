<?php

namespace Copydesk\Features\Changes;

use Copydesk\Features\Changes\Merge\PostVersion;
use Copydesk\Features\History\HistoryRecorder;
use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Saves\PostLock;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use WP_Error;
use WP_Post;

/**
 * Opens, discards and restores the change of a live post, as the current user.
 *
 * @internal
 */
final class Proposals {
	public function __construct(
		private readonly Changes $changes,
		private readonly HistoryRecorder $history_recorder,
		private readonly PostLock $post_lock,
		private readonly PostVersions $post_versions,
		private readonly Workflows $workflows,
	) {}

	/**
	 * Opens the change, or finds the open one.
	 *
	 * @param bool|null $is_new Set to whether it was made now.
	 * @param-out bool $is_new
	 */
	public function open( int $live_id, ?bool &$is_new = null ): Change|WP_Error {
		$is_new   = false;
		$workflow = $live_id > 0 ? $this->workflows->for_type( (string) get_post_type( $live_id ) ) : null;
		if ( null === $workflow ) {
			return MoveErrors::no_workflow();
		}
		if ( is_user_logged_in() && ! current_user_can( 'edit_post', $live_id ) ) {
			return new WP_Error(
				'rest_cannot_edit',
				__( 'Sorry, you are not allowed to edit this post.', 'copydesk' ),
				array( 'status' => 403 )
			);
		}
		$live = $this->post_lock->acquire( $live_id );
		try {
			if ( null === $live || ! Statuses::is_live( $live->post_status ) ) {
				return new WP_Error(
					'copydesk_not_live',
					__( 'Only a published, private or scheduled post can have a change. Edit this one as it is.', 'copydesk' ),
					array( 'status' => 400 )
				);
			}
			$change = $this->find( $live_id );
			if ( null === $change ) {
				$change = $this->copy( $live, $workflow->change_starts_at );
				$is_new = null !== $change;
			}
			// Without the lock, the table's index has picked the winner.
			$change ??= $this->find( $live_id );
		} finally {
			$this->post_lock->release( $live_id );
		}
		if ( null === $change ) {
			return new WP_Error(
				'copydesk_change_failed',
				__( 'The change could not be stored. Try again.', 'copydesk' ),
				array( 'status' => 500 )
			);
		}
		if ( $is_new ) {
			do_action( 'copydesk_internal_change_proposed', $change->post_id, $live_id, $change->user_id );
		}
		return $change;
	}

	/** Puts the change in the trash, even on a site that has none, so that this can be undone. */
	public function discard( int $live_id ): Change|WP_Error {
		$change = $this->find( $live_id );
		if ( null === $change ) {
			return self::none();
		}
		if ( is_user_logged_in() && ! current_user_can( 'delete_post', $change->post_id ) ) {
			return new WP_Error(
				'rest_cannot_delete',
				__( 'Only whoever proposed this change, or an editor, can discard it.', 'copydesk' ),
				array( 'status' => 403 )
			);
		}
		if ( EMPTY_TRASH_DAYS ) {
			wp_trash_post( $change->post_id );
		} else {
			update_post_meta( $change->post_id, '_wp_trash_meta_time', time() );
			wp_update_post(
				array(
					'ID'          => $change->post_id,
					'post_status' => 'trash',
				)
			);
		}
		$change = $this->changes->read( 'post_id', $change->post_id );
		return Change::DISCARDED === $change?->state
			? $change
			: new WP_Error(
				'copydesk_change_failed',
				__( 'The change could not be discarded. Try again.', 'copydesk' ),
				array( 'status' => 500 )
			);
	}

	public function restore( int $live_id, int $post_id ): Change|WP_Error {
		$change = $this->changes->read( 'post_id', $post_id );
		if ( $change?->live_id !== $live_id || $change->is_applied() ) {
			return self::none();
		}
		if ( is_user_logged_in() && ! current_user_can( 'delete_post', $post_id ) ) {
			return new WP_Error(
				'rest_cannot_delete',
				__( 'Only whoever proposed this change, or an editor, can restore it.', 'copydesk' ),
				array( 'status' => 403 )
			);
		}
		wp_untrash_post( $post_id );
		$change = $this->changes->read( 'post_id', $post_id );
		return $change?->is_open()
			? $change
			: new WP_Error( 'copydesk_change_open', self::superseded(), array( 'status' => 409 ) );
	}

	public static function none(): WP_Error {
		return new WP_Error(
			'copydesk_no_change',
			__( 'This post has no open change.', 'copydesk' ),
			array( 'status' => 404 )
		);
	}

	public static function superseded(): string {
		return __( 'The live post has another open change. Publish or discard that one first.', 'copydesk' );
	}

	/** Also mends what was done to the posts or their meta behind WordPress's back. */
	private function find( int $live_id ): ?Change {
		$change = $this->changes->read( 'open_for', $live_id );
		$status = $change ? get_post_status( $change->post_id ) : null;
		if ( $change && ( false === $status || 'auto-draft' === $status ) ) {
			$this->changes->delete( $change );
			return null;
		}
		if ( $change && 'trash' === $status ) {
			$this->changes->update( $change, array( 'state' => Change::DISCARDED ) );
			return null;
		}
		if ( $change ) {
			update_post_meta( $live_id, Changes::OPEN_META, $change->post_id );
		}
		return $change;
	}

	/** It is an empty auto-draft until all is in place, so no filter alters the text and no listener acts on it. */
	private function copy( WP_Post $live, string $status ): ?Change {
		global $wpdb;
		$base    = $this->post_versions->fresh( $live );
		$post_id = wp_insert_post(
			array(
				'post_type'   => $live->post_type,
				'post_status' => 'auto-draft',
				'post_title'  => 'Auto Draft',
				'post_author' => is_user_logged_in() ? get_current_user_id() : (int) $live->post_author,
				'guid'        => Change::GUID . wp_generate_uuid4(),
			)
		);
		if ( 0 === $post_id ) {
			return null;
		}
		$row = array(
			'post_status' => $status,
			'post_name'   => '',
		);
		foreach ( PostVersions::COLUMNS as $column ) {
			$row[ $column ] = $live->$column;
		}
		$is_whole = $this->copy_related( $post_id, $base );
		// Recorded before it has a step, so that it never passes for an ordinary draft.
		$change   = $is_whole ? $this->changes->add( $post_id, $live, $base ) : null;
		$is_whole = $change && $wpdb->update( $wpdb->posts, $row, array( 'ID' => $post_id ) );
		clean_post_cache( $post_id );
		if ( ! $is_whole ) {
			wp_delete_post( $post_id, true );
			return null;
		}
		if ( is_sticky( $live->ID ) ) {
			stick_post( $post_id );
		}
		$this->history_recorder->on_transition( $status, 'auto-draft', get_post( $post_id ) );
		wp_cache_delete( _count_posts_cache_key( $live->post_type ), 'counts' );
		wp_cache_delete( _count_posts_cache_key( $live->post_type, 'readable' ), 'counts' );
		return $change;
	}

	private function copy_related( int $post_id, PostVersion $base ): bool {
		global $wpdb;
		// Plugins give a new post their defaults, which would count as edits.
		$is_whole = false !== $wpdb->delete( $wpdb->postmeta, array( 'post_id' => $post_id ) );
		$rows     = array();
		foreach ( $base->meta as $key => $values ) {
			foreach ( $values as $value ) {
				$rows[] = $wpdb->prepare( '(%d, %s, %s)', $post_id, $key, $value );
			}
		}
		foreach ( array_chunk( $rows, 100 ) as $chunk ) {
			$is_whole = $is_whole
				&& $wpdb->query(
					// phpcs:ignore WordPress.DB.PreparedSQL -- Each row is prepared above.
					"INSERT INTO $wpdb->postmeta (post_id, meta_key, meta_value) VALUES " . implode( ',', $chunk )
				);
		}
		foreach ( $base->terms as $taxonomy => $ids ) {
			$is_whole = $is_whole && ! is_wp_error( wp_set_object_terms( $post_id, $ids, (string) $taxonomy ) );
		}
		return $is_whole;
	}
}
