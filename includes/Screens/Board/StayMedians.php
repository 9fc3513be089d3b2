<?php

namespace Copydesk\Screens\Board;

use Copydesk\Features\History\HistoryTable;

/**
 * How long posts stayed at each status, over the stays that ended in the last 30 days.
 *
 * @internal
 */
final class StayMedians {
	/** Up to this many stays, the medians are worked out on every request. */
	public const MAX_UNCACHED = 1000;

	/** Kept medians are good for an hour, or until the history has grown by this share of their stays. */
	private const TOLERANCE = 0.02;

	/**
	 * People who may not read their colleagues' posts get the figures of their own.
	 *
	 * @param list<string> $types
	 * @return array<string, int> Seconds, by status.
	 */
	public function of( array $types ): array {
		$shared = ReadablePosts::types( $types, 'edit_others_posts' );
		$posts  = BoardSql::in( 'p.post_type', $types );
		if ( $shared !== $types ) {
			$posts = BoardSql::all(
				$posts,
				BoardSql::any( BoardSql::in( 'p.post_type', $shared ), 'p.post_author = ' . get_current_user_id() )
			);
		}

		$key  = 'copydesk_medians_' . md5( $posts );
		$kept = get_transient( $key );
		if ( isset( $kept['medians'], $kept['good_until'] ) && self::newest_id() <= $kept['good_until'] ) {
			return $kept['medians'];
		}

		$stays   = $this->stays( $posts );
		$medians = array_map( self::median( ... ), $stays );
		$count   = array_sum( array_map( 'count', $stays ) );
		if ( $count > self::MAX_UNCACHED ) {
			set_transient(
				$key,
				array(
					'medians'    => $medians,
					'good_until' => self::newest_id() + (int) ( $count * self::TOLERANCE ),
				),
				HOUR_IN_SECONDS
			);
		}
		return $medians;
	}

	private static function newest_id(): int {
		return (int) ( BoardSql::rows( 'SELECT MAX(id) AS id FROM ' . HistoryTable::name() )[0]->id ?? 0 );
	}

	/**
	 * @param string $posts SQL about a post `p`.
	 * @return array<string, non-empty-list<int>> Seconds, by status.
	 */
	private function stays( string $posts ): array {
		global $wpdb;
		$where = BoardSql::all(
			$wpdb->prepare( 'h.date_gmt >= %s', gmdate( 'Y-m-d H:i:s', time() - 30 * DAY_IN_SECONDS ) ),
			// Neither a slip that was undone nor a post thrown away says how long the step's work takes.
			"h.stayed IS NOT NULL AND h.kind <> 'undo' AND h.to_status <> 'trash'",
			BoardSql::exists( "$wpdb->posts p WHERE p.ID = h.post_id AND $posts" )
		);
		$stays = array();
		foreach (
			BoardSql::rows( 'SELECT h.from_status, h.stayed FROM ' . HistoryTable::name() . " h WHERE $where" ) as $row
		) {
			$stays[ (string) $row->from_status ][] = (int) $row->stayed;
		}
		return $stays;
	}

	/**
	 * @param non-empty-list<int> $values
	 */
	private static function median( array $values ): int {
		sort( $values );
		$count = count( $values );
		return intdiv( $values[ intdiv( $count - 1, 2 ) ] + $values[ intdiv( $count, 2 ) ], 2 );
	}
}
