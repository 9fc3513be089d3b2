<?php

namespace Copydesk\Platform;

/**
 * Changes many posts from one unpublished status to another, a batch at a time. It writes by SQL, so
 * no hook fires, no rule is asked and no date changes. Call it until it returns no IDs; posts that
 * count() still finds then could not be written.
 *
 * @internal
 */
final class BulkStatus {
	public const BATCH = 2000;

	/** The most writers whose cached counts are dropped. WordPress itself drops only the current user's. */
	private const MAX_COUNTERS = 1000;

	/** Where WordPress keeps the status that a trashed post had. */
	public const TRASH_META = '_wp_trash_meta_status';

	/**
	 * @param list<string>|null $post_types Null for every type.
	 * @param bool              $trashed    Whether to count, instead, the trashed posts that remember the status.
	 */
	public function count( string $status, ?array $post_types, bool $trashed = false ): int {
		global $wpdb;
		// phpcs:ignore WordPress.DB.PreparedSQL -- Prepared by source().
		return (int) $wpdb->get_var( 'SELECT COUNT(DISTINCT p.ID) ' . $this->source( $status, $post_types, $trashed ) );
	}

	/**
	 * Changes one batch of the posts at a status.
	 *
	 * @param list<string>|null $post_types Null for every type.
	 * @param bool              $trashed    Whether to change, instead, the status that trashed posts remember.
	 * @return list<int> The posts that changed.
	 */
	public function change(
		string $from,
		string $to,
		?array $post_types,
		bool $trashed = false,
		int $limit = self::BATCH
	): array {
		return $this->change_these( $this->find( $from, $post_types, $trashed, $limit ), $from, $to, $trashed );
	}

	/**
	 * @param list<string>|null $post_types Null for every type.
	 * @return list<int>
	 */
	public function find( string $status, ?array $post_types, bool $trashed = false, int $limit = self::BATCH ): array {
		global $wpdb;
		return $this->ids(
			'SELECT p.ID ' . $this->source( $status, $post_types, $trashed )
				. $wpdb->prepare( ' LIMIT %d', max( 0, $limit ) )
		);
	}

	/**
	 * Changes those of a batch of posts that are still at `$from`.
	 *
	 * @param list<int> $post_ids
	 * @return list<int> The posts that changed.
	 */
	public function change_these( array $post_ids, string $from, string $to, bool $trashed = false ): array {
		global $wpdb;
		if ( array() === $post_ids || $from === $to ) {
			return array();
		}
		$list = self::id_list( $post_ids );
		// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- A list of integers.
		$rows = $trashed
			? $wpdb->query(
				$wpdb->prepare(
					"UPDATE $wpdb->postmeta SET meta_value = %s
					WHERE post_id IN ($list) AND meta_key = %s AND meta_value = %s",
					$to,
					self::TRASH_META,
					$from
				)
			)
			: $wpdb->query(
				$wpdb->prepare(
					"UPDATE $wpdb->posts SET post_status = %s WHERE ID IN ($list) AND post_status = %s",
					$to,
					$from
				)
			);
		// phpcs:enable
		if ( count( $post_ids ) !== $rows ) {
			// Someone moved a post meanwhile, or the write failed.
			$post_ids = $this->ids( 'SELECT p.ID ' . $this->source( $to, null, $trashed ) . " AND p.ID IN ($list)" );
		}
		$this->forget( $post_ids, $trashed );
		return $post_ids;
	}

	/**
	 * @param list<int> $post_ids
	 */
	public static function id_list( array $post_ids ): string {
		return implode( ',', array_map( 'intval', $post_ids ) );
	}

	/**
	 * @return list<int>
	 */
	private function ids( string $query ): array {
		global $wpdb;
		// A replica would hand out the same batch again and again.
		Primary::read();
		// phpcs:ignore WordPress.DB.PreparedSQL -- Prepared by the callers.
		return array_values( wp_parse_id_list( $wpdb->get_col( $query ) ) );
	}

	/**
	 * Not WP_Query: given only unregistered statuses, it matches every post.
	 *
	 * @param list<string>|null $post_types
	 */
	private function source( string $status, ?array $post_types, bool $trashed ): string {
		global $wpdb;
		$source = $trashed
			? $wpdb->prepare(
				"FROM $wpdb->posts p JOIN $wpdb->postmeta m ON m.post_id = p.ID
				WHERE p.post_status = 'trash' AND m.meta_key = %s AND m.meta_value = %s",
				self::TRASH_META,
				$status
			)
			: $wpdb->prepare( "FROM $wpdb->posts p WHERE p.post_status = %s", $status );
		if ( null === $post_types ) {
			return $source;
		}
		$types = array_map( static fn ( string $type ): string => $wpdb->prepare( '%s', $type ), $post_types );
		return $source . ( array() === $types ? ' AND 1 = 0' : ' AND p.post_type IN (' . implode( ',', $types ) . ')' );
	}

	/**
	 * @param list<int> $post_ids
	 */
	private function forget( array $post_ids, bool $trashed ): void {
		global $wpdb;
		if ( array() === $post_ids ) {
			return;
		}
		wp_cache_delete_multiple( $post_ids, $trashed ? 'post_meta' : 'posts' );
		wp_cache_set_posts_last_changed();
		if ( $trashed ) {
			return;
		}
		// Counts are cached for each user. Flushing their group would scan, or empty, all of Redis.
		$user_ids = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT user_id FROM $wpdb->usermeta WHERE meta_key = %s AND meta_value <> '0' LIMIT %d",
				$wpdb->get_blog_prefix() . 'user_level',
				self::MAX_COUNTERS
			)
		);
		$list     = self::id_list( $post_ids );
		// phpcs:ignore WordPress.DB.PreparedSQL -- A list of integers.
		foreach ( $wpdb->get_col( "SELECT DISTINCT post_type FROM $wpdb->posts WHERE ID IN ($list)" ) as $type ) {
			$keys = array_map(
				static fn ( int|string $user_id ): string => "posts-{$type}_readable_$user_id",
				array( get_current_user_id(), ...$user_ids )
			);
			wp_cache_delete_multiple( array( "posts-$type", ...$keys ), 'counts' );
		}
	}
}
