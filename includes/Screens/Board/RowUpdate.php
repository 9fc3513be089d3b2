<?php

namespace Copydesk\Screens\Board;

use WP_Error;
use WP_Post;

/**
 * Saves a post's date or author, and leaves its text byte for byte.
 *
 * @phpstan-type Columns array{post_author?: int, post_date?: string, post_date_gmt?: string}
 *
 * @internal
 */
final class RowUpdate {
	/**
	 * @param WP_Post $post As read under its lock.
	 * @param Columns $columns
	 */
	public function write( WP_Post $post, array $columns ): ?WP_Error {
		$is_done = false;
		// Saving runs the text through this user's KSES rules, which would strip what a colleague may write.
		$keep_text = static function ( array $data, array $postarr ) use ( $post, &$is_done ): array {
			if ( ! $is_done && (int) $postarr['ID'] === $post->ID ) {
				$is_done = true;
				foreach ( array( 'post_title', 'post_content', 'post_excerpt', 'post_content_filtered' ) as $column ) {
					$data[ $column ] = wp_slash( $post->$column );
				}
			}
			return $data;
		};
		// First, so that other plugins see the true text.
		add_filter( 'wp_insert_post_data', $keep_text, PHP_INT_MIN, 2 );
		try {
			$result = wp_update_post(
				$columns + array(
					'ID'            => $post->ID,
					'edit_date'     => isset( $columns['post_date'] ),
					// Left alone. Core would fail after writing the row if the theme no longer has the stored one.
					'page_template' => '',
				),
				true
			);
		} finally {
			remove_filter( 'wp_insert_post_data', $keep_text, PHP_INT_MIN );
		}
		if ( ! $result instanceof WP_Error ) {
			return null;
		}
		$result->add_data( array( 'status' => 'db_update_error' === $result->get_error_code() ? 500 : 400 ) );
		return $result;
	}

	/** Writes the date with no hook, and only while the post has the same status. A save must follow. */
	public function set_date_quietly( WP_Post $post, string $local, string $gmt ): bool {
		global $wpdb;
		$result = $wpdb->update(
			$wpdb->posts,
			array(
				'post_date'     => $local,
				'post_date_gmt' => $gmt,
			),
			array(
				'ID'          => $post->ID,
				'post_status' => $post->post_status,
			)
		);
		clean_post_cache( $post->ID );
		return false !== $result;
	}
}
