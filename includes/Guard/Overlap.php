<?php

namespace Copydesk\Guard;

use WP_Post;

/**
 * WordPress writes the whole row from a copy that it read earlier. Left alone, a save would put back
 * the status from before a colleague's move, and a move the text from before a colleague's save.
 *
 * @internal
 */
final class Overlap {
	/**
	 * Takes the stored value of every column that this save did not mean to change.
	 *
	 * @param array<string, mixed> $data   The row to write, slashed.
	 * @param WP_Post              $seen   The post as this request first read it.
	 * @param WP_Post              $stored The post as it is now.
	 * @return array<string, mixed>
	 */
	public static function merge( array $data, WP_Post $seen, WP_Post $stored ): array {
		foreach ( $data as $column => $value ) {
			if ( $seen->$column !== $stored->$column && wp_unslash( (string) $value ) === (string) $seen->$column ) {
				$data[ $column ] = wp_slash( $stored->$column );
			}
		}
		return $data;
	}
}
