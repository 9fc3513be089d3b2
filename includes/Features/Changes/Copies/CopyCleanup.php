<?php

namespace Copydesk\Features\Changes\Copies;

use Copydesk\Features\Changes\Change;
use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\ChangeTable;
use Copydesk\Features\Changes\PostVersions;
use Copydesk\Platform\BulkStatus;
use Copydesk\Platform\Primary;
use WP_Post;

/**
 * Deletes copies that have been applied or were never touched, and saves what belongs to the live post.
 *
 * @internal
 */
final class CopyCleanup {
	private const BATCH = 100;

	/** @var list<array{int, int}> Site and copy. */
	private array $due = array();

	public function __construct( private readonly Changes $changes, private readonly PostVersions $post_versions ) {}

	/** Whatever moved the copy still needs it for its answer. */
	public function delete_later( Change $change ): void {
		$this->due[] = array( get_current_blog_id(), $change->post_id );
		add_filter( 'rest_request_after_callbacks', array( $this, 'flush' ), PHP_INT_MAX );
		add_action( 'shutdown', array( $this, 'flush' ) );
	}

	public function flush( mixed $response = null ): mixed {
		foreach ( array_splice( $this->due, 0 ) as list( $site, $post_id ) ) {
			$switched = get_current_blog_id() !== $site && switch_to_blog( $site );
			$change   = $this->changes->read( 'post_id', $post_id );
			if ( Change::APPLIED === $change?->state ) {
				$this->delete( $change );
			}
			if ( $switched ) {
				restore_current_blog();
			}
		}
		return $response;
	}

	public function delete( Change $change ): void {
		global $wpdb;
		$query = "SELECT ID FROM $wpdb->posts WHERE post_parent = %d AND post_type = 'revision'";
		// phpcs:disable WordPress.DB.PreparedSQL -- Prepared here, or lists of integers.
		$revisions = array_values( wp_parse_id_list( $wpdb->get_col( $wpdb->prepare( $query, $change->post_id ) ) ) );
		$owners    = array( $change->post_id, ...$revisions );
		// In one query, and unheard: a plugin would delete files that the live post's meta names too.
		$wpdb->query( "DELETE FROM $wpdb->postmeta WHERE post_id IN (" . BulkStatus::id_list( $owners ) . ')' );
		wp_cache_delete_multiple( $owners, 'post_meta' );
		if ( array() !== $revisions ) {
			// WordPress would spend a dozen queries on each.
			$wpdb->query( "DELETE FROM $wpdb->posts WHERE ID IN (" . BulkStatus::id_list( $revisions ) . ')' );
			wp_cache_delete_multiple( $revisions, 'posts' );
		}
		// phpcs:enable
		if ( ! get_post( $change->post_id ) || ! wp_delete_post( $change->post_id, true ) ) {
			$this->forget( $change );
		}
	}

	/** Gives the live post the copy's uploads and, if the text went there, the Notes that are anchored in it. */
	public function hand_over( Change $change ): void {
		global $wpdb;
		Primary::read();
		$files = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT ID FROM $wpdb->posts WHERE post_parent = %d AND post_type = 'attachment'",
				$change->post_id
			)
		);
		if ( array() !== $files && get_post( $change->live_id ) ) {
			$wpdb->update(
				$wpdb->posts,
				array( 'post_parent' => $change->live_id ),
				array(
					'post_parent' => $change->post_id,
					'post_type'   => 'attachment',
				)
			);
			array_map( 'clean_post_cache', array_map( 'intval', $files ) );
		}
		$notes = $change->is_applied()
			? $wpdb->get_col(
				$wpdb->prepare(
					"SELECT comment_ID FROM $wpdb->comments WHERE comment_post_ID = %d AND comment_type = 'note'",
					$change->post_id
				)
			)
			: array();
		if ( array() !== $notes ) {
			$wpdb->update(
				$wpdb->comments,
				array( 'comment_post_ID' => $change->live_id ),
				array(
					'comment_post_ID' => $change->post_id,
					'comment_type'    => 'note',
				)
			);
			clean_comment_cache( array_map( 'intval', $notes ) );
		}
	}

	public function before_deleting( WP_Post $copy ): void {
		$change = $this->changes->of_copy( $copy );
		if ( $change ) {
			$this->hand_over( $change );
			unstick_post( $copy->ID );
		}
	}

	public function on_deleted( WP_Post $copy ): void {
		$change = $this->changes->of_copy( $copy );
		if ( $change ) {
			$this->forget( $change );
		}
	}

	public function sweep(): void {
		global $wpdb;
		if ( ! get_option( Changes::IN_USE ) ) {
			return;
		}
		$day_ago = gmdate( 'Y-m-d H:i:s', time() - DAY_IN_SECONDS );
		$where   = $wpdb->prepare(
			'state = %s AND touched = 0 AND due_gmt IS NULL AND date_gmt < %s ORDER BY date_gmt LIMIT %d',
			Change::OPEN,
			$day_ago,
			self::BATCH
		);
		foreach ( $this->changes->select( $where ) as $change ) {
			if ( $this->is_litter( $change ) ) {
				$this->delete( $change );
			} else {
				// To the back of the queue.
				$this->changes->update( $change, array( 'date_gmt' => current_time( 'mysql', true ) ) );
			}
		}
		$wpdb->query(
			$wpdb->prepare(
				"DELETE FROM %i WHERE state = %s AND NOT EXISTS (SELECT 1 FROM $wpdb->posts WHERE ID = live_id)",
				ChangeTable::name(),
				Change::DONE
			)
		);
		// No editor stays open for a month.
		$wpdb->query(
			$wpdb->prepare(
				'UPDATE %i SET replaced = NULL WHERE state = %s AND date_gmt < %s AND replaced IS NOT NULL',
				ChangeTable::name(),
				Change::DONE,
				gmdate( 'Y-m-d H:i:s', time() - MONTH_IN_SECONDS )
			)
		);
	}

	private function is_litter( Change $change ): bool {
		$copy = get_post( $change->post_id );
		if ( null === $copy ) {
			return true;
		}
		$is_in_use = (int) get_post_meta( $copy->ID, '_edit_lock', true ) > time() - DAY_IN_SECONDS
			|| wp_get_post_autosave( $copy->ID )
			|| get_comments(
				array(
					'post_id' => $copy->ID,
					'type'    => 'note',
					'count'   => true,
				)
			)
			|| array_filter(
				array_keys( (array) get_post_meta( $copy->ID ) ),
				static fn ( int|string $key ): bool => 1 === preg_match( '/^_copydesk_(?!field_)/', (string) $key )
			)
			|| apply_filters( 'copydesk_internal_change_in_use', false, $copy->ID );
		return ! $is_in_use
			&& $this->post_versions->fresh( $copy, get_post( $change->live_id ) )
				->since( $this->changes->version( $change ) )
				->is_empty();
	}

	/** The record of an applied change stays, so that its address leads to the live post. */
	private function forget( Change $change ): void {
		if ( $change->is_applied() ) {
			$this->changes->update(
				$change,
				array(
					'state' => Change::DONE,
					'base'  => null,
					'job'   => null,
				)
			);
		} else {
			$this->changes->delete( $change );
		}
		do_action( 'copydesk_internal_change_gone', $change->post_id );
	}
}
