<?php

namespace Copydesk\Board;

use Copydesk\History\Table;

/**
 * How long posts stayed at each status, over the stays that ended in the last 30 days.
 *
 * @internal
 */
final class Medians {
	/**
	 * People who may not read their colleagues' posts get the figures of their own.
	 *
	 * @param list<string> $types
	 * @return array<string, int> Seconds, by status.
	 */
	public static function of( array $types ): array {
		global $wpdb;
		$shared = Readable::types( $types, 'edit_others_posts' );
		$where  = Sql::all(
			$wpdb->prepare( 'h.date_gmt >= %s', gmdate( 'Y-m-d H:i:s', time() - 30 * DAY_IN_SECONDS ) ),
			// Neither a slip that was undone nor a post thrown away says how long the step's work takes.
			"h.stayed IS NOT NULL AND h.kind <> 'undo' AND h.to_status <> 'trash'",
			Sql::in( 'p.post_type', $types ),
			Sql::any( Sql::in( 'p.post_type', $shared ), Sql::written_by( get_current_user_id() ) )
		);

		$stays = array();
		foreach ( Sql::rows( 'SELECT h.from_status, h.stayed FROM ' . Table::name() . " h JOIN $wpdb->posts p ON p.ID = h.post_id WHERE $where" ) as $row ) {
			$stays[ (string) $row->from_status ][] = (int) $row->stayed;
		}
		return array_map( self::median( ... ), $stays );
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
