<?php

namespace Copydesk\Features\Lifecycle;

use Copydesk\Platform\BulkStatus;
use Copydesk\Settings\Relocation\Relocation;
use Copydesk\Settings\Statuses;

/**
 * WordPress hides posts in a status that it does not know. While Copydesk is off they are drafts
 * that remember their step. Both directions can be interrupted and run again.
 *
 * @internal
 */
final class PostParking {
	public const META = '_copydesk_step';

	public function __construct(
		private readonly BulkStatus $bulk_status,
		private readonly OwnStatuses $own_statuses,
		private readonly Statuses $statuses,
	) {}

	public function park(): void {
		global $wpdb;
		// Naming the types lets each batch use the index.
		$types = array_values( $wpdb->get_col( "SELECT DISTINCT post_type FROM $wpdb->posts" ) );
		foreach ( $this->own_statuses->all() as $status ) {
			foreach ( Statuses::is_live( $status ) ? array() : array( false, true ) as $trashed ) {
				for ( $left = $this->bulk_status->count(
					$status,
					$types,
					$trashed
				); $left > 0; $left -= BulkStatus::BATCH ) {
					$batch = $this->bulk_status->find( $status, $types, $trashed );
					$this->remember( $batch, $status );
					$this->bulk_status->change_these( $batch, $status, 'draft', $trashed );
				}
			}
		}
	}

	/** Puts back the posts that are still drafts, in the trash or out of it, and forgets the rest. */
	public function restore(): void {
		global $wpdb;
		$steps = $this->steps();
		$below = PHP_INT_MAX;
		do {
			// Newest first, as an interrupted deactivation may have left an older step behind.
			$rows   = $wpdb->get_results(
				$wpdb->prepare(
					"SELECT meta_id, post_id, meta_value FROM $wpdb->postmeta WHERE meta_key = %s AND meta_id < %d
					ORDER BY meta_id DESC LIMIT %d",
					self::META,
					$below,
					BulkStatus::BATCH
				)
			);
			$parked = array_column( array_reverse( $rows ), 'meta_value', 'post_id' );
			foreach ( array_intersect( $steps, $parked ) as $step ) {
				$post_ids = wp_parse_id_list( array_keys( $parked, $step, true ) );
				$rest     = array_diff(
					$post_ids,
					$this->bulk_status->change_these( array_values( $post_ids ), 'draft', $step )
				);
				$this->bulk_status->change_these( array_values( $rest ), 'draft', $step, true );
			}
			$meta_ids = array_map( 'intval', array_column( $rows, 'meta_id' ) );
			if ( array() !== $meta_ids ) {
				$below = min( $meta_ids );
				$wpdb->query(
					// phpcs:ignore WordPress.DB.PreparedSQL -- A list of integers.
					"DELETE FROM $wpdb->postmeta WHERE meta_id IN (" . BulkStatus::id_list( $meta_ids ) . ')'
				);
				wp_cache_delete_multiple( array_keys( $parked ), 'post_meta' );
			}
		} while ( array() !== $rows );
	}

	/**
	 * The statuses that posts can return to without vanishing or going live.
	 *
	 * @return array<string>
	 */
	private function steps(): array {
		$steps = array_map( 'strval', array_keys( $this->statuses->all() ) );
		// Another site's code is not loaded to define its statuses, and a relocation keeps deleted ones registered.
		if ( ( is_multisite() && ms_is_switched() ) || get_option( Relocation::OPTION ) ) {
			$steps = array_unique( array_merge( $steps, $this->own_statuses->all() ) );
		}
		return array_filter( $steps, static fn ( string $step ): bool => ! Statuses::is_live( $step ) );
	}

	/**
	 * @param list<int> $post_ids
	 */
	private function remember( array $post_ids, string $status ): void {
		global $wpdb;
		if ( array() !== $post_ids ) {
			$list = BulkStatus::id_list( $post_ids );
			$wpdb->query(
				$wpdb->prepare(
					// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- A list of integers.
					"INSERT INTO $wpdb->postmeta (post_id, meta_key, meta_value) SELECT ID, %s, %s FROM $wpdb->posts
					WHERE ID IN ($list)",
					// phpcs:enable
					self::META,
					$status
				)
			);
			wp_cache_delete_multiple( $post_ids, 'post_meta' );
		}
	}
}
