<?php

namespace Copydesk\Features\Notifications\Delivery;

use Copydesk\Features\Notifications\MoveNotice;
use Copydesk\Features\Notifications\Queue\DeliverySchedule;
use Copydesk\Features\Notifications\Queue\Outbox;
use Copydesk\Features\Notifications\Queue\OutboxJob;
use Copydesk\Features\Notifications\Queue\OutboxTable;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;

/**
 * Holds a person's moves until they pause, so that a bulk move is one batch and an undo can catch up.
 *
 * @internal
 */
final class MoveBatches {
	public const PAUSE = 30;

	private const LONGEST_WAIT = 5 * MINUTE_IN_SECONDS;

	/** More than a page of the post list can hold. */
	private const MAX_MOVES = 1000;

	public function __construct(
		private readonly DeliverySchedule $delivery_schedule,
		private readonly Outbox $outbox,
		private readonly Statuses $statuses,
		private readonly Workflows $workflows,
	) {}

	/** All that a save pays for. */
	public function on_moved( Move $move ): void {
		global $wpdb;
		$data = wp_json_encode(
			array(
				$move->post_id,
				$move->post_type,
				$move->from,
				$move->to,
				$move->user_id,
				$move->route,
				$move->note,
				$move->skip,
				$move->undo,
			)
		);
		// Not insert(), which first asks the database for the table's columns. An error must not reach the response.
		$shown = $wpdb->hide_errors();
		$added = $wpdb->query(
			$wpdb->prepare(
				"INSERT INTO %i (uid, kind, user_id, data, created) VALUES (%s, 'move', %d, %s, %d)",
				OutboxTable::name(),
				OutboxJob::new_uid(),
				$move->user_id,
				$data,
				time()
			)
		);
		// Where WP-Cron never runs, nothing else would keep the table small.
		if ( $added && 0 === $wpdb->insert_id % 100 ) {
			$this->outbox->expire();
		}
		$wpdb->show_errors( $shown );
		$this->delivery_schedule->wake( time() + self::PAUSE );
	}

	/** When the next of the waiting moves may go. */
	public function next_ready(): ?int {
		$times = $this->ready_times();
		return array() === $times ? null : min( $times );
	}

	/** Makes a batch of the moves that have waited long enough, or of all of them. */
	public function close( bool $all = false ): void {
		global $wpdb;
		$users = array_keys(
			array_filter( $this->ready_times(), static fn ( int $time ): bool => $all || $time <= time() )
		);
		if ( array() === $users ) {
			return;
		}
		// phpcs:disable WordPress.DB.PreparedSQL -- A list of integers.
		$ready = "batch = '' AND user_id IN (" . implode( ',', $users ) . ')';
		$ids   = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT id FROM %i WHERE $ready ORDER BY id LIMIT %d",
				OutboxTable::name(),
				self::MAX_MOVES
			)
		);
		$job   = OutboxJob::planning( 'batch' );
		$this->outbox->add( array( $job ) );
		$wpdb->query(
			$wpdb->prepare(
				"UPDATE %i SET batch = %s WHERE $ready AND id <= %d",
				OutboxTable::name(),
				$job->batch,
				end( $ids )
			)
		);
		// phpcs:enable
	}

	/**
	 * A batch's moves in order, less those that were undone or whose post is gone.
	 *
	 * @return array<int, MoveNotice> By row ID.
	 */
	public function notices( string $batch ): array {
		global $wpdb;
		$rows   = array_column(
			$wpdb->get_results(
				$wpdb->prepare(
					"SELECT id, uid, data, created FROM %i WHERE batch = %s AND kind = 'move' ORDER BY id",
					OutboxTable::name(),
					$batch
				)
			),
			null,
			'id'
		);
		$moves  = array();
		$latest = array();
		foreach ( $rows as $id => $row ) {
			$move = new Move( ...json_decode( $row->data, true ) );
			// Sending one's own move back counts as an undo, but whoever gives a reason wants it read.
			$move     = $move->with( undo: $move->undo && '' === $move->note );
			$previous = $moves[ $latest[ $move->post_id ] ?? 0 ] ?? null;
			if ( $move->undo && $previous?->from === $move->to ) {
				unset( $moves[ $latest[ $move->post_id ] ] );
				continue;
			}
			$moves[ $id ]             = $move;
			$latest[ $move->post_id ] = $id;
		}

		_prime_post_caches( array_keys( $latest ), false );
		$notices = array();
		foreach ( $moves as $id => $move ) {
			$post = get_post( $move->post_id );
			if ( $post && post_type_exists( $post->post_type ) ) {
				$notices[ (int) $id ] = new MoveNotice(
					$this->statuses,
					$this->workflows,
					$rows[ $id ]->uid,
					$move,
					$post,
					(int) $rows[ $id ]->created
				);
			}
		}
		return $notices;
	}

	/**
	 * @return array<int, int> By mover.
	 */
	private function ready_times(): array {
		global $wpdb;
		$times = array();
		foreach (
			$wpdb->get_results(
				$wpdb->prepare(
					"SELECT user_id, MIN(created) AS oldest, MAX(created) AS newest FROM %i WHERE batch = ''
					GROUP BY user_id",
					OutboxTable::name()
				)
			) as $row
		) {
			$times[ (int) $row->user_id ] = min(
				(int) $row->newest + self::PAUSE,
				(int) $row->oldest + self::LONGEST_WAIT
			);
		}
		return $times;
	}
}
