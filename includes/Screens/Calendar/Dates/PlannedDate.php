<?php

namespace Copydesk\Screens\Calendar\Dates;

use Copydesk\Screens\Board\TimeText;
use Copydesk\Settings\Statuses;
use WP_Post;

/**
 * The day that an unpublished post is planned for. It is a note for the desk, which nothing acts on.
 *
 * @internal
 */
final class PlannedDate {
	public const META = '_copydesk_planned_date';

	public static function of( WP_Post $post ): ?CalendarDay {
		return Statuses::is_live( $post->post_status )
			? null
			: CalendarDay::from( get_post_meta( $post->ID, self::META, true ) );
	}

	/**
	 * @return array{date: string, label: string, slipped: bool}|null
	 */
	public static function describe( WP_Post $post ): ?array {
		$day = self::of( $post );
		if ( null === $day ) {
			return null;
		}
		$slipped = $day->date < CalendarDay::today()->date;
		$format  = $slipped
			/* translators: %s: A date that has passed. */
			? __( 'Slipped: planned for %s', 'copydesk' )
			/* translators: %s: A date. */
			: __( 'Planned for %s', 'copydesk' );
		return array(
			'date'    => $day->date,
			'label'   => sprintf( $format, TimeText::day( $day->moment( '12:00' )->getTimestamp() ) ),
			'slipped' => $slipped,
		);
	}

	/**
	 * @param array<string, mixed> $state
	 * @return array<string, mixed>
	 */
	public static function add_to_state( array $state, WP_Post $post ): array {
		return $state + array( 'planned' => self::describe( $post ) );
	}
}
