<?php

namespace Copydesk\Lifecycle;

use Copydesk\Settings\Relocation;
use Copydesk\Settings\Statuses;
use Copydesk\Support\BulkStatus;

/**
 * WordPress hides posts in a status that it does not know. While Copydesk is off they are drafts
 * that remember their step. Both directions can be interrupted and run again.
 *
 * @internal
 */
final class Parking {
	public const META = '_copydesk_step';

	public static function park(): void {
		global $wpdb;
		// Naming the types lets each batch use the index.
		$types = array_values( $wpdb->get_col( "SELECT DISTINCT post_type FROM $wpdb->posts" ) );
		foreach ( OwnStatuses::all() as $status ) {
			foreach ( Statuses::is_live( $status ) ? array() : array( false, true ) as $trashed ) {
				for ( $left = BulkStatus::count( $status, $types, $trashed ); $left > 0; $left -= BulkStatus::BATCH ) {
					$batch = BulkStatus::find( $status, $types, $trashed );
					self::remember( $batch, $status );
					BulkStatus::change_these( $batch, $status, 'draft', $trashed );
				}
			}
		}
	}

	/** Puts back the posts that are still drafts, in the trash or out of it, and forgets the rest. */
	public static function restore(): void {
		global $wpdb;
		$steps = self::steps();
		$after = 0;
		do {
			$rows    = $wpdb->get_results( $wpdb->prepare( "SELECT meta_id, post_id, meta_value FROM $wpdb->postmeta WHERE meta_key = %s AND meta_id > %d ORDER BY meta_id LIMIT %d", self::META, $after, BulkStatus::BATCH ) );
			$by_step = array();
			foreach ( $rows as $row ) {
				$by_step[ (string) $row->meta_value ][] = (int) $row->post_id;
				$after                                  = (int) $row->meta_id;
			}
			foreach ( $by_step as $step => $post_ids ) {
				if ( in_array( (string) $step, $steps, true ) ) {
					$rest = array_diff( $post_ids, BulkStatus::change_these( $post_ids, 'draft', (string) $step ) );
					BulkStatus::change_these( array_values( $rest ), 'draft', (string) $step, true );
				}
				self::forget( $post_ids );
			}
		} while ( array() !== $rows );
	}

	/**
	 * The statuses that posts can return to without vanishing or going live.
	 *
	 * @return array<string>
	 */
	private static function steps(): array {
		$steps = array_map( 'strval', array_keys( Statuses::all() ) );
		// Another site's code is not loaded to define its statuses, and a relocation keeps deleted ones registered.
		if ( ( is_multisite() && ms_is_switched() ) || get_option( Relocation::OPTION ) ) {
			$steps = array_merge( $steps, OwnStatuses::all() );
		}
		return array_filter( $steps, static fn ( string $step ): bool => ! Statuses::is_live( $step ) );
	}

	/**
	 * @param list<int> $post_ids
	 */
	private static function remember( array $post_ids, string $status ): void {
		global $wpdb;
		if ( array() !== $post_ids ) {
			self::forget( $post_ids );
			$list = BulkStatus::id_list( $post_ids );
			// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- A list of integers.
			$wpdb->query( $wpdb->prepare( "INSERT INTO $wpdb->postmeta (post_id, meta_key, meta_value) SELECT ID, %s, %s FROM $wpdb->posts WHERE ID IN ($list)", self::META, $status ) );
			wp_cache_delete_multiple( $post_ids, 'post_meta' );
		}
	}

	/**
	 * @param list<int> $post_ids
	 */
	private static function forget( array $post_ids ): void {
		global $wpdb;
		$list = BulkStatus::id_list( $post_ids );
		// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- A list of integers.
		if ( $wpdb->query( $wpdb->prepare( "DELETE FROM $wpdb->postmeta WHERE post_id IN ($list) AND meta_key = %s", self::META ) ) ) {
			wp_cache_delete_multiple( $post_ids, 'post_meta' );
		}
	}
}
