<?php

namespace Copydesk\Screens\Board;

use Copydesk\Features\History\HistoryEntries;
use Copydesk\Features\History\HistoryEntry;
use Copydesk\Features\History\HistoryTable;
use WP_Post;

/**
 * Finds when posts came to where they stand.
 *
 * @internal
 */
final class Arrivals {
	public function __construct(
		private readonly HistoryEntries $history_entries,
		private readonly ScheduledChanges $scheduled_changes,
	) {}

	/**
	 * @param array<int, WP_Post> $posts By ID.
	 * @return array<int, int> Timestamps, by post ID.
	 */
	public function of( array $posts ): array {
		$entries = $this->history_entries->latest( array_keys( $posts ) );
		$entries = self::before_detours( array_keys( array_filter( $entries, self::is_return( ... ) ) ) ) + $entries;

		return array_map(
			function ( WP_Post $post ) use ( $entries ): int {
				$entry = $entries[ $post->ID ] ?? null;
				// Without a history, all that is known is that it has been there since it was last saved.
				return $entry?->to === $this->scheduled_changes->status( $post )
					? $entry->timestamp()
					: (int) get_post_timestamp( $post, 'modified' );
			},
			$posts
		);
	}

	/** An undone move, or a trip to the trash, does not restart the clock. */
	private static function is_return( HistoryEntry $entry ): bool {
		return 'undo' === $entry->kind || 'trash' === $entry->from;
	}

	/**
	 * @param list<int> $post_ids
	 * @return array<int, HistoryEntry> By post ID.
	 */
	private static function before_detours( array $post_ids ): array {
		$trails = array();
		foreach (
			array() === $post_ids
				? array()
				: BoardSql::rows(
					'SELECT * FROM ' . HistoryTable::name() . ' WHERE ' . BoardSql::in( 'post_id', $post_ids )
						. ' ORDER BY id DESC'
				) as $row
		) {
			$trails[ (int) $row->post_id ][] = HistoryEntry::from_row( $row );
		}
		return array_map(
			static function ( array $trail ): HistoryEntry {
				$index = 0;
				while ( isset( $trail[ $index + 2 ] ) && self::is_return( $trail[ $index ] ) ) {
					$index += 2;
				}
				return $trail[ $index ];
			},
			$trails
		);
	}
}
