<?php

namespace Copydesk\Moves\Requirements;

/**
 * Counts unresolved Notes. WordPress 6.9 stores them as unapproved comments of the type `note`.
 *
 * @internal
 */
final class OpenNotes {
	private const GROUP = 'copydesk-notes';

	public function count_open( int $post_id ): int {
		$this->prime( array( $post_id ) );
		return (int) wp_cache_get( $this->key( $post_id ), self::GROUP );
	}

	/**
	 * @param array<int> $post_ids
	 */
	public function prime( array $post_ids ): void {
		global $wpdb;
		wp_cache_add_non_persistent_groups( self::GROUP );
		$missing = array_filter(
			$post_ids,
			fn ( int $post_id ): bool => false === wp_cache_get( $this->key( $post_id ), self::GROUP )
		);
		if ( array() === $missing ) {
			return;
		}
		$rows   = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT comment_post_ID, COUNT(*) AS notes FROM $wpdb->comments
				WHERE comment_type = 'note' AND comment_parent = 0 AND comment_approved = '0' AND comment_post_ID IN ("
					. implode( ',', array_fill( 0, count( $missing ), '%d' ) ) . ') GROUP BY comment_post_ID',
				...$missing
			)
		);
		$counts = array_column( $rows, 'notes', 'comment_post_ID' );
		foreach ( $missing as $post_id ) {
			wp_cache_set( $this->key( $post_id ), (int) ( $counts[ $post_id ] ?? 0 ), self::GROUP );
		}
	}

	private function key( int $post_id ): string {
		return $post_id . ':' . wp_cache_get_last_changed( 'comment' );
	}
}
