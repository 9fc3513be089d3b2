<?php

namespace Copydesk\Features\Notifications\Queue;

/**
 * The two cron events: one for when there is work, and an hourly one for the reminder and as a net.
 * Neither recurs every minute, as visitors' requests are what start WP-Cron.
 *
 * @internal
 */
final class DeliverySchedule {
	public const DELIVER = 'copydesk_internal_deliver';
	public const HOURLY  = 'copydesk_internal_hourly';

	/** Has the runner start at a time, unless it will start sooner. */
	public function wake( int $time ): void {
		$next = wp_next_scheduled( self::DELIVER );
		if ( false === $next || $next > $time ) {
			$this->set( $time );
		}
	}

	public function keep_hourly(): void {
		if ( ! wp_next_scheduled( self::HOURLY ) ) {
			// At the start of this hour, so it is due at once.
			wp_schedule_event( time() - time() % HOUR_IN_SECONDS, 'hourly', self::HOURLY );
		}
	}

	public function set( ?int $time ): void {
		if ( wp_next_scheduled( self::DELIVER ) === $time ) {
			return;
		}
		wp_clear_scheduled_hook( self::DELIVER );
		if ( null !== $time ) {
			wp_schedule_single_event( $time, self::DELIVER );
		}
	}
}
