<?php

namespace Copydesk\Guard;

use WP_Post;

/**
 * WordPress writes the whole row from a copy that it read earlier. Left alone, a save would put back
 * the status from before a colleague's move, and a move the text from before a colleague's save.
 *
 * @internal
 */
final class OverlapMerge {
	/**
	 * Takes the stored value of every column that this save did not mean to change.
	 *
	 * @param array<string, mixed> $data   The row to write, slashed.
	 * @param WP_Post              $seen   The post as this request first read it.
	 * @param WP_Post              $stored The post as it is now.
	 * @param array<string, mixed> $given  The caller's array, slashed, before KSES and core changed any of it.
	 * @return array<string, mixed>
	 */
	public static function merge( array $data, WP_Post $seen, WP_Post $stored, array $given = array() ): array {
		$row = $data;
		foreach ( array_intersect_key( $data, get_object_vars( $stored ) ) as $column => $value ) {
			$asked = array_filter( array( $value, $given[ $column ] ?? null ), 'is_scalar' );
			if (
				$seen->$column !== $stored->$column
				&& in_array( (string) $seen->$column, wp_unslash( array_map( 'strval', $asked ) ), true )
			) {
				$row[ $column ] = wp_slash( $stored->$column );
			}
		}
		// Core moves a floating date to the present, which is no wish to change the one it has since been given.
		if ( ( $row['post_date_gmt'] ?? null ) !== ( $data['post_date_gmt'] ?? null ) ) {
			$row['post_date'] = $stored->post_date;
		}
		return $row;
	}
}
