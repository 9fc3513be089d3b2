<?php

namespace Copydesk\Screens\Calendar\Entries;

use Copydesk\Screens\Board\BoardCards;
use Copydesk\Screens\Board\BoardFilters;
use Copydesk\Screens\Board\BoardPulse;
use Copydesk\Screens\Board\FilterChoices;
use Copydesk\Screens\Board\ReadablePosts;
use Copydesk\Screens\Board\TimeText;
use Copydesk\Screens\Calendar\Dates\CalendarDay;
use Copydesk\Screens\Calendar\Dates\Period;

/**
 * Everything that the calendar shows: the first few cards of each day, and of the tray.
 *
 * @phpstan-import-type Card from BoardCards
 *
 * @internal
 */
final class CalendarSnapshot {
	/** The most cards that one day, or the tray, can be unfolded to. */
	public const MAX_SHOWN = 500;

	/** Unfolding stops at this many cards in all. */
	private const MAX_UNFOLDED = 2000;

	private const PER_DAY         = 3;
	private const PER_DAY_OF_WEEK = 10;
	private const IN_TRAY         = 15;

	public function __construct(
		private readonly BoardCards $board_cards,
		private readonly BoardPulse $board_pulse,
		private readonly FilterChoices $filter_choices,
		private readonly Placements $placements,
	) {}

	/**
	 * @param array<string, int> $shown How many cards to give of what is unfolded, by date or `tray`.
	 * @param int                $keep  A post that was just moved, to show even if its day is folded.
	 * @return array<string, mixed>
	 */
	public function of(
		BoardFilters $filters,
		Period $period,
		bool $due,
		array $shown = array(),
		int $keep = 0
	): array {
		$pulse    = $this->board_pulse->read();
		$days     = $period->days();
		$placed   = $this->placements->of( $filters, $period, $due );
		$per_day  = count( $days ) > 7 ? self::PER_DAY : self::PER_DAY_OF_WEEK;
		$picked   = self::fold( $placed, $per_day, $shown, $keep );
		$post_ids = array_column( array_merge( ...array_values( $picked ) ), 'post_id' );
		$cards    = $this->board_cards->of( array_values( array_unique( $post_ids ) ) );

		$place = static function ( string $date, string $label ) use ( $placed, $picked, $cards ): array {
			$entries = array();
			foreach ( $picked[ $date ] ?? array() as $placement ) {
				if ( isset( $cards[ $placement->post_id ] ) ) {
					$entries[] = self::entry( $placement, $cards[ $placement->post_id ] );
				}
			}
			// A post that another plugin hides from this user must not show in the count either.
			$count = count( $placed[ $date ] ?? array() ) - count( $picked[ $date ] ?? array() ) + count( $entries );
			return compact( 'date', 'label', 'count', 'entries' );
		};

		return array(
			'filters'  => $filters->to_array(),
			'chosen'   => $this->filter_choices->chosen( $filters, true ),
			'pulse'    => $pulse,
			'span'     => $period->span(),
			'due'      => $due,
			'title'    => $period->title(),
			'links'    => $period->links(),
			'today'    => CalendarDay::today()->date,
			'weekdays' => array_map(
				static fn ( CalendarDay $day ): array => array(
					'short' => $day->format( 'D' ),
					'long'  => $day->format( 'l' ),
				),
				array_slice( $days, 0, 7 )
			),
			'days'     => array_map(
				static fn ( CalendarDay $day ): array => $place( $day->date, $day->label() ) + array(
					'number'  => $day->format( 'j' ),
					'outside' => $period->is_filler( $day ),
				),
				$days
			),
			'tray'     => $place( '', __( 'No date', 'copydesk' ) ),
		);
	}

	/**
	 * @param array<string, list<Placement>> $placed
	 * @param array<string, int>             $shown
	 * @return array<string, array<Placement>>
	 */
	private static function fold( array $placed, int $per_day, array $shown, int $keep ): array {
		$room   = self::MAX_UNFOLDED;
		$picked = array();
		foreach ( $placed as $date => $placements ) {
			$asked = min( $shown[ '' === $date ? 'tray' : $date ] ?? 0, count( $placements ), $room );
			$room -= $asked;
			$limit = max( $asked, '' === $date ? self::IN_TRAY : $per_day );
			// "1 more" would take the room of the card that it hides.
			$limit += count( $placements ) === $limit + 1 ? 1 : 0;

			$picked[ $date ] = array_filter(
				$placements,
				static fn ( Placement $each, int $index ): bool => $index < $limit || $each->post_id === $keep,
				ARRAY_FILTER_USE_BOTH
			);
		}
		return $picked;
	}

	/**
	 * @param Card $card
	 * @return array<string, mixed>
	 */
	private static function entry( Placement $placement, array $card ): array {
		$allowed = match ( $placement->kind ) {
			'published' => false,
			'scheduled' => ReadablePosts::can( $card['type'], 'publish_posts' ),
			default => true,
		};
		return $card + array(
			'kind'    => $placement->kind,
			'date'    => $placement->date,
			'time'    => $placement->is_timed() ? TimeText::time( (int) get_post_timestamp( $card['id'] ) ) : null,
			'slipped' => 'planned' === $placement->kind && $placement->date < current_time( 'Y-m-d' ),
			'movable' => $allowed && null !== $card['edit_url'],
		);
	}
}
