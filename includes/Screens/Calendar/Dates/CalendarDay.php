<?php

namespace Copydesk\Screens\Calendar\Dates;

use DateTimeImmutable;
use DateTimeZone;
use WP_Error;

/**
 * A day of the site's calendar. It is kept in UTC, where no clock change can make it another length.
 *
 * @internal
 */
final class CalendarDay {
	/** `YYYY-MM-DD`, which sorts as text. */
	public readonly string $date;

	private function __construct( private readonly DateTimeImmutable $midnight ) {
		$this->date = $midnight->format( 'Y-m-d' );
	}

	/** False for anything but `YYYY-MM-DD`, and for a day such as 30 February. */
	public static function is_valid( mixed $date ): bool {
		return is_string( $date )
			&& preg_match( '/^([12]\d{3})-(\d\d)-(\d\d)$/D', $date, $parts )
			&& checkdate( (int) $parts[2], (int) $parts[3], (int) $parts[1] );
	}

	public static function from( mixed $date ): ?self {
		return self::is_valid( $date ) ? self::at( $date ) : null;
	}

	public static function today(): self {
		return self::at( (string) current_time( 'Y-m-d' ) );
	}

	public static function invalid(): WP_Error {
		return new WP_Error(
			'copydesk_invalid_date',
			__( 'That is not a date. Write a day of the calendar as YYYY-MM-DD.', 'copydesk' ),
			array( 'status' => 400 )
		);
	}

	public function plus( int $days ): self {
		return new self( $this->midnight->modify( "$days days" ) );
	}

	public function days_until( self $other ): int {
		return intdiv( $other->midnight->getTimestamp() - $this->midnight->getTimestamp(), DAY_IN_SECONDS );
	}

	/** `YYYY-MM`. */
	public function month(): string {
		return substr( $this->date, 0, 7 );
	}

	public function last_of_month(): self {
		return new self( $this->midnight->modify( 'last day of this month' ) );
	}

	public function first_of_week(): self {
		$weekday = (int) $this->midnight->format( 'w' );
		return $this->plus( -( ( $weekday + 7 - absint( get_option( 'start_of_week' ) ) % 7 ) % 7 ) );
	}

	/**
	 * A time of this day on the site's clock. One that a clock change skips comes that much later.
	 *
	 * @param string $time `HH:MM` or `HH:MM:SS`.
	 */
	public function moment( string $time ): DateTimeImmutable {
		return new DateTimeImmutable( "$this->date $time", wp_timezone() );
	}

	/** With the names of the user's language. */
	public function format( string $format ): string {
		return (string) wp_date( $format, $this->midnight->getTimestamp(), $this->midnight->getTimezone() );
	}

	public function label(): string {
		/* translators: A day of the calendar. See https://www.php.net/manual/datetime.format.php */
		return $this->format( _x( 'l, F j, Y', 'date format', 'copydesk' ) );
	}

	private static function at( string $date ): self {
		return new self( new DateTimeImmutable( $date, new DateTimeZone( 'UTC' ) ) );
	}
}
