<?php

namespace Copydesk\Screens\Calendar\Dates;

use WP_Error;

/**
 * The days that are asked for: a month filled up to whole weeks, a week, or a range of up to a year.
 *
 * @phpstan-type Span array{month: string, week: string}
 *
 * @internal
 */
final class Period {
	public const MAX_DAYS = 366;

	/**
	 * @param string $month `YYYY-MM`, or empty when this is no month.
	 */
	private function __construct(
		public readonly CalendarDay $start,
		public readonly CalendarDay $end,
		private readonly string $month = '',
	) {}

	/**
	 * Reads `start` and `end`, or else `week`, or else `month`. With none of them, it is this month.
	 *
	 * @param array<mixed> $query
	 */
	public static function from( array $query ): self|WP_Error {
		$query = array_filter( $query, static fn ( mixed $value ): bool => null !== $value && '' !== $value );
		if ( isset( $query['start'] ) || isset( $query['end'] ) ) {
			$start = CalendarDay::from( $query['start'] ?? null );
			$end   = CalendarDay::from( $query['end'] ?? null );
			return $start && $end ? self::range( $start, $end ) : CalendarDay::invalid();
		}
		if ( isset( $query['week'] ) ) {
			$day = CalendarDay::from( $query['week'] );
			return $day ? self::week_of( $day ) : CalendarDay::invalid();
		}
		if ( ! isset( $query['month'] ) ) {
			return self::month_of( CalendarDay::today() );
		}
		$day = is_string( $query['month'] ) ? CalendarDay::from( $query['month'] . '-01' ) : null;
		return $day ? self::month_of( $day ) : new WP_Error(
			'copydesk_invalid_date',
			__( 'That is not a month. Write one as YYYY-MM.', 'copydesk' ),
			array( 'status' => 400 )
		);
	}

	public static function month_of( CalendarDay $day ): self {
		$first = $day->plus( 1 - (int) substr( $day->date, 8 ) );
		return new self( $first->first_of_week(), $day->last_of_month()->first_of_week()->plus( 6 ), $day->month() );
	}

	public static function week_of( CalendarDay $day ): self {
		return new self( $day->first_of_week(), $day->first_of_week()->plus( 6 ) );
	}

	public static function range( CalendarDay $start, CalendarDay $end ): self|WP_Error {
		$length = $start->days_until( $end ) + 1;
		if ( $length >= 1 && $length <= self::MAX_DAYS ) {
			return new self( $start, $end );
		}
		return new WP_Error(
			'copydesk_invalid_range',
			$length < 1
				? __( 'The range ends before it starts.', 'copydesk' )
				: __( 'The range is over a year. Ask for at most 366 days.', 'copydesk' ),
			array( 'status' => 400 )
		);
	}

	/**
	 * @return list<CalendarDay>
	 */
	public function days(): array {
		return array_map( $this->start->plus( ... ), range( 0, $this->start->days_until( $this->end ) ) );
	}

	public function is_month(): bool {
		return '' !== $this->month;
	}

	/** Whether a day is there only to fill up a week of the month. */
	public function is_filler( CalendarDay $day ): bool {
		return $this->is_month() && $day->month() !== $this->month;
	}

	public function title(): string {
		if ( $this->is_month() ) {
			/* translators: A month and its year. See https://www.php.net/manual/datetime.format.php */
			return $this->start->plus( 7 )->format( _x( 'F Y', 'date format', 'copydesk' ) );
		}
		return sprintf(
			/* translators: 1: The first day of a week. 2: Its last day. */
			__( '%1$s – %2$s', 'copydesk' ),
			/* translators: A date in this year. See https://www.php.net/manual/datetime.format.php */
			$this->start->format( _x( 'M j', 'date format', 'copydesk' ) ),
			/* translators: A date in another year. See https://www.php.net/manual/datetime.format.php */
			$this->end->format( _x( 'M j, Y', 'date format', 'copydesk' ) )
		);
	}

	/**
	 * As in the screen's address.
	 *
	 * @return Span
	 */
	public function span(): array {
		return array(
			'month' => $this->month,
			'week'  => $this->is_month() ? '' : $this->start->date,
		);
	}

	/**
	 * Where the screen's buttons lead.
	 *
	 * @return array<string, Span>
	 */
	public function links(): array {
		$today = CalendarDay::today();
		$like  = $this->is_month() ? self::month_of( ... ) : self::week_of( ... );
		$own   = array_values( array_filter( $this->days(), fn ( $day ): bool => ! $this->is_filler( $day ) ) );
		// Switching between month and week keeps today in view, where it is.
		$anchor = in_array( $today->date, array_column( $own, 'date' ), true ) ? $today : $own[3] ?? $this->start;
		return array(
			'previous' => $like( $this->start->plus( -1 ) )->span(),
			'next'     => $like( $this->end->plus( 1 ) )->span(),
			'today'    => $like( $today )->span(),
			'month'    => self::month_of( $anchor )->span(),
			'week'     => self::week_of( $anchor )->span(),
		);
	}
}
