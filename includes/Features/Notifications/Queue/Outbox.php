<?php

namespace Copydesk\Features\Notifications\Queue;

use RuntimeException;

/**
 * Stores jobs, and hands each to one runner at a time.
 *
 * @internal
 */
final class Outbox {
	/** Longer than all of a job's retries take. */
	public const LIFETIME = 3 * DAY_IN_SECONDS;

	/** How long a job stays with a runner that may have died. PHPMailer alone waits five minutes for an answer. */
	private const LEASE = 15 * MINUTE_IN_SECONDS;

	private const ROWS_PER_INSERT = 100;

	/**
	 * Skips a job that is there already, finished or not.
	 *
	 * @param iterable<OutboxJob> $jobs
	 */
	public function add( iterable $jobs, int $not_before = 0 ): void {
		global $wpdb;
		$rows = array();
		foreach ( $jobs as $job ) {
			$rows[] = $wpdb->prepare(
				'(%s, %s, %s, %s, %d, %s, %d, %d)',
				$job->uid,
				$job->batch,
				$job->kind,
				$job->lane,
				$job->user_id,
				$job->data,
				max( time(), $not_before ),
				time()
			);
			if ( self::ROWS_PER_INSERT === count( $rows ) ) {
				$this->insert( array_splice( $rows, 0 ) );
			}
		}
		$this->insert( $rows );
	}

	/**
	 * The lanes with a job that is due.
	 *
	 * @return array<string>
	 */
	public function lanes(): array {
		global $wpdb;
		return $wpdb->get_col(
			$wpdb->prepare( 'SELECT DISTINCT lane FROM %i WHERE due <= %d', OutboxTable::name(), time() )
		);
	}

	/** Takes a lane's next job. The attempt counts from here, so one that kills PHP is not repeated for ever. */
	public function claim( string $lane ): ?OutboxJob {
		global $wpdb;
		$row = $wpdb->get_row(
			$wpdb->prepare(
				'SELECT * FROM %i WHERE lane = %s AND due <= %d ORDER BY due, id LIMIT 1',
				OutboxTable::name(),
				$lane,
				time()
			)
		);
		$won = $row
			&& 1 === $wpdb->query(
				$wpdb->prepare(
					'UPDATE %i SET attempts = attempts + 1, due = %d WHERE id = %d AND attempts = %d',
					OutboxTable::name(),
					time() + self::LEASE,
					$row->id,
					$row->attempts
				)
			);
		return $won
			? new OutboxJob(
				$row->uid,
				$row->batch,
				$row->kind,
				$row->lane,
				(int) $row->user_id,
				$row->data,
				(int) $row->attempts + 1
			)
			: null;
	}

	/** The emptied row stays as long as its batch, so that planning the batch again cannot repeat the job. */
	public function finish( OutboxJob $job ): void {
		global $wpdb;
		$wpdb->query(
			$wpdb->prepare(
				"UPDATE %i SET due = NULL, user_id = 0, data = '' WHERE uid = %s",
				OutboxTable::name(),
				$job->uid
			)
		);
	}

	public function retry( OutboxJob $job, int $time ): void {
		global $wpdb;
		$wpdb->query(
			$wpdb->prepare( 'UPDATE %i SET due = %d WHERE uid = %s', OutboxTable::name(), $time, $job->uid )
		);
	}

	public function pause( string $lane, int $until ): void {
		global $wpdb;
		$wpdb->query(
			$wpdb->prepare(
				'UPDATE %i SET due = %d WHERE lane = %s AND due < %d',
				OutboxTable::name(),
				$until,
				$lane,
				$until
			)
		);
	}

	public function discard( string $lane ): void {
		global $wpdb;
		$wpdb->query( $wpdb->prepare( 'DELETE FROM %i WHERE lane = %s', OutboxTable::name(), $lane ) );
	}

	/** When the earliest job is due. */
	public function next_due(): ?int {
		global $wpdb;
		$due = $wpdb->get_var( $wpdb->prepare( 'SELECT MIN(due) FROM %i', OutboxTable::name() ) );
		return null === $due ? null : (int) $due;
	}

	public function waiting( string $lane ): int {
		global $wpdb;
		return (int) $wpdb->get_var(
			$wpdb->prepare( 'SELECT COUNT(due) FROM %i WHERE lane = %s', OutboxTable::name(), $lane )
		);
	}

	public function expire(): void {
		global $wpdb;
		$wpdb->query(
			$wpdb->prepare( 'DELETE FROM %i WHERE created < %d', OutboxTable::name(), time() - self::LIFETIME )
		);
	}

	/** Deletes the batches that have nothing left to do, with their moves. */
	public function sweep(): void {
		global $wpdb;
		foreach (
			$wpdb->get_col(
				$wpdb->prepare(
					"SELECT batch FROM %i WHERE batch <> '' GROUP BY batch HAVING COUNT(due) = 0",
					OutboxTable::name()
				)
			) as $batch
		) {
			$wpdb->query( $wpdb->prepare( 'DELETE FROM %i WHERE batch = %s', OutboxTable::name(), $batch ) );
		}
	}

	/**
	 * @param list<string> $rows Prepared.
	 * @throws RuntimeException So that the job that plans these is tried again.
	 */
	private function insert( array $rows ): void {
		global $wpdb;
		// Each row is prepared.
		// phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared, WordPress.DB.PreparedSQLPlaceholders.UnfinishedPrepare
		if (
			array() !== $rows
			&& false === $wpdb->query(
				$wpdb->prepare(
					'INSERT IGNORE INTO %i (uid, batch, kind, lane, user_id, data, due, created) VALUES ',
					OutboxTable::name()
				)
					. implode( ',', $rows )
			)
		) {
			throw new RuntimeException( esc_html__( 'The database refused to queue the messages.', 'copydesk' ) );
		}
	}
}
