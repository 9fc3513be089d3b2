<?php

namespace Copydesk\Features\Changes\Applying;

use Copydesk\Features\Changes\Change;
use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\Copies\CopyCleanup;
use Copydesk\Features\Changes\VersionWriter;
use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Saves\PostLock;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use WP_Error;
use WP_Post;

/**
 * Writes a change to its live post. Each stage is recorded first and can be run again, so that if PHP dies
 * the next run finishes the job.
 *
 * @phpstan-import-type Job from Change
 *
 * @internal
 */
final class ChangeApplier {
	/** Runs a change that is due, or whose applying was interrupted. */
	public const EVENT = 'copydesk_apply_change';

	private ?Change $applying = null;

	public function __construct(
		private readonly ChangeConflicts $change_conflicts,
		private readonly Changes $changes,
		private readonly CopyCleanup $copy_cleanup,
		private readonly PostLock $post_lock,
		private readonly VersionWriter $version_writer,
	) {}

	/** The ID of the change that is being written to a post, or 0. */
	public function applying_to( mixed $none, mixed $live_id ): int {
		return $this->applying && $this->applying->live_id === $live_id ? $this->applying->post_id : 0;
	}

	/**
	 * Call it with the copy locked.
	 *
	 * @param Job $job
	 */
	public function apply( Change $change, WP_Post $copy, Move $move, array $job ): Move|WP_Error {
		try {
			$error = $this->write( $change, $copy, $job );
		} finally {
			$this->applying = null;
			$this->post_lock->release( $change->live_id );
		}
		if ( $error ) {
			return $error;
		}
		$this->changes->update(
			$change,
			array(
				'state'    => Change::APPLIED,
				'due_gmt'  => null,
				'held'     => '',
				'date_gmt' => current_time( 'mysql', true ),
			)
		);

		/** This action is documented in includes/Moves/Saves/Announcer.php */
		do_action( 'copydesk_moved', $move );
		$this->finish( $change );

		/**
		 * Fires when a change has been written to its live post.
		 *
		 * @param int  $live_id The live post.
		 * @param Move $move    The move that applied it. Its `post_id` is the copy, which is about to be deleted.
		 */
		do_action( 'copydesk_change_applied', $change->live_id, $move );
		return $move;
	}

	/** Gives the live post all that the copy has gathered, and lets the copy go. */
	public function finish( Change $change ): void {
		$change = $this->changes->read( 'post_id', $change->post_id ) ?? $change;
		$this->copy_cleanup->hand_over( $change );
		do_action( 'copydesk_internal_change_merged', $change->post_id, $change->live_id );
		$this->copy_cleanup->delete_later( $change );
	}

	public static function set_event( int $post_id, ?int $time ): void {
		wp_clear_scheduled_hook( self::EVENT, array( $post_id ) );
		if ( null !== $time ) {
			wp_schedule_single_event( $time, self::EVENT, array( $post_id ) );
		}
	}

	/**
	 * @param Job $job
	 */
	private function write( Change $change, WP_Post $copy, array $job ): ?WP_Error {
		$live = $this->post_lock->acquire( $change->live_id );
		$hold = ChangeBlockers::hold( $copy, $live );
		if ( null === $live || null !== $hold ) {
			return MoveErrors::blocked( array( new Blocker( 'change_held', (string) $hold ) ) );
		}
		if ( ! $this->post_lock->is_held( $live->ID ) ) {
			return MoveErrors::blocked( array( PostLock::busy() ) );
		}
		$comparison = $this->change_conflicts->compare( $change, $copy, $live );
		if ( array() !== $comparison->conflicts ) {
			return ChangeConflicts::error( $comparison->conflicts );
		}

		$is_resumed = Change::APPLYING === $change->state;
		$record     = array(
			'state' => Change::APPLYING,
			'job'   => array( 'content' => md5( $comparison->merged->fields['content'] ) ) + $job,
		);
		if ( ! $is_resumed ) {
			$record['replaced'] = $comparison->live->since( $comparison->merged );
		}
		if ( ! $this->changes->update( $change, $record ) ) {
			return new WP_Error(
				'copydesk_change_failed',
				__( 'The change could not be published. Try again.', 'copydesk' ),
				array( 'status' => 500 )
			);
		}
		self::set_event( $copy->ID, time() + MINUTE_IN_SECONDS );

		$this->applying = $change;
		$patch          = $comparison->merged->since( $comparison->live );
		if ( $patch->is_empty() && ! $is_resumed ) {
			return null;
		}
		// First, so that an editor that is open on the old text is found out however far this gets.
		update_post_meta( $live->ID, Changes::APPLIED_META, $change->id );
		$error = $this->version_writer->write( $live, $patch );
		if ( $error ) {
			return new WP_Error(
				'copydesk_change_failed',
				sprintf(
					/* translators: %s: The reason, as a sentence. */
					__( 'Publishing this change failed, and will be tried again. %s', 'copydesk' ),
					$error->get_error_message()
				),
				array( 'status' => 500 )
			);
		}
		if ( $is_resumed ) {
			$this->version_writer->keep_revision( get_post( $live->ID ) ?? $live );
		}
		return null;
	}
}
