<?php

namespace Copydesk\Notifications\Queue;

/**
 * The two cron events: one for when there is work, and an hourly one for the reminder and as a net.
 * Neither recurs every minute, as visitors' requests are what start WP-Cron.
 *
 * @internal
 */
final class Schedule {
	public const DELIVER = 'copydesk_internal_deliver';
	public const HOURLY  = 'copydesk_internal_hourly';

	/** Has the runner start at a time, unless it will start sooner. */
	public static function wake( int $time ): void {
		$next = wp_next_scheduled( self::DELIVER );
		if ( false === $next || $next > $time ) {
			self::set( $time );
		}
	}

	/** Has the runner start when the next work is due, and not at all without any. */
	public static function settle(): void {
		self::set( self::next_work() );
	}

	public static function keep_hourly(): void {
		if ( ! wp_next_scheduled( self::HOURLY ) ) {
			// At the start of this hour, so it is due at once.
			wp_schedule_event( time() - time() % HOUR_IN_SECONDS, 'hourly', self::HOURLY );
		}
	}

	/** Events get lost: deactivation clears them, and two requests can overwrite each other's. */
	public static function recover(): void {
		self::keep_hourly();
		$time = self::next_work();
		if ( null !== $time ) {
			self::wake( $time );
		}
	}

	public static function next_work(): ?int {
		$times = array_filter( array( Batches::next_ready(), Outbox::next_due() ) );
		return array() === $times ? null : min( $times );
	}

	private static function set( ?int $time ): void {
		if ( wp_next_scheduled( self::DELIVER ) === $time ) {
			return;
		}
		wp_clear_scheduled_hook( self::DELIVER );
		if ( null !== $time ) {
			wp_schedule_single_event( $time, self::DELIVER );
		}
	}
}
