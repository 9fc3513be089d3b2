<?php

namespace Copydesk\Features\Notifications\Delivery;

use Copydesk\Features\Notifications\DeliveryResults;
use Copydesk\Features\Notifications\Email\EmailPlanner;
use Copydesk\Features\Notifications\Email\MoveMail;
use Copydesk\Features\Notifications\Email\OverdueReminder;
use Copydesk\Features\Notifications\Queue\DeliverySchedule;
use Copydesk\Features\Notifications\Queue\Outbox;
use Copydesk\Features\Notifications\Queue\OutboxJob;
use Copydesk\Features\Notifications\Webhooks\WebhookPayloads;
use Copydesk\Features\Notifications\Webhooks\WebhookSender;
use Copydesk\Platform\Lock;

/**
 * Starts a run of the outbox from WP-Cron, one at a time.
 *
 * @internal
 */
final class Deliveries {
	public function __construct(
		private readonly Backlog $backlog,
		private readonly DeliveryResults $delivery_results,
		private readonly DeliverySchedule $delivery_schedule,
		private readonly EmailPlanner $email_planner,
		private readonly Lock $lock,
		private readonly MoveBatches $move_batches,
		private readonly MoveMail $move_mail,
		private readonly Outbox $outbox,
		private readonly OverdueReminder $overdue_reminder,
		private readonly WebhookPayloads $webhook_payloads,
		private readonly WebhookSender $webhook_sender,
	) {}

	public function hourly(): void {
		$next = wp_next_scheduled( DeliverySchedule::DELIVER );
		// One that is due is on WP-Cron's list for this request, and it logs an error if we clear it first.
		if ( false === $next || $next > time() ) {
			$this->run();
		}
	}

	public function run(): void {
		$this->delivery_schedule->keep_hourly();
		// In case this run dies, or the one that holds the lock does.
		$this->delivery_schedule->wake( time() + MINUTE_IN_SECONDS );
		if ( ! $this->lock->attempt( DeliveryRun::LOCK, 5 * MINUTE_IN_SECONDS ) ) {
			return;
		}
		$runner = new DeliveryRun(
			$this->delivery_results,
			$this->email_planner,
			$this->move_batches,
			$this->move_mail,
			$this->outbox,
			$this->overdue_reminder,
			$this->webhook_payloads,
			$this->webhook_sender,
			time() + DeliveryRun::SECONDS
		);
		try {
			$runner->flush();
			$this->outbox->expire();
			$this->move_batches->close( self::is_run_by_hand() );
			$this->overdue_reminder->start_day( self::is_run_by_hand() );
			$runner->work( array( OutboxJob::PLANNING ) );
			$runner->work( $this->outbox->lanes() );
			$this->outbox->sweep();
			// All events share one option, and writing our old copy would drop those scheduled meanwhile.
			$runner->flush();
			$this->backlog->settle();
		} finally {
			$this->lock->release( DeliveryRun::LOCK );
		}
	}

	/** Whoever runs the event ahead of its time wants to see the messages go. */
	private static function is_run_by_hand(): bool {
		return defined( 'WP_CLI' ) && ! isset( \WP_CLI::get_runner()->assoc_args['due-now'] );
	}
}
