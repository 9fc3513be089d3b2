<?php

namespace Copydesk\Features\Preview;

use Copydesk\Platform\Misuse;

/**
 * How long a preview link may last.
 *
 * @internal
 */
final class LinkLifetimes {
	private const DEFAULTS = array( HOUR_IN_SECONDS, DAY_IN_SECONDS, WEEK_IN_SECONDS, 30 * DAY_IN_SECONDS );

	/**
	 * @return non-empty-list<int> Seconds, shortest first.
	 */
	public static function all(): array {
		/**
		 * Filters the lifetimes offered for a preview link. The longest is also the limit of the REST API.
		 *
		 * @since 1.0.0
		 *
		 * @param int[] $lifetimes Seconds, each at most ten years.
		 */
		$lifetimes = apply_filters( 'copydesk_preview_lifetimes', self::DEFAULTS );

		$usable = array_filter(
			is_array( $lifetimes ) ? $lifetimes : array(),
			static fn ( mixed $seconds ): bool =>
				is_numeric( $seconds ) && $seconds >= 1 && $seconds <= 10 * YEAR_IN_SECONDS
		);
		if ( array() === $usable || $usable !== $lifetimes ) {
			Misuse::report(
				'copydesk_preview_lifetimes',
				__( 'Return a list of lifetimes in seconds, each at most ten years.', 'copydesk' )
			);
		}
		$usable = array_unique( array_map( 'intval', $usable ) );
		sort( $usable );
		return array() === $usable ? self::DEFAULTS : $usable;
	}

	/** A week, or else the longest lifetime under it, or else the shortest. */
	public static function usual(): int {
		$all = self::all();
		return max(
			array( $all[0], ...array_filter( $all, static fn ( int $seconds ): bool => $seconds <= WEEK_IN_SECONDS ) )
		);
	}

	/** In the largest unit that is exact, which human_time_diff() is not. */
	public static function label( int $seconds ): string {
		$units = array(
			/* translators: %s: A number of days. */
			DAY_IN_SECONDS    => _n_noop( '%s day', '%s days', 'copydesk' ),
			/* translators: %s: A number of hours. */
			HOUR_IN_SECONDS   => _n_noop( '%s hour', '%s hours', 'copydesk' ),
			/* translators: %s: A number of minutes. */
			MINUTE_IN_SECONDS => _n_noop( '%s minute', '%s minutes', 'copydesk' ),
			/* translators: %s: A number of seconds. */
			1                 => _n_noop( '%s second', '%s seconds', 'copydesk' ),
		);
		$unit  = (int) current(
			array_filter( array_keys( $units ), static fn ( int $length ): bool => 0 === $seconds % $length )
		);
		$count = intdiv( $seconds, $unit );
		return sprintf( translate_nooped_plural( $units[ $unit ], $count, 'copydesk' ), number_format_i18n( $count ) );
	}
}
