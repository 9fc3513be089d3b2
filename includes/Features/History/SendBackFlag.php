<?php

namespace Copydesk\Features\History;

use Copydesk\Platform\BulkStatus;

/**
 * Meta that marks the posts which have been sent back or returned. It spares the others a read of the
 * history on every save.
 *
 * @internal
 */
final class SendBackFlag {
	public const KEY = '_copydesk_has_send_back';

	/** The first version of the tables that sets it. */
	private const SINCE = 2;

	public static function is_on( int $post_id ): bool {
		return (bool) get_post_meta( $post_id, self::KEY, true );
	}

	public static function raise( int $post_id ): void {
		if ( ! self::is_on( $post_id ) ) {
			update_post_meta( $post_id, self::KEY, 1 );
		}
	}

	/** Marks the unpublished posts that an earlier release sent back. */
	public static function backfill( int $installed ): void {
		global $wpdb;
		if ( $installed >= self::SINCE ) {
			return;
		}
		$post_ids = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT DISTINCT p.ID FROM %i h JOIN $wpdb->posts p ON p.ID = h.post_id
				WHERE h.kind = 'back' AND p.post_status NOT IN ('publish', 'private')
				AND NOT EXISTS ( SELECT 1 FROM $wpdb->postmeta m WHERE m.post_id = p.ID AND m.meta_key = %s )",
				HistoryTable::name(),
				self::KEY
			)
		);
		foreach ( array_chunk( wp_parse_id_list( $post_ids ), BulkStatus::BATCH ) as $batch ) {
			$list = BulkStatus::id_list( $batch );
			$wpdb->query(
				$wpdb->prepare(
					// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- A list of integers.
					"INSERT INTO $wpdb->postmeta (post_id, meta_key, meta_value)
					SELECT ID, %s AS meta_key, '1' AS meta_value FROM $wpdb->posts WHERE ID IN ($list)",
					// phpcs:enable
					self::KEY
				)
			);
			wp_cache_delete_multiple( $batch, 'post_meta' );
		}
	}

	/** The history does not travel with an export. */
	public static function skip_export( mixed $skip, mixed $key = null ): bool {
		return $skip || self::KEY === $key;
	}
}
