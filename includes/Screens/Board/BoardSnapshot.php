<?php

namespace Copydesk\Screens\Board;

use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Status;

/**
 * Everything that the screen shows: one page of each column.
 *
 * @internal
 */
final class BoardSnapshot {
	public const PER_PAGE = 20;

	/** The key of the column for statuses that are no step. In capitals, which no slug has. */
	private const OUTSIDE = 'OUTSIDE';

	public function __construct(
		private readonly BoardCards $board_cards,
		private readonly BoardPulse $board_pulse,
		private readonly BoardQuery $board_query,
		private readonly FilterChoices $filter_choices,
		private readonly ScheduledChanges $scheduled_changes,
		private readonly Statuses $statuses,
		private readonly StayMedians $stay_medians,
	) {}

	/**
	 * @param array<string, int> $pages The page to show, by column.
	 * @param int                $keep  A post that was just moved, to show whichever page it belongs on.
	 * @return array<string, mixed>
	 */
	public function of( BoardFilters $filters, array $pages = array(), int $keep = 0 ): array {
		// Before the cards, so that a move made in between is not missed.
		$pulse     = $this->board_pulse->read();
		$listed    = $this->scheduled_changes->status_sql();
		$listing   = new PostListing( $this->board_query->unpublished( $filters ), $listed );
		$listing   = '' === $filters->search ? $listing : $listing->pinned();
		$published = new PostListing( $this->board_query->lately_published( $filters ) );
		$counts    = $listing->counts() + $published->counts();
		$medians   = $this->stay_medians->of( $filters->types() );
		$kept      = $keep && $listing->has( $keep ) ? get_post( $keep ) : null;
		$kept_at   = $kept ? $this->scheduled_changes->status( $kept ) : null;

		$columns = array();
		foreach ( $this->heads( $filters->board ) as list( $kind, $status, $statuses ) ) {
			$count  = array_sum( array_intersect_key( $counts, array_flip( $statuses ) ) );
			$last   = max( 1, (int) ceil( $count / self::PER_PAGE ) );
			$page   = min( $pages[ $status->slug ] ?? 1, $last );
			$offset = ( $page - 1 ) * self::PER_PAGE;
			$ids    = match ( $kind ) {
				'published' => $published->newest( self::PER_PAGE, $offset ),
				'scheduled' => $listing->at( $statuses )->by_date( self::PER_PAGE, $offset ),
				default => $listing->at( $statuses )->by_urgency( self::PER_PAGE, $offset ),
			};
			$median = $medians[ $status->slug ] ?? null;

			$columns[] = $status->to_array() + array(
				'kind'   => $kind,
				'count'  => $count,
				'page'   => $page,
				'pages'  => $last,
				'median' => null === $median ? null : array(
					'seconds' => $median,
					'label'   => TimeText::duration( $median ),
				),
				'cards'  => in_array( $kept_at, $statuses, true ) && ! in_array( $keep, $ids, true )
					? array_merge( array( $keep ), $ids )
					: $ids,
			);
		}

		return array(
			'filters' => $filters->to_array(),
			'chosen'  => $this->filter_choices->chosen( $filters ),
			'pulse'   => $pulse,
			'columns' => $this->with_cards( $columns ),
		);
	}

	/**
	 * Each column's kind, heading and statuses.
	 *
	 * @return list<array{string, Status, list<string>}>
	 */
	private function heads( Board $board ): array {
		$outside = new Status(
			self::OUTSIDE,
			__( 'Not at a step', 'copydesk' ),
			__( 'These posts have a status that is not a step of this workflow.', 'copydesk' )
		);
		$heads   = array( array( 'outside', $outside, $board->outside() ) );
		foreach ( $board->workflow->steps as $step ) {
			$heads[] = array( 'step', $step->status, array( $step->status->slug ) );
		}
		$live = array(
			'scheduled' => array( 'future', __( 'Set to be published on a date.', 'copydesk' ) ),
			'published' => array( 'publish', __( 'Published in the last 7 days.', 'copydesk' ) ),
		);
		foreach ( $live as $kind => list( $slug, $description ) ) {
			$status  = new Status( $slug, $this->statuses->label( $slug ), $description, BoardCards::COLORS[ $slug ] );
			$heads[] = array( $kind, $status, array( $slug ) );
		}
		return $heads;
	}

	/**
	 * Replaces post IDs with cards, all columns at once.
	 *
	 * @param list<array{kind: string, count: int, cards: list<int>}> $columns
	 * @return list<array<string, mixed>>
	 */
	private function with_cards( array $columns ): array {
		$cards  = $this->board_cards->of( array_merge( ...array_column( $columns, 'cards' ) ), true );
		$filled = array();
		foreach ( $columns as $column ) {
			$shown = array_values( array_intersect_key( $cards, array_flip( $column['cards'] ) ) );
			// A post that another plugin hides from this user must not show in the count either.
			$count = $column['count'] - count( $column['cards'] ) + count( $shown );
			if ( $count > 0 || 'outside' !== $column['kind'] ) {
				$filled[] = array_merge(
					$column,
					array(
						'count' => $count,
						'cards' => $shown,
					)
				);
			}
		}
		return $filled;
	}
}
