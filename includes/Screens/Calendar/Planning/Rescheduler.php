<?php

namespace Copydesk\Screens\Calendar\Planning;

use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Approvals\Recheck;
use Copydesk\Moves\MoveCheck;
use Copydesk\Platform\PlainText;
use Copydesk\Screens\Board\PostScheduler;
use Copydesk\Screens\Board\ReadablePosts;
use Copydesk\Screens\Board\RowUpdate;
use Copydesk\Screens\Board\ScheduledChanges;
use Copydesk\Screens\Board\TimeText;
use Copydesk\Screens\Calendar\Dates\CalendarDay;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Reasons;
use DateTimeImmutable;
use WP_Error;
use WP_Post;

/**
 * Gives a scheduled post, or a scheduled change, another day. It never publishes.
 *
 * @phpstan-import-type Outcome from PlanRoute
 *
 * @internal
 */
final class Rescheduler {
	public function __construct(
		private readonly MoveCheck $move_check,
		private readonly Postponements $postponements,
		private readonly Recheck $recheck,
		private readonly RowUpdate $row_update,
		private readonly ScheduledChanges $scheduled_changes,
	) {}

	/**
	 * @param WP_Post     $post      As read under its lock.
	 * @param string|null $time      Null keeps the time of day.
	 * @param bool        $must_stay Whether to refuse a date that would take the post out of Scheduled.
	 * @return Outcome|WP_Error
	 */
	public function move( WP_Post $post, ?CalendarDay $day, ?string $time, bool $must_stay ): array|WP_Error {
		if ( ! ReadablePosts::can( $post->post_type, 'publish_posts' ) ) {
			return MoveErrors::blocked( array( Reasons::cannot_publish() ) );
		}
		if ( null === $day ) {
			$message = __( 'A scheduled post needs a date. Take it out of Scheduled on the board first.', 'copydesk' );
			return new WP_Error( 'copydesk_invalid_date', $message, array( 'status' => 400 ) );
		}
		list( $old_date, $old_time ) = explode( ' ', $post->post_date );

		$time = $time ?? $old_time;
		$when = $day->moment( $time );
		if ( $when->getTimestamp() < time() + PostScheduler::MARGIN ) {
			$message = __( 'That time has passed, or is too near. The calendar never publishes: choose a later day, or publish the post in the editor.', 'copydesk' );
			return new WP_Error( 'copydesk_date_too_soon', $message, array( 'status' => 400 ) );
		}
		$error = $this->write( $post, $when, $must_stay );
		if ( $error ) {
			return $error;
		}
		return array(
			'date'     => $when->format( 'Y-m-d' ),
			'time'     => $when->format( 'H:i:s' ),
			'previous' => array(
				'date' => $old_date,
				'time' => $old_time,
			),
			'message'  => $this->message( get_post( $post->ID ) ?? $post, $day, $when, $time ),
		);
	}

	private function write( WP_Post $post, DateTimeImmutable $when, bool $must_stay ): ?WP_Error {
		$dates = array(
			'post_date'     => $when->format( 'Y-m-d H:i:s' ),
			'post_date_gmt' => gmdate( 'Y-m-d H:i:s', $when->getTimestamp() ),
		);
		$error = null;
		if ( $this->postponements->is_undone_by( $post, $dates['post_date_gmt'] ) ) {
			// The save then finds no date brought forward.
			$this->row_update->set_date_quietly( $post, $dates['post_date'], $dates['post_date_gmt'] );
		} elseif ( $must_stay ) {
			$error = $this->refusal( $post, $dates['post_date_gmt'] );
		}
		$error ??= $this->row_update->write( $post, $dates );
		if ( null === $error ) {
			$this->postponements->remember( $post, $dates['post_date_gmt'] );
			do_action( 'copydesk_internal_card_changed', $post->ID );
		}
		return $error;
	}

	/** Bringing the date forward counts as an edit, which can outdate approvals. */
	private function refusal( WP_Post $post, string $gmt ): ?WP_Error {
		$user_id = get_current_user_id();
		$changes = array( 'post_date_gmt' => $gmt );
		$anew    = new Move( $post->ID, $post->post_type, $post->post_status, 'publish', $user_id, 'rest' );
		// A change stays scheduled only if this user could schedule it for that date.
		$blockers = 'future' === $post->post_status
			? $this->recheck->blockers( $post, $user_id, $changes )
			: $this->move_check->blockers( $anew->with( changes: $changes ) );
		$advice   = new Blocker(
			'would_unschedule',
			__( 'With that date it would no longer be scheduled. Ask an approver to move it, or change the date in the editor and have it approved again.', 'copydesk' )
		);
		return array() === $blockers ? null : MoveErrors::blocked( array( $advice ) );
	}

	private function message( WP_Post $post, CalendarDay $day, DateTimeImmutable $when, string $asked ): string {
		$is_scheduled = 'future' === $this->scheduled_changes->status( $post );
		$is_skipped   = ! str_starts_with( $asked, $when->format( 'H:i' ) );

		$format = match ( true ) {
			/* translators: 1: A post's title. 2: A day. 3: A time. */
			! $is_scheduled => __(
				'“%1$s” is dated %2$s at %3$s, and is no longer scheduled: it must be approved again.',
				'copydesk'
			),
			/* translators: 1: A post's title. 2: A day. 3: A time. */
			$is_skipped => __( '“%1$s” goes live on %2$s at %3$s. The clocks go forward that night, and skip its usual time.', 'copydesk' ),
			/* translators: 1: A post's title. 2: A day. 3: A time. */
			default => __( '“%1$s” goes live on %2$s at %3$s.', 'copydesk' ),
		};
		$title = PlainText::title( $post->post_title );
		return sprintf( $format, $title, $day->label(), TimeText::time( $when->getTimestamp() ) );
	}
}
