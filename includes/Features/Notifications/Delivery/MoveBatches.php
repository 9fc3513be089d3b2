<?php

namespace Copydesk\Features\Notifications\Delivery;

use Copydesk\Features\Notifications\MoveNotice;
use Copydesk\Features\Notifications\Queue\DeliverySchedule;
use Copydesk\Features\Notifications\Queue\Outbox;
use Copydesk\Features\Notifications\Queue\OutboxJob;
use Copydesk\Features\Notifications\Queue\OutboxTable;
use Copydesk\Moves\Saves\PostLock;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;
use stdClass;
use WP_Post;

/**
 * Holds a person's moves and other activity until they pause, so that a bulk move is one batch and an
 * undo can catch up.
 *
 * @internal
 */
final class MoveBatches {
	public const PAUSE = 30;

	private const LONGEST_WAIT = 5 * MINUTE_IN_SECONDS;

	/** The `lane` of a row that does not wait for its user to pause. */
	private const URGENT = 'urgent';

	/** Lets the request that queued an urgent row add the rest of its news. */
	private const URGENT_WAIT = 2;

	/** More than a page of the post list can hold. */
	private const MAX_MOVES = 1000;

	/** The properties of a move that a row stores. */
	private const KEPT = array(
		'post_id',
		'post_type',
		'from',
		'to',
		'user_id',
		'route',
		'note',
		'skip',
		'undo',
		'returned',
	);

	public function __construct(
		private readonly DeliverySchedule $delivery_schedule,
		private readonly Outbox $outbox,
		private readonly PostLock $post_lock,
		private readonly Statuses $statuses,
		private readonly Workflows $workflows,
	) {}

	/** All that a save pays for. */
	public function on_moved( Move $move ): void {
		if ( ! $move->returned ) {
			$this->hold_move( $move, array() );
		}
	}

	/** For a move whose request died. */
	public function on_recovered( Move $move ): void {
		$this->hold_move( $move, $move->returned ? array( 'concerned' => array( $move->user_id ) ) : array() );
	}

	/**
	 * @param list<int> $approver_ids
	 */
	public function on_returned( Move $move, mixed $blockers, array $approver_ids ): void {
		$this->hold_move( $move, array( 'concerned' => array( $move->user_id, ...$approver_ids ) ) );
	}

	/**
	 * Adds a row that waits for its user to pause. An urgent one goes at once, and takes their others along.
	 *
	 * @param array<mixed> $data
	 */
	public function hold( string $kind, int $user_id, array $data, bool $is_urgent = false ): void {
		global $wpdb;
		// Not insert(), which first asks the database for the table's columns. An error must not reach the response.
		$shown = $wpdb->hide_errors();
		$added = $wpdb->query(
			$wpdb->prepare(
				'INSERT INTO %i (uid, kind, lane, user_id, data, created) VALUES (%s, %s, %s, %d, %s, %d)',
				OutboxTable::name(),
				OutboxJob::new_uid(),
				$kind,
				$is_urgent ? self::URGENT : '',
				$user_id,
				wp_json_encode( $data ),
				time()
			)
		);
		// Where WP-Cron never runs, nothing else would keep the table small.
		if ( $added && 0 === $wpdb->insert_id % 100 ) {
			$this->outbox->expire();
		}
		$wpdb->show_errors( $shown );
		$this->delivery_schedule->wake( time() + ( $is_urgent ? self::URGENT_WAIT : self::PAUSE ) );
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
		$rows     = $this->rows( $batch, 'move' );
		$moves    = array();
		$contexts = array();
		$latest   = array();
		foreach ( $rows as $id => $row ) {
			// The first release stored the constructor's arguments as a list.
			$data            = json_decode( $row->data, true );
			$move            = new Move( ...( $data['move'] ?? $data ) );
			$contexts[ $id ] = $data['context'] ?? array();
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
			$live_id = $contexts[ $id ]['live_id'] ?? 0;
			$post    = self::post( $live_id && 'publish' === $move->to ? $live_id : $move->post_id, $live_id );
			if ( $post ) {
				$notices[ (int) $id ] = new MoveNotice(
					$this->statuses,
					$this->workflows,
					$rows[ $id ]->uid,
					$move,
					$post,
					(int) $rows[ $id ]->created,
					$contexts[ $id ]
				);
			}
		}
		return $notices;
	}

	/**
	 * @return array<int, stdClass> By ID, in order.
	 */
	public function rows( string $batch, string $kind ): array {
		global $wpdb;
		$rows = $wpdb->get_results(
			$wpdb->prepare(
				'SELECT id, uid, data, created FROM %i WHERE batch = %s AND kind = %s ORDER BY id',
				OutboxTable::name(),
				$batch,
				$kind
			)
		);
		return array_column( $rows, null, 'id' );
	}

	/** The live post of a change, or 0. A row notes it, as an applied change's copy is gone when the row is read. */
	public static function live_id( int $post_id ): int {
		$post = get_post( $post_id );
		return $post ? (int) apply_filters( 'copydesk_internal_change_of', 0, $post ) : 0;
	}

	/** The post, or in place of a change's copy that is gone, the live post. */
	public static function post( int $post_id, int $live_id ): ?WP_Post {
		$post = get_post( $post_id ) ?? ( $live_id ? get_post( $live_id ) : null );
		return $post && post_type_exists( $post->post_type ) ? $post : null;
	}

	/**
	 * @param array<string, mixed> $context
	 */
	private function hold_move( Move $move, array $context ): void {
		$live_id = self::live_id( $move->post_id );
		if ( $live_id ) {
			$context['live_id']   = $live_id;
			$context['author_id'] = (int) get_post_field( 'post_author', $move->post_id, 'raw' );
		}
		$data = array(
			'move'    => wp_array_slice_assoc( get_object_vars( $move ), self::KEPT ),
			'context' => $context,
		);
		if ( ! $this->post_lock->may_repeat( $move->post_id ) || ! self::has_row( $data['move'] ) ) {
			$this->hold( 'move', $move->user_id, $data, $move->returned );
		}
	}

	/**
	 * Whether the post's latest row is for the same move.
	 *
	 * @param array<string, mixed> $move
	 */
	private static function has_row( array $move ): bool {
		global $wpdb;
		$latest = $wpdb->get_var(
			$wpdb->prepare(
				"SELECT data FROM %i WHERE kind = 'move' AND data LIKE %s ORDER BY id DESC LIMIT 1",
				OutboxTable::name(),
				$wpdb->esc_like( sprintf( '{"move":{"post_id":%d,', $move['post_id'] ) ) . '%'
			)
		);
		return ( json_decode( (string) $latest, true )['move'] ?? null ) === $move;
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
					"SELECT user_id, MIN(created) AS oldest, MAX(created) AS newest, MAX(lane) AS lane FROM %i
					WHERE batch = '' GROUP BY user_id",
					OutboxTable::name()
				)
			) as $row
		) {
			$times[ (int) $row->user_id ] = min(
				(int) $row->newest + ( self::URGENT === $row->lane ? self::URGENT_WAIT : self::PAUSE ),
				(int) $row->oldest + self::LONGEST_WAIT
			);
		}
		return $times;
	}
}
