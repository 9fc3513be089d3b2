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
	 * When the board schedules a post, it offers the planned day while that is to come.
	 *
	 * @param string|null $own The post's own date, as `Y-m-d\TH:i:s`.
	 */
	public static function offer( ?string $own, WP_Post $post ): ?string {
		$day  = self::of( $post );
		$when = $day?->moment( null === $own ? '09:00' : substr( $own, 11 ) );
		return $when && $when->getTimestamp() > time() ? $when->format( 'Y-m-d\TH:i:s' ) : $own;
	}

	/**
	 * @param array<string, mixed> $state
	 * @return array<string, mixed>
	 */
	public static function add_to_state( array $state, WP_Post $post ): array {
		return $state + array( 'planned' => self::describe( $post ) );
	}
}
