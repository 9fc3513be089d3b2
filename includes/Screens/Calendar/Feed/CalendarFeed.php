<?php

namespace Copydesk\Screens\Calendar\Feed;

use Copydesk\Platform\PlainText;
use Copydesk\Screens\Board\BoardCards;
use Copydesk\Screens\Board\BoardFilters;
use Copydesk\Screens\Board\Boards;
use Copydesk\Screens\Calendar\Dates\CalendarDay;
use Copydesk\Screens\Calendar\Dates\Period;
use Copydesk\Screens\Calendar\Entries\Placement;
use Copydesk\Screens\Calendar\Entries\Placements;

/**
 * The current user's calendar, of every workflow, as iCalendar.
 *
 * @phpstan-import-type Card from BoardCards
 *
 * @internal
 */
final class CalendarFeed {
	public const MAX_EVENTS = 1500;

	public function __construct(
		private readonly BoardCards $board_cards,
		private readonly Boards $boards,
		private readonly Placements $placements,
	) {}

	public function of( Period $period, bool $with_due ): string {
		$placements = $this->nearest( $period, $with_due );
		$cards      = $this->board_cards->of( array_values( array_unique( array_column( $placements, 'post_id' ) ) ) );

		$events = '';
		foreach ( $placements as $placement ) {
			if ( isset( $cards[ $placement->post_id ] ) ) {
				$events .= ICalendar::component( 'VEVENT', self::event( $placement, $cards[ $placement->post_id ] ) );
			}
		}
		/* translators: %s: The site's name. */
		$name = sprintf( __( '%s: editorial calendar', 'copydesk' ), PlainText::text( get_bloginfo( 'name' ) ) );
		return ICalendar::component(
			'VCALENDAR',
			array(
				'VERSION'                         => '2.0',
				'PRODID'                          => '-//Copydesk//Editorial calendar//EN',
				'METHOD'                          => 'PUBLISH',
				'NAME'                            => ICalendar::text( $name ),
				'X-WR-CALNAME'                    => ICalendar::text( $name ),
				'REFRESH-INTERVAL;VALUE=DURATION' => 'PT1H',
				'X-PUBLISHED-TTL'                 => 'PT1H',
			),
			$events
		);
	}

	/**
	 * Where there are too many, the oldest published posts go first, and then what is furthest ahead.
	 *
	 * @return list<Placement>
	 */
	private function nearest( Period $period, bool $with_due ): array {
		$open = array();
		$done = array();
		foreach ( $this->boards->all() as $board ) {
			$by_date = $this->placements->of( new BoardFilters( $board ), $period, $with_due );
			unset( $by_date[''] );
			foreach ( array_merge( ...array_values( $by_date ) ) as $placement ) {
				if ( 'published' === $placement->kind ) {
					$done[] = $placement;
				} else {
					$open[] = $placement;
				}
			}
		}
		usort( $open, static fn ( Placement $one, Placement $other ): int => $one->date <=> $other->date );
		usort( $done, static fn ( Placement $one, Placement $other ): int => $other->date <=> $one->date );
		return array_slice( array_merge( $open, $done ), 0, self::MAX_EVENTS );
	}

	/**
	 * @param Card $card
	 * @return array<string, string>
	 */
	private static function event( Placement $placement, array $card ): array {
		$is_due = 'due' === $placement->kind;
		$is_set = in_array( $placement->kind, array( 'published', 'scheduled' ), true );
		// It stays the same from plan to publishing, so that apps move the event instead of adding another.
		$host = (string) wp_parse_url( (string) get_option( 'home' ), PHP_URL_HOST );
		$uid  = sprintf( 'copydesk-%d-%d%s@%s', get_current_blog_id(), $card['id'], $is_due ? '-due' : '', $host );
		/* translators: %s: A post's title. */
		$summary = $is_due ? sprintf( __( 'Due: %s', 'copydesk' ), $card['title'] ) : $card['title'];

		return array(
			'UID'         => ICalendar::text( $uid ),
			'DTSTAMP'     => ICalendar::moment( time() ),
			'SUMMARY'     => ICalendar::text( $summary ),
			'DESCRIPTION' => ICalendar::text( implode( "\n", self::facts( $card ) ) ),
			'CATEGORIES'  => ICalendar::text( $card['status_label'] ),
			'URL'         => esc_url_raw( $card['edit_url'] ?? $card['view_url'] ?? '' ),
			'STATUS'      => $is_set ? 'CONFIRMED' : 'TENTATIVE',
			'TRANSP'      => 'TRANSPARENT',
		) + self::when( $placement );
	}

	/**
	 * @return array<string, string>
	 */
	private static function when( Placement $placement ): array {
		if ( $placement->is_timed() ) {
			$start = (int) get_post_timestamp( $placement->post_id );
			return array(
				'DTSTART' => ICalendar::moment( $start ),
				'DTEND'   => ICalendar::moment( $start + 15 * MINUTE_IN_SECONDS ),
			);
		}
		return array(
			'DTSTART;VALUE=DATE' => ICalendar::date( $placement->date ),
			'DTEND;VALUE=DATE'   => ICalendar::date( CalendarDay::from( $placement->date )?->plus( 1 )->date ?? '' ),
		);
	}

	/**
	 * @param Card $card
	 * @return array<string>
	 */
	private static function facts( array $card ): array {
		return array_filter(
			array(
				$card['is_change'] ? _x( 'Change', 'a proposed change to a live post', 'copydesk' ) : '',
				$card['status_label'],
				/* translators: %s: The name of a post's author. */
				'' === $card['author'] ? '' : sprintf( __( 'By %s', 'copydesk' ), $card['author'] ),
				/* translators: %s: A person's name. */
				$card['assignee'] ? sprintf( __( 'Assigned to %s', 'copydesk' ), $card['assignee']['name'] ) : '',
			)
		);
	}
}
