<?php

namespace Copydesk\Screens\Board;

/**
 * Days, times and lengths of time, as plain text.
 *
 * @internal
 */
final class TimeText {
	/** Finer than human_time_diff(), to which anything from 7 to 10 days is "1 week". */
	public static function duration( int $seconds ): string {
		if ( $seconds < MINUTE_IN_SECONDS ) {
			return __( 'under 1 min', 'copydesk' );
		}
		if ( $seconds < HOUR_IN_SECONDS ) {
			$count = intdiv( $seconds, MINUTE_IN_SECONDS );
			/* translators: %s: A number of minutes. */
			return sprintf( _n( '%s minute', '%s minutes', $count, 'copydesk' ), number_format_i18n( $count ) );
		}
		if ( $seconds < 2 * DAY_IN_SECONDS ) {
			$count = intdiv( $seconds, HOUR_IN_SECONDS );
			/* translators: %s: A number of hours. */
			return sprintf( _n( '%s hour', '%s hours', $count, 'copydesk' ), number_format_i18n( $count ) );
		}
		$count = intdiv( $seconds, DAY_IN_SECONDS );
		/* translators: %s: A number of days. */
		return sprintf( _n( '%s day', '%s days', $count, 'copydesk' ), number_format_i18n( $count ) );
	}

	/** A short date in the site's time zone, with the year unless it is this one. */
	public static function day( int $timestamp ): string {
		/* translators: A date in this year. See https://www.php.net/manual/datetime.format.php */
		$short = _x( 'M j', 'date format', 'copydesk' );
		/* translators: A date in another year. See https://www.php.net/manual/datetime.format.php */
		$long = _x( 'M j, Y', 'date format', 'copydesk' );
		return (string) wp_date( wp_date( 'Y', $timestamp ) === wp_date( 'Y' ) ? $short : $long, $timestamp );
	}

	public static function time( int $timestamp ): string {
		return (string) wp_date( (string) get_option( 'time_format' ), $timestamp );
	}

	/** The name of the site's time zone. */
	public static function zone(): string {
		return (string) preg_replace(
			array( '/^\+00:00$/', '/^(?=[+-])/', '/_/' ),
			array( 'UTC', 'UTC', ' ' ),
			wp_timezone_string()
		);
	}
}
