<?php

namespace Copydesk\Notifications\Queue;

use Copydesk\Notifications\Email\MoveMail;
use Copydesk\Notifications\Email\Recipients;
use Copydesk\Notifications\Email\Reminder;
use Copydesk\Notifications\Notice;
use Copydesk\Notifications\Results;
use Copydesk\Notifications\Webhooks\Payloads;
use Copydesk\Notifications\Webhooks\Sender;
use Copydesk\Support\Lock;
use Throwable;

/**
 * One cron run: plans what is ready, and sends what is due until its time is up.
 *
 * @internal
 */
final class Runner {
	/** The seconds before each further attempt. */
	public const BACK_OFF = array( 60, 300, 1800, 7200, 18000, 36000, 86400 );

	private const SECONDS        = 20;
	private const JOBS_PER_FLUSH = 50;
	private const LOCK           = 'outbox';

	/** @var array<string, array<int, Notice>> The latest batch that was read, as its emails come in a row. */
	private array $notices = array();

	private int $jobs = 0;

	private function __construct( private readonly int $deadline ) {}

	public static function hourly(): void {
		$next = wp_next_scheduled( Schedule::DELIVER );
		// One that is due is on WP-Cron's list for this request, and it logs an error if we clear it first.
		if ( false === $next || $next > time() ) {
			self::run();
		}
	}

	public static function run(): void {
		Schedule::keep_hourly();
		// In case this run dies, or the one that holds the lock does.
		Schedule::wake( time() + MINUTE_IN_SECONDS );
		if ( ! Lock::attempt( self::LOCK, 5 * MINUTE_IN_SECONDS ) ) {
			return;
		}
		$runner = new self( time() + self::SECONDS );
		try {
			$runner->flush();
			Outbox::expire();
			Batches::close( self::is_run_by_hand() );
			Reminder::start_day( self::is_run_by_hand() );
			$runner->work( array( Job::PLANNING ) );
			$runner->work( Outbox::lanes() );
			Outbox::sweep();
			// All events share one option, and writing our old copy would drop those scheduled meanwhile.
			$runner->flush();
			Schedule::settle();
		} finally {
			Lock::release( self::LOCK );
		}
	}

	/** Whoever runs the event ahead of its time wants to see the messages go. */
	private static function is_run_by_hand(): bool {
		return defined( 'WP_CLI' ) && ! isset( \WP_CLI::get_runner()->assoc_args['due-now'] );
	}

	/**
	 * Serves the lanes in turn, so that a slow one cannot starve the others.
	 *
	 * @param array<string> $lanes
	 */
	private function work( array $lanes ): void {
		while ( array() !== $lanes && time() < $this->deadline ) {
			$lanes = array_filter( $lanes, $this->serve( ... ) );
		}
	}

	/** Whether the lane had a job. */
	private function serve( string $lane ): bool {
		$job = Outbox::claim( $lane );
		if ( null === $job ) {
			return false;
		}
		$outcome = $job->attempts > count( self::BACK_OFF ) + 1 ? null : $this->attempt( $job );
		$delay   = self::BACK_OFF[ $job->attempts - 1 ] ?? null;
		if ( null === $outcome || $outcome->ok || null === $delay ) {
			Outbox::finish( $job );
		} else {
			Outbox::retry( $job, time() + max( $delay, $outcome->retry_after ) );
		}
		if ( $outcome ) {
			Results::record( $lane, $outcome );
			// A receiver in trouble gets a rest. One refused address says nothing about the next email.
			if ( ! $outcome->ok && 'webhook' === $job->kind ) {
				Outbox::pause( $lane, time() + max( self::BACK_OFF[0], $outcome->retry_after ) );
			}
		}
		if ( 0 === ++$this->jobs % self::JOBS_PER_FLUSH ) {
			$this->flush();
		}
		return true;
	}

	/** Null when there was nothing to deliver. */
	private function attempt( Job $job ): ?Outcome {
		try {
			// Its success is not recorded, as that would hide a fault in planning the moves.
			if ( 'overdue' === $job->kind ) {
				Reminder::plan( $job );
				return null;
			}
			return match ( $job->kind ) {
				'batch' => $this->plan( $job ),
				'moves' => MoveMail::send( $job, $this->notices( $job ) ),
				'reminder' => Reminder::send( $job ),
				'webhook' => Sender::send( $job ),
				default => null,
			};
		} catch ( Throwable $error ) {
			// Filters and mail plugins run in here, and must not take the other messages down.
			return new Outcome( false, $error->getMessage() );
		}
	}

	private function plan( Job $job ): Outcome {
		Recipients::plan( $job, $this->notices( $job ) );
		Payloads::plan( $job, $this->notices( $job ) );
		return new Outcome( true );
	}

	/**
	 * @return array<int, Notice>
	 */
	private function notices( Job $job ): array {
		if ( ! isset( $this->notices[ $job->batch ] ) ) {
			$this->notices = array( $job->batch => Batches::notices( $job->batch ) );
		}
		return $this->notices[ $job->batch ];
	}

	/** Forgets what this process has read: it goes stale, and thousands of users would fill the memory. */
	private function flush(): void {
		$this->notices = array();
		if ( wp_cache_supports( 'flush_runtime' ) ) {
			wp_cache_flush_runtime();
		} else {
			wp_cache_delete( 'alloptions', 'options' );
		}
	}
}
