<?php

namespace Copydesk\Screens\Calendar\Planning;

use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Access\PostAccess;
use Copydesk\Moves\Saves\PostLock;
use Copydesk\Platform\Services;
use Copydesk\Screens\Board\ScheduledChanges;
use Copydesk\Screens\Calendar\Dates\CalendarDay;
use Copydesk\Screens\Calendar\Dates\PlannedDate;
use Copydesk\Settings\Statuses;
use WP_Error;
use WP_Post;
use WP_REST_Request;

/**
 * POST /copydesk/v1/posts/{id}/plan: plans an unpublished post, or reschedules a scheduled one.
 *
 * @phpstan-type Request WP_REST_Request<array<string, mixed>>
 * @phpstan-type Outcome array{
 *     date: string,
 *     time: string|null,
 *     previous: array{date: string, time: string|null},
 *     message: string,
 * }
 *
 * @internal
 */
final class PlanRoute {
	public function __construct(
		private readonly Planner $planner,
		private readonly PostLock $post_lock,
		private readonly Rescheduler $rescheduler,
		private readonly ScheduledChanges $scheduled_changes,
	) {}

	/** Static, so that requests for other routes build none of the above. */
	public static function register( Services $services ): void {
		register_rest_route(
			'copydesk/v1',
			PostAccess::ROUTE . '/plan',
			array(
				'methods'             => 'POST',
				'permission_callback' => $services->call( PostAccess::class, 'can_edit' ),
				'callback'            => $services->call( self::class, 'handle' ),
				'args'                => array(
					'date'      => array(
						'description' => __( 'A day in the site’s time zone, as YYYY-MM-DD. Empty removes the plan.', 'copydesk' ),
						'type'        => 'string',
						'required'    => true,
					),
					'time'      => array(
						'description' => __( 'A scheduled post’s time of day, as HH:MM or HH:MM:SS. By default it keeps its own.', 'copydesk' ),
						'type'        => 'string',
						'pattern'     => '^([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9])?$',
					),
					'scheduled' => array(
						'description' => __( 'Whether the post is expected to be scheduled, before and afterwards.', 'copydesk' ),
						'type'        => 'boolean',
					),
				),
			)
		);
	}

	/**
	 * @param Request $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function handle( WP_REST_Request $request ): array|WP_Error {
		$day = CalendarDay::from( $request['date'] );
		if ( null === $day && '' !== $request['date'] ) {
			return CalendarDay::invalid();
		}
		$post_id = PostAccess::post_id( $request );
		try {
			// Locked, or a post that goes live at this moment could be given a date to come.
			$post    = $this->post_lock->acquire( $post_id );
			$outcome = $post ? $this->place( $post, $day, $request ) : MoveErrors::no_workflow();
		} finally {
			$this->post_lock->release( $post_id );
		}
		$post = get_post( $post_id );
		if ( $outcome instanceof WP_Error || null === $post ) {
			return $outcome;
		}
		return array(
			'id'      => $post_id,
			'status'  => $post->post_status,
			'planned' => PlannedDate::describe( $post ),
		) + $outcome;
	}

	/**
	 * @param Request $request
	 * @return Outcome|WP_Error
	 */
	private function place( WP_Post $post, ?CalendarDay $day, WP_REST_Request $request ): array|WP_Error {
		$is_scheduled = 'future' === $this->scheduled_changes->status( $post );
		if ( ! $this->post_lock->is_held( $post->ID ) ) {
			return MoveErrors::blocked( array( PostLock::busy() ) );
		}
		if ( 'trash' === $post->post_status ) {
			$message = __( 'This post is in the trash. Restore it first.', 'copydesk' );
			return new WP_Error( 'copydesk_in_trash', $message, array( 'status' => 400 ) );
		}
		if ( ! $is_scheduled && Statuses::is_live( $post->post_status ) ) {
			$message = __( 'This post is published, so it stays on its day.', 'copydesk' );
			return new WP_Error( 'copydesk_published', $message, array( 'status' => 400 ) );
		}
		if ( ( $request['scheduled'] ?? $is_scheduled ) !== $is_scheduled ) {
			$message = $is_scheduled
				? __( 'It has been scheduled in the meantime.', 'copydesk' )
				: __( 'It is no longer scheduled.', 'copydesk' );
			return new WP_Error( 'copydesk_conflict', $message, array( 'status' => 409 ) );
		}
		return $is_scheduled
			? $this->rescheduler->move( $post, $day, $request['time'], true === $request['scheduled'] )
			: $this->planner->plan( $post, $day );
	}
}
