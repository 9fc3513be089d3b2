<?php

namespace Copydesk\Screens\Calendar\Planning;

use Copydesk\Platform\PlainText;
use Copydesk\Screens\Calendar\Dates\CalendarDay;
use Copydesk\Screens\Calendar\Dates\PlannedDate;
use WP_Error;
use WP_Post;

/**
 * Sets an unpublished post's plan, and nothing else about it.
 *
 * @phpstan-import-type Outcome from PlanRoute
 *
 * @internal
 */
final class Planner {
	/**
	 * @param CalendarDay|null $day Null removes the plan.
	 * @return Outcome|WP_Error
	 */
	public function plan( WP_Post $post, ?CalendarDay $day ): array|WP_Error {
		$previous = PlannedDate::of( $post )->date ?? '';
		if ( $day ) {
			update_post_meta( $post->ID, PlannedDate::META, $day->date );
		} else {
			delete_post_meta( $post->ID, PlannedDate::META );
		}
		if ( PlannedDate::of( $post )?->date !== $day?->date ) {
			$message = __( 'The plan could not be saved. Try again.', 'copydesk' );
			return new WP_Error( 'copydesk_not_saved', $message, array( 'status' => 500 ) );
		}

		$format = $day
			/* translators: 1: A post's title. 2: A day. */
			? __( '“%1$s” is planned for %2$s.', 'copydesk' )
			/* translators: %s: A post's title. */
			: __( '“%s” has no plan now.', 'copydesk' );
		return array(
			'date'     => $day->date ?? '',
			'time'     => null,
			'previous' => array(
				'date' => $previous,
				'time' => null,
			),
			'message'  => sprintf( $format, PlainText::title( $post->post_title ), $day?->label() ),
		);
	}
}
