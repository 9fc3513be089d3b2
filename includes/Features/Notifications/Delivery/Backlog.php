<?php

namespace Copydesk\Features\Notifications\Delivery;

use Copydesk\Features\Notifications\Queue\DeliverySchedule;
use Copydesk\Features\Notifications\Queue\Outbox;
use Copydesk\Platform\Primary;

/**
 * Keeps the delivery event in step with the work that waits.
 *
 * @internal
 */
final class Backlog {
	public function __construct(
		private readonly DeliverySchedule $delivery_schedule,
		private readonly MoveBatches $move_batches,
		private readonly Outbox $outbox,
	) {}

	/** Has the runner start when the next work is due, and not at all without any. */
	public function settle(): void {
		$this->delivery_schedule->set( $this->next_work() );
	}

	/** Events get lost: deactivation clears them, and two requests can overwrite each other's. */
	public function recover(): void {
		$this->delivery_schedule->keep_hourly();
		$time = $this->next_work();
		if ( null !== $time ) {
			$this->delivery_schedule->wake( $time );
		}
	}

	public function next_work(): ?int {
		Primary::read();
		$times = array_filter( array( $this->move_batches->next_ready(), $this->outbox->next_due() ) );
		return array() === $times ? null : min( $times );
	}
}
