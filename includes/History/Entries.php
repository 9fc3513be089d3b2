<?php

namespace Copydesk\History;

/**
 * Reads the history.
 *
 * @internal
 */
final class Entries {
	/**
	 * A post's moves, newest first.
	 *
	 * @return list<Entry>
	 */
	public static function of_post( int $post_id, int $limit, int $offset = 0 ): array {
		return self::moves( 'post_id', $post_id, $limit, $offset );
	}

	/**
	 * A user's moves, newest first.
	 *
	 * @return list<Entry>
	 */
	public static function of_user( int $user_id, int $limit, int $offset = 0 ): array {
		return self::moves( 'user_id', $user_id, $limit, $offset );
	}

	public static function count( int $post_id ): int {
		global $wpdb;
		return (int) $wpdb->get_var( $wpdb->prepare( "SELECT COUNT(*) FROM %i WHERE post_id = %d AND from_status <> ''", Table::name(), $post_id ) );
	}

	/**
	 * Each post's latest entry, in one query. It may be the mark of the post's creation.
	 *
	 * @param array<int> $post_ids
	 * @return array<int, Entry> By post ID.
	 */
	public static function latest( array $post_ids ): array {
		global $wpdb;
		if ( array() === $post_ids ) {
			return array();
		}
		$rows = $wpdb->get_results(
			$wpdb->prepare(
				'SELECT h.* FROM %i h JOIN ( SELECT MAX(id) AS id FROM %i WHERE post_id IN (' . implode( ',', array_fill( 0, count( $post_ids ), '%d' ) ) . ') GROUP BY post_id ) latest ON latest.id = h.id',
				Table::name(),
				Table::name(),
				...$post_ids
			)
		);
		return array_column( array_map( Entry::from_row( ... ), $rows ), null, 'post_id' );
	}

	/**
	 * @return list<Entry>
	 */
	private static function moves( string $column, int $id, int $limit, int $offset ): array {
		global $wpdb;
		$rows = $wpdb->get_results( $wpdb->prepare( "SELECT * FROM %i WHERE %i = %d AND from_status <> '' ORDER BY id DESC LIMIT %d OFFSET %d", Table::name(), $column, $id, $limit, $offset ) );
		return array_values( array_map( Entry::from_row( ... ), $rows ) );
	}
}
