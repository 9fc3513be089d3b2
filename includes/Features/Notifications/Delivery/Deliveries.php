<?php

namespace Copydesk\Features\Notifications\Delivery;

use Copydesk\Features\Notifications\DeliveryResults;
use Copydesk\Features\Notifications\Email\ActivityMail;
use Copydesk\Features\Notifications\Email\EmailPlanner;
use Copydesk\Features\Notifications\Email\MoveMail;
use Copydesk\Features\Notifications\Email\OverdueReminder;
use Copydesk\Features\Notifications\Queue\DeliverySchedule;
use Copydesk\Features\Notifications\Queue\Outbox;
use Copydesk\Features\Notifications\Queue\OutboxJob;
use Copydesk\Features\Notifications\Webhooks\WebhookPayloads;
use Copydesk\Features\Notifications\Webhooks\WebhookSender;
use Copydesk\Moves\Saves\PostLock;
use Copydesk\Platform\Lock;
use Copydesk\Platform\Primary;

/**
 * Starts a run of the outbox from WP-Cron, one at a time.
 *
 * @internal
 */
final class Deliveries {
	public function __construct(
		private readonly Activities $activities,
		private readonly ActivityMail $activity_mail,
		private readonly Backlog $backlog,
		private readonly DeliveryResults $delivery_results,
		private readonly DeliverySchedule $delivery_schedule,
		private readonly EmailPlanner $email_planner,
		private readonly Lock $lock,
		private readonly MoveBatches $move_batches,
		private readonly MoveMail $move_mail,
		private readonly Outbox $outbox,
		private readonly OverdueReminder $overdue_reminder,
		private readonly PostLock $post_lock,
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
		// A replica that lags would have a message sent twice, or dropped for a post that it does not know yet.
		Primary::read();
		$this->delivery_schedule->keep_hourly();
		// In case this run dies, or the one that holds the lock does.
		$this->delivery_schedule->wake( time() + MINUTE_IN_SECONDS );
		if ( ! $this->lock->attempt( DeliveryRun::LOCK, 5 * MINUTE_IN_SECONDS ) ) {
			return;
		}
		$runner = new DeliveryRun(
			$this->activities,
			$this->activity_mail,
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
			// A killed request may have queued its move, which can be told only while that row is still here.
			$this->post_lock->sweep();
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

	/**
	 * Whoever runs the event ahead of its time wants to see the messages go. Cron Control and Cavalcade
	 * use WP-CLI too, through commands of their own, and only when an event is due.
	 */
	private static function is_run_by_hand(): bool {
		$runner = defined( 'WP_CLI' ) && class_exists( \WP_CLI::class ) ? \WP_CLI::get_runner() : null;
		return null !== $runner
			&& array( 'cron', 'event', 'run' ) === array_slice( $runner->arguments, 0, 3 )
			&& ! isset( $runner->assoc_args['due-now'] );
	}
}
