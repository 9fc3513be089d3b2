<?php

namespace Copydesk\Features\Changes\Applying;

use Closure;
use Copydesk\Features\Changes\Change;
use Copydesk\Features\Changes\Changes;
use Copydesk\Features\History\HistoryRecorder;
use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Approvals\Recheck;
use Copydesk\Moves\MoveCheck;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Saves\PostLock;
use Copydesk\Moves\Texts\TextReader;
use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Reasons;
use WP_Error;
use WP_Post;

/**
 * Makes a change's move to `publish`, now or on its date. The copy keeps its step all the while: were it ever
 * `publish` or `future`, mailers and social plugins would announce it.
 *
 * @phpstan-import-type Job from Change
 *
 * @internal
 */
final class ChangeMoves {
	public function __construct(
		private readonly ChangeApplier $change_applier,
		private readonly ChangeConflicts $change_conflicts,
		private readonly Changes $changes,
		private readonly HistoryRecorder $history_recorder,
		private readonly MoveCheck $move_check,
		private readonly PostLock $post_lock,
		private readonly Recheck $recheck,
		private readonly TextReader $text_reader,
	) {}

	/** What to do in place of giving the copy a live status. */
	public function divert( ?Closure $instead, Move $move, WP_Post $copy ): ?Closure {
		return Statuses::is_live( $move->to ) && $this->changes->of_copy( $copy ) ? $this->publish( ... ) : $instead;
	}

	/** A change stays scheduled after an edit only if the editing user could schedule it as it now is. */
	public function on_saved( WP_Post $copy, string $route ): void {
		$change = $this->changes->of_copy( $copy );
		$job    = Change::OPEN === $change?->state ? $change->job : null;
		if ( null === $change || null === $job ) {
			return;
		}
		if ( $copy->post_status !== $job['status'] ) {
			$this->unschedule( $change );
			return;
		}
		if ( null === self::due( $copy ) ) {
			$this->take_back( $change, self::back( $copy, $route ) );
			return;
		}
		$now = $this->text_reader->fresh( $copy )->fingerprint();
		if ( $now === $job['fingerprint'] && $copy->post_date_gmt === $change->due_gmt ) {
			return;
		}
		$blockers = is_user_logged_in()
			? $this->move_check->blockers(
				new Move( $copy->ID, $copy->post_type, $copy->post_status, 'publish', get_current_user_id(), $route )
			)
			: $this->recheck->blockers( $copy, 0 );
		if ( array() === $blockers ) {
			$this->wait( $change, $copy, array( 'fingerprint' => $now ) + $job );
		} else {
			$this->hold( $change, self::back( $copy, $route, self::edited() ) );
		}
	}

	/** A scheduled change that has lost an approval which it needs must not look scheduled until its date. */
	public function on_withdrawn( WP_Post $copy ): void {
		$copy_id = $copy->ID;
		$copy    = $this->post_lock->acquire( $copy_id );
		try {
			$change   = $this->changes->read( 'post_id', $copy_id );
			$is_due   = Change::OPEN === $change?->state && $change->job && ! $change->job['skip'];
			$blockers = $copy && $is_due ? $this->recheck->blockers( $copy, 0 ) : array();
			if ( $copy && $change && array() !== $blockers ) {
				$reason = MoveErrors::blocked( $blockers )->get_error_message();
				$this->hold( $change, self::back( $copy, Intent::of_code()->route, $reason ) );
			}
		} finally {
			$this->post_lock->release( $copy_id );
		}
	}

	/** Takes a change off the schedule, as the current user. It keeps its step and its date. */
	public function call_off( int $post_id, string $note = '', string $route = 'rest' ): ?WP_Error {
		$copy = $this->post_lock->acquire( $post_id );
		try {
			$change = $this->changes->read( 'post_id', $post_id );
			if ( ! $copy || Change::OPEN !== $change?->state || null === $change->due_gmt ) {
				return new WP_Error(
					'copydesk_conflict',
					__( 'This change is no longer scheduled.', 'copydesk' ),
					array( 'status' => 409 )
				);
			}
			if ( ! current_user_can( 'edit_post', $post_id ) ) {
				return MoveErrors::blocked( array( Reasons::cannot_edit() ) );
			}
			if ( mb_strlen( $note ) > Intent::MAX_NOTE_LENGTH ) {
				return MoveErrors::blocked( array( Reasons::note_too_long( Intent::MAX_NOTE_LENGTH ) ) );
			}
			if ( ! $this->post_lock->is_held( $post_id ) ) {
				return MoveErrors::blocked( array( PostLock::busy() ) );
			}
			$this->take_back( $change, self::back( $copy, $route, $note ) );
			return null;
		} finally {
			$this->post_lock->release( $post_id );
		}
	}

	/** Applies a change that is due, or finishes one that was interrupted. */
	public function run( mixed $post_id ): void {
		$post_id = (int) $post_id;
		$copy    = $this->post_lock->acquire( $post_id );
		try {
			$change = $this->changes->read( 'post_id', $post_id );
			if ( $copy && ! $this->post_lock->is_held( $post_id ) ) {
				ChangeApplier::set_event( $post_id, time() + MINUTE_IN_SECONDS );
			} elseif ( Change::APPLIED === $change?->state ) {
				$this->change_applier->finish( $change );
			} elseif ( $copy && $change?->is_open() && null !== $change->job ) {
				$this->run_job( $change, $copy, $change->job );
			}
		} finally {
			$this->post_lock->release( $post_id );
		}
	}

	/** WP-Cron loses events, and deactivating clears them. */
	public function catch_up(): void {
		global $wpdb;
		$where = $wpdb->prepare(
			'state IN (%s, %s) OR (state = %s AND due_gmt IS NOT NULL)',
			Change::APPLYING,
			Change::APPLIED,
			Change::OPEN
		);
		foreach ( get_option( Changes::IN_USE ) ? $this->changes->select( $where ) : array() as $change ) {
			$time = Change::OPEN === $change->state ? (int) strtotime( "$change->due_gmt UTC" ) : 0;
			if ( $time <= time() && doing_action( 'copydesk_internal_hourly' ) ) {
				$this->run( $change->post_id );
			} elseif ( ! wp_next_scheduled( ChangeApplier::EVENT, array( $change->post_id ) ) ) {
				ChangeApplier::set_event( $change->post_id, max( $time, time() ) );
			}
		}
	}

	private function publish( Move $move ): Move|WP_Error {
		$copy = $this->post_lock->acquire( $move->post_id );
		try {
			$change = $this->changes->read( 'post_id', $move->post_id );
			if ( ! $copy || ! $change?->is_open() ) {
				return MoveErrors::blocked(
					array(
						new Blocker(
							'change_held',
							__( 'This change has been published or discarded already.', 'copydesk' )
						),
					)
				);
			}
			if ( ! $this->post_lock->is_held( $copy->ID ) ) {
				return MoveErrors::blocked( array( PostLock::busy() ) );
			}
			$job = array(
				'user_id'     => $move->user_id,
				'route'       => $move->route,
				'from'        => $move->from,
				'note'        => $move->note,
				'skip'        => $move->skip,
				'fingerprint' => $this->text_reader->fresh( $copy )->fingerprint(),
				'status'      => $copy->post_status,
			);
			// As for a post, a date less than a minute away is now.
			if ( Change::OPEN === $change->state && self::due( $copy ) >= time() + MINUTE_IN_SECONDS ) {
				return $this->schedule( $change, $copy, $move->with( to: 'future', changes: array() ), $job );
			}
			$move = $move->with( to: 'publish', changes: array() );
			return $this->change_applier->apply( $change, $copy, $move, $job );
		} finally {
			$this->post_lock->release( $move->post_id );
		}
	}

	/**
	 * @param Job $job
	 */
	private function schedule( Change $change, WP_Post $copy, Move $move, array $job ): Move|WP_Error {
		$live      = get_post( $change->live_id );
		$conflicts = $live ? $this->change_conflicts->compare( $change, $copy, $live )->conflicts : array();
		if ( array() !== $conflicts ) {
			return ChangeConflicts::error( $conflicts );
		}
		$this->wait( $change, $copy, array( 'from' => 'future' ) + $job );
		if ( null === $change->due_gmt ) {
			/** This action is documented in includes/Moves/Saves/Announcer.php */
			do_action( 'copydesk_moved', $move );
		}
		return $move;
	}

	/**
	 * @param Job $job
	 */
	private function wait( Change $change, WP_Post $copy, array $job ): void {
		$this->changes->update(
			$change,
			array(
				'due_gmt' => $copy->post_date_gmt,
				'job'     => $job,
				'held'    => '',
			)
		);
		ChangeApplier::set_event( $copy->ID, max( (int) self::due( $copy ), time() ) );
		do_action( 'copydesk_internal_card_changed', $copy->ID );
	}

	/**
	 * @param Job $job
	 */
	private function run_job( Change $change, WP_Post $copy, array $job ): void {
		$is_waiting = Change::OPEN === $change->state;
		if ( $is_waiting && self::due( $copy ) > time() ) {
			$this->wait( $change, $copy, $job );
			return;
		}
		if (
			$copy->post_status !== $job['status']
			|| $this->text_reader->fresh( $copy )->fingerprint() !== $job['fingerprint']
		) {
			$this->hold( $change, self::back( $copy, 'cron', self::edited() ) );
			return;
		}
		$blockers = $is_waiting && ! $job['skip'] ? $this->recheck->blockers( $copy, 0 ) : array();
		$is_timed = 'future' === $job['from'];
		$move     = $is_timed
			? new Move( $copy->ID, $copy->post_type, 'future', 'publish', 0, 'cron' )
			: new Move(
				$copy->ID,
				$copy->post_type,
				$job['from'],
				'publish',
				$job['user_id'],
				$job['route'],
				$job['note'],
				$job['skip']
			);
		$result   = array() === $blockers
			? $this->change_applier->apply( $change, $copy, $move, $job )
			: MoveErrors::blocked( $blockers );

		$data = is_wp_error( $result ) ? $result->get_error_data() : array();
		if ( 500 === ( $data['status'] ?? 0 ) || 'busy' === ( $data['blockers'][0]['code'] ?? '' ) ) {
			ChangeApplier::set_event( $copy->ID, time() + 5 * MINUTE_IN_SECONDS );
		} elseif ( is_wp_error( $result ) ) {
			$this->hold( $change, self::back( $copy, 'cron', $result->get_error_message() ) );
		}
	}

	/** Someone has called the schedule off, which is a move like taking a scheduled post back to its step. */
	private function take_back( Change $change, Move $move ): void {
		$this->unschedule( $change );
		/** This action is documented in includes/Moves/Saves/Announcer.php */
		do_action( 'copydesk_moved', $move );
	}

	/** It may no longer go live. The move's note says why, and has a message of its own in place of a move's. */
	private function hold( Change $change, Move $move ): void {
		$this->unschedule( $change, $move->note );
		$this->history_recorder->on_moved( $move->with( returned: true ) );
		$scheduler = $change->job['user_id'] ?? 0;
		do_action( 'copydesk_internal_change_held', $change->post_id, $change->live_id, $move->note, $scheduler );
	}

	private function unschedule( Change $change, string $reason = '' ): void {
		$this->changes->update(
			$change,
			array(
				'state'   => Change::OPEN,
				'due_gmt' => null,
				'job'     => null,
				'held'    => $reason,
			)
		);
		ChangeApplier::set_event( $change->post_id, null );
		do_action( 'copydesk_internal_card_changed', $change->post_id );
	}

	/** The move from the schedule to the step that the copy has kept. */
	private static function back( WP_Post $copy, string $route, string $note = '' ): Move {
		$user_id = get_current_user_id();
		return new Move( $copy->ID, $copy->post_type, 'future', $copy->post_status, $user_id, $route, $note );
	}

	private static function edited(): string {
		return __( 'It was edited after it was scheduled.', 'copydesk' );
	}

	/** Null while the date floats. */
	public static function due( WP_Post $copy ): ?int {
		return str_starts_with( $copy->post_date_gmt, '0000' ) ? null : (int) strtotime( "$copy->post_date_gmt UTC" );
	}
}
