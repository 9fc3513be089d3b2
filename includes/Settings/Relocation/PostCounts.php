<?php

namespace Copydesk\Settings\Relocation;

/**
 * Counts posts in the database. WP_Query cannot: given only unregistered statuses it matches every post.
 *
 * @phpstan-type Counts array<string, array<string, int>>
 *
 * @internal
 */
final class PostCounts {
	/**
	 * @param array<string> $statuses
	 * @return Counts By post type and status, without zeros.
	 */
	public function at( array $statuses ): array {
		global $wpdb;
		return $this->count(
			"SELECT post_type, post_status AS status, COUNT(*) AS total FROM $wpdb->posts WHERE post_status IN (%s)
			GROUP BY post_type, post_status",
			$statuses
		);
	}

	/**
	 * The posts in the trash, by the status that they would be restored to.
	 *
	 * @param array<string> $statuses
	 * @return Counts
	 */
	public function trashed_from( array $statuses ): array {
		global $wpdb;
		return $this->count(
			"SELECT post_type, meta_value AS status, COUNT(*) AS total FROM $wpdb->postmeta
			JOIN $wpdb->posts ON ID = post_id WHERE meta_key = '_wp_trash_meta_status' AND meta_value IN (%s)
			GROUP BY post_type, meta_value",
			$statuses
		);
	}

	/**
	 * @param array<string> $statuses
	 * @return Counts
	 */
	private function count( string $query, array $statuses ): array {
		global $wpdb;
		$statuses = array_values( array_unique( $statuses ) );
		$counts   = array();
		if ( array() !== $statuses ) {
			$query = sprintf( $query, implode( ',', array_fill( 0, count( $statuses ), '%s' ) ) );
			// phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared -- Built above from literals and placeholders.
			foreach ( $wpdb->get_results( $wpdb->prepare( $query, $statuses ) ) as $row ) {
				$counts[ $row->post_type ][ $row->status ] = (int) $row->total;
			}
		}
		return $counts;
	}
}
