<?php

namespace Copydesk\Features\Notifications\Delivery;

use Copydesk\Features\Notifications\Activity;
use Copydesk\Features\Notifications\DeliveryResults;
use Copydesk\Features\Notifications\Email\ActivityMail;
use Copydesk\Features\Notifications\Email\EmailPlanner;
use Copydesk\Features\Notifications\Email\MoveMail;
use Copydesk\Features\Notifications\Email\OverdueReminder;
use Copydesk\Features\Notifications\MoveNotice;
use Copydesk\Features\Notifications\Queue\DeliveryOutcome;
use Copydesk\Features\Notifications\Queue\Outbox;
use Copydesk\Features\Notifications\Queue\OutboxJob;
use Copydesk\Features\Notifications\Webhooks\WebhookPayloads;
use Copydesk\Features\Notifications\Webhooks\WebhookSender;
use Throwable;

/**
 * One cron run: plans what is ready, and sends what is due until its time is up.
 *
 * @internal
 */
final class DeliveryRun {
	/** The most seconds before each further attempt. */
	public const BACK_OFF = array( 60, 300, 1800, 7200, 18000, 36000, 86400 );

	public const SECONDS         = 20;
	private const JOBS_PER_FLUSH = 50;
	public const LOCK            = 'outbox';

	/**
	 * The latest batch that was read, as its emails come in a row.
	 *
	 * @var array<string, array{array<int, MoveNotice>, array<int, Activity>}>
	 */
	private array $notices = array();

	private int $jobs = 0;

	public function __construct(
		private readonly Activities $activities,
		private readonly ActivityMail $activity_mail,
		private readonly DeliveryResults $delivery_results,
		private readonly EmailPlanner $email_planner,
		private readonly MoveBatches $move_batches,
		private readonly MoveMail $move_mail,
		private readonly Outbox $outbox,
		private readonly OverdueReminder $overdue_reminder,
		private readonly WebhookPayloads $webhook_payloads,
		private readonly WebhookSender $webhook_sender,
		private readonly int $deadline,
	) {}

	/**
	 * Serves the lanes in turn, so that a slow one cannot starve the others.
	 *
	 * @param array<string> $lanes
	 */
	public function work( array $lanes ): void {
		while ( array() !== $lanes && time() < $this->deadline ) {
			$lanes = array_filter( $lanes, $this->serve( ... ) );
		}
	}

	/** Whether the lane had a job. */
	private function serve( string $lane ): bool {
		$job = $this->outbox->claim( $lane );
		if ( null === $job ) {
			return false;
		}
		$outcome = $job->attempts > count( self::BACK_OFF ) + 1 ? null : $this->attempt( $job );
		$delay   = self::BACK_OFF[ $job->attempts - 1 ] ?? null;
		if ( null === $outcome || $outcome->ok || null === $delay ) {
			$this->outbox->finish( $job );
		} else {
			$this->outbox->retry( $job, time() + max( self::jitter( $delay ), $outcome->retry_after ) );
		}
		if ( $outcome ) {
			$this->delivery_results->record( $lane, $outcome );
			// A receiver in trouble gets a rest. One refused address says nothing about the next email.
			if ( ! $outcome->ok && 'webhook' === $job->kind ) {
				$this->outbox->pause( $lane, time() + max( self::jitter( self::BACK_OFF[0] ), $outcome->retry_after ) );
			}
		}
		if ( 0 === ++$this->jobs % self::JOBS_PER_FLUSH ) {
			$this->flush();
		}
		return true;
	}

	/** Up to a fifth less, so that what failed together, on this site or on many, does not come back together. */
	private static function jitter( int $seconds ): int {
		return $seconds - wp_rand( 0, intdiv( $seconds, 5 ) );
	}

	/** Null when there was nothing to deliver. */
	private function attempt( OutboxJob $job ): ?DeliveryOutcome {
		try {
			// Its success is not recorded, as that would hide a fault in planning the moves.
			if ( 'overdue' === $job->kind ) {
				$this->overdue_reminder->plan( $job );
				return null;
			}
			return match ( $job->kind ) {
				'batch' => $this->plan( $job ),
				'moves' => $this->move_mail->send( $job, $this->notices( $job )[0] ),
				'activities' => $this->activity_mail->send( $job, $this->notices( $job )[1] ),
				'reminder' => $this->overdue_reminder->send( $job ),
				'webhook' => $this->webhook_sender->send( $job ),
				default => null,
			};
		} catch ( Throwable $error ) {
			// Filters and mail plugins run in here, and must not take the other messages down.
			return new DeliveryOutcome( false, $error->getMessage() );
		}
	}

	private function plan( OutboxJob $job ): DeliveryOutcome {
		$this->email_planner->plan( $job, ...$this->notices( $job ) );
		$this->webhook_payloads->plan( $job, ...$this->notices( $job ) );
		return new DeliveryOutcome( true );
	}

	/**
	 * @return array{array<int, MoveNotice>, array<int, Activity>}
	 */
	private function notices( OutboxJob $job ): array {
		if ( ! isset( $this->notices[ $job->batch ] ) ) {
			$this->notices = array(
				$job->batch => array(
					$this->move_batches->notices( $job->batch ),
					$this->activities->of( $job->batch ),
				),
			);
		}
		return $this->notices[ $job->batch ];
	}

	/** Forgets what this process has read: it goes stale, and thousands of users would fill the memory. */
	public function flush(): void {
		$this->notices = array();
		if ( wp_cache_supports( 'flush_runtime' ) ) {
			wp_cache_flush_runtime();
		} else {
			wp_cache_delete( 'alloptions', 'options' );
		}
	}
}
