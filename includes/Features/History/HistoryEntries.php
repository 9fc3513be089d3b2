<?php

namespace Copydesk\Features\History;

use Copydesk\Platform\PlainText;
use Copydesk\Settings\Statuses;

/**
 * Reads the history.
 *
 * @internal
 */
final class HistoryEntries {
	public function __construct( private readonly Statuses $statuses ) {}

	/**
	 * A post's moves, newest first.
	 *
	 * @return list<HistoryEntry>
	 */
	public function of_post( int $post_id, int $limit, int $offset = 0 ): array {
		return $this->moves( 'post_id', $post_id, $limit, $offset );
	}

	/**
	 * A user's moves, newest first.
	 *
	 * @return list<HistoryEntry>
	 */
	public function of_user( int $user_id, int $limit, int $offset = 0 ): array {
		return $this->moves( 'user_id', $user_id, $limit, $offset );
	}

	public function count( int $post_id ): int {
		global $wpdb;
		return (int) $wpdb->get_var(
			$wpdb->prepare(
				"SELECT COUNT(*) FROM %i WHERE post_id = %d AND from_status <> ''",
				HistoryTable::name(),
				$post_id
			)
		);
	}

	/**
	 * Each post's latest entry, in one query. It may be the mark of the post's creation.
	 *
	 * @param array<int> $post_ids
	 * @return array<int, HistoryEntry> By post ID.
	 */
	public function latest( array $post_ids ): array {
		global $wpdb;
		if ( array() === $post_ids ) {
			return array();
		}
		$rows = $wpdb->get_results(
			$wpdb->prepare(
				'SELECT h.* FROM %i h JOIN ( SELECT MAX(id) AS id FROM %i WHERE post_id IN ('
					. implode( ',', array_fill( 0, count( $post_ids ), '%d' ) )
					. ') GROUP BY post_id ) latest ON latest.id = h.id',
				HistoryTable::name(),
				HistoryTable::name(),
				...$post_ids
			)
		);
		return array_column( array_map( HistoryEntry::from_row( ... ), $rows ), null, 'post_id' );
	}

	/**
	 * @return list<HistoryEntry>
	 */
	private function moves( string $column, int $id, int $limit, int $offset ): array {
		global $wpdb;
		$rows = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT * FROM %i WHERE %i = %d AND from_status <> '' ORDER BY id DESC LIMIT %d OFFSET %d",
				HistoryTable::name(),
				$column,
				$id,
				$limit,
				$offset
			)
		);
		return array_values( array_map( HistoryEntry::from_row( ... ), $rows ) );
	}

	/**
	 * The entry as REST and WP-CLI show it. `user_name` is empty for nobody, or a deleted user.
	 *
	 * @return array{
	 *     id: int,
	 *     from: string,
	 *     from_label: string,
	 *     to: string,
	 *     to_label: string,
	 *     user: int,
	 *     user_name: string,
	 *     note: string,
	 *     kind: string,
	 *     skip: bool,
	 *     route: string,
	 *     date_gmt: string,
	 * }
	 */
	public function describe( HistoryEntry $entry ): array {
		return array(
			'id'         => $entry->id,
			'from'       => $entry->from,
			'from_label' => $this->statuses->label( $entry->from ),
			'to'         => $entry->to,
			'to_label'   => $this->statuses->label( $entry->to ),
			'user'       => $entry->user_id,
			'user_name'  => PlainText::user_name( $entry->user_id ) ?? '',
			'note'       => $entry->note,
			'kind'       => $entry->kind,
			'skip'       => 'skip' === $entry->kind,
			'route'      => $entry->route,
			'date_gmt'   => strtr( $entry->date_gmt, ' ', 'T' ),
		);
	}
}
