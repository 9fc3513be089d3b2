<?php

namespace Copydesk\Screens\Calendar;

use Copydesk\Platform\Services;
use Copydesk\Screens\Board\BoardFilterReader;
use Copydesk\Screens\Board\BoardFilters;
use Copydesk\Screens\Board\Boards;
use Copydesk\Screens\Board\Pitches;
use Copydesk\Screens\Calendar\Dates\CalendarDay;
use Copydesk\Screens\Calendar\Dates\Period;
use Copydesk\Screens\Calendar\Dates\PlannedDate;
use Copydesk\Screens\Calendar\Entries\CalendarSnapshot;
use WP_Error;
use WP_REST_Request;

/**
 * The calendar's own REST routes. They are not public API.
 *
 * @phpstan-type Request WP_REST_Request<array<string, mixed>>
 *
 * @internal
 */
final class CalendarRoutes {
	public function __construct(
		private readonly BoardFilterReader $board_filter_reader,
		private readonly CalendarSnapshot $calendar_snapshot,
		private readonly Pitches $pitches,
	) {}

	/** Static, so that requests for other routes build none of the above. */
	public static function register( Services $services ): void {
		$text = array( 'type' => 'string' );
		register_rest_route(
			'copydesk/v1',
			'/calendar',
			array(
				'methods'             => 'GET',
				'permission_callback' => $services->call( Boards::class, 'permit' ),
				'callback'            => $services->call( self::class, 'calendar' ),
				'args'                => BoardFilters::rest_args() + array(
					'month' => $text,
					'week'  => $text,
					'start' => $text,
					'end'   => $text,
					'due'   => array( 'type' => 'boolean' ),
					'keep'  => array( 'type' => 'integer' ),
					'shown' => array(
						'type'                 => 'object',
						'additionalProperties' => array(
							'type'    => 'integer',
							'minimum' => 0,
							'maximum' => CalendarSnapshot::MAX_SHOWN,
						),
					),
				),
			)
		);
		register_rest_route(
			'copydesk/v1',
			'/calendar/posts',
			array(
				'methods'             => 'POST',
				'permission_callback' => $services->call( Boards::class, 'permit' ),
				'callback'            => $services->call( self::class, 'add_pitch' ),
				'args'                => Pitches::rest_args() + array( 'date' => $text + array( 'required' => true ) ),
			)
		);
	}

	/**
	 * @param Request $request
	 * @return array<string, mixed>|WP_Error
	 */
	public function calendar( WP_REST_Request $request ): array|WP_Error {
		$filters = $this->board_filter_reader->from( $request->get_params() );
		$period  = Period::from( $request->get_params() );
		if ( null === $filters || $period instanceof WP_Error ) {
			return $period instanceof WP_Error ? $period : Boards::forbidden();
		}
		$shown = $request['shown'] ?? array();
		return $this->calendar_snapshot->of( $filters, $period, (bool) $request['due'], $shown, $request['keep'] ?? 0 );
	}

	/**
	 * @param Request $request
	 * @return array{id: int}|WP_Error
	 */
	public function add_pitch( WP_REST_Request $request ): array|WP_Error {
		$day = CalendarDay::from( $request['date'] );
		return $day
			? $this->pitches->add( $request->get_params(), array( PlannedDate::META => $day->date ) )
			: CalendarDay::invalid();
	}
}
