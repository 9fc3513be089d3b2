<?php

namespace Copydesk\Screens\Calendar\Entries;

use Copydesk\Screens\Board\BoardFilters;
use Copydesk\Screens\Board\BoardQuery;
use Copydesk\Screens\Board\BoardSql;
use Copydesk\Screens\Board\ScheduledChanges;
use Copydesk\Screens\Calendar\Dates\CalendarDay;
use Copydesk\Screens\Calendar\Dates\Period;
use Copydesk\Screens\Calendar\Dates\PlannedDate;
use stdClass;

/**
 * Finds which posts are on which days, without loading any.
 *
 * @internal
 */
final class Placements {
	/** A bound on memory, for each of the two queries. */
	private const MAX_ROWS = 25000;

	public function __construct(
		private readonly BoardQuery $board_query,
		private readonly ScheduledChanges $scheduled_changes,
	) {}

	/**
	 * Each day has first what is still to be done, and last what is published.
	 *
	 * @param bool $with_due Whether posts also appear on their due dates.
	 * @return array<string, list<Placement>> By date, with the undated posts under an empty one.
	 */
	public function of( BoardFilters $filters, Period $period, bool $with_due ): array {
		$all = array_merge( $this->unpublished( $filters, $period, $with_due ), $this->published( $filters, $period ) );

		$by_kind = array_fill_keys( array( 'scheduled', 'dated', 'planned', 'due', 'published', 'undated' ), array() );
		foreach ( $all as $placement ) {
			$by_kind[ $placement->kind ][] = $placement;
		}
		// These came latest first, which suits the tray but not the hours of a day.
		$by_kind['scheduled'] = array_reverse( $by_kind['scheduled'] );
		$by_kind['dated']     = array_reverse( $by_kind['dated'] );

		$by_date = array();
		foreach ( array_merge( ...array_values( $by_kind ) ) as $placement ) {
			$by_date[ $placement->date ][] = $placement;
		}
		return $by_date;
	}

	/**
	 * Starts from the posts that are in the workflow. Starting from the plans would read those of every
	 * post that was ever published, as meta values have no index.
	 *
	 * @return list<Placement>
	 */
	private function unpublished( BoardFilters $filters, Period $period, bool $with_due ): array {
		global $wpdb;
		$status = $this->scheduled_changes->status_sql();
		$plan   = BoardSql::date_meta( PlannedDate::META );
		$due    = $with_due ? BoardSql::due_date() : 'NULL';
		$rows   = BoardSql::rows(
			"SELECT p.ID, p.post_date, p.post_date_gmt, $status AS listed, $plan AS planned, $due AS due
			FROM $wpdb->posts p WHERE {$this->board_query->unpublished( $filters )}
			ORDER BY p.post_date DESC, p.ID DESC LIMIT " . self::MAX_ROWS
		);

		$shown = array_flip( array_column( $period->days(), 'date' ) ) + array( '' => 0 );
		$found = array();
		foreach ( $rows as $row ) {
			$placement = self::place( $row );
			if ( isset( $shown[ $placement->date ] ) ) {
				$found[] = $placement;
			}
			if ( null !== $row->due && 'future' !== $row->listed && isset( $shown[ $row->due ] ) ) {
				$found[] = new Placement( (int) $row->ID, 'due', $row->due );
			}
		}
		return $found;
	}

	private static function place( stdClass $row ): Placement {
		$id  = (int) $row->ID;
		$own = substr( $row->post_date, 0, 10 );
		return match ( true ) {
			'future' === $row->listed => new Placement( $id, 'scheduled', $own ),
			CalendarDay::is_valid( $row->planned ) => new Placement( $id, 'planned', $row->planned ),
			// Until someone chooses a date, WordPress leaves this one at zero.
			! str_starts_with( $row->post_date_gmt, '0000' ) => new Placement( $id, 'dated', $own ),
			default => new Placement( $id, 'undated', '' ),
		};
	}

	/**
	 * @return list<Placement>
	 */
	private function published( BoardFilters $filters, Period $period ): array {
		global $wpdb;
		$where = BoardSql::all(
			$this->board_query->published( $filters, true ),
			// This column is on the site's clock already.
			BoardSql::between( 'p.post_date', "{$period->start->date} 00:00:00", "{$period->end->date} 23:59:59" )
		);
		$query = "SELECT p.ID, p.post_date FROM $wpdb->posts p WHERE $where ORDER BY p.post_date, p.ID";
		return array_map(
			static fn ( $row ) => new Placement( (int) $row->ID, 'published', substr( $row->post_date, 0, 10 ) ),
			BoardSql::rows( "$query LIMIT " . self::MAX_ROWS )
		);
	}
}
