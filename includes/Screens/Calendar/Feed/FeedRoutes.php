<?php

namespace Copydesk\Screens\Calendar\Feed;

use Copydesk\Platform\Services;
use Copydesk\Screens\Board\Boards;
use Copydesk\Screens\Calendar\Dates\CalendarDay;
use Copydesk\Screens\Calendar\Dates\Period;
use WP_Error;
use WP_REST_Request;
use WP_REST_Response;

/**
 * /copydesk/v1/calendar/feed. As a route of ours, it needs no rewrite rule and costs other visitors nothing.
 *
 * @phpstan-type Request WP_REST_Request<array<string, mixed>>
 *
 * @internal
 */
final class FeedRoutes {
	private const ROUTE        = '/calendar/feed';
	private const CONTENT_TYPE = 'text/calendar; charset=utf-8';
	private const DAYS_BACK    = 30;

	public function __construct(
		private readonly Boards $boards,
		private readonly CalendarFeed $calendar_feed,
		private readonly FeedTokens $feed_tokens,
	) {}

	/** Static, so that requests for other routes build none of the above. */
	public static function register( Services $services ): void {
		register_rest_route(
			'copydesk/v1',
			self::ROUTE,
			array(
				array(
					'methods'             => 'GET',
					'permission_callback' => $services->call( self::class, 'has_token' ),
					'callback'            => $services->call( self::class, 'read' ),
					'args'                => array(
						'token' => array( 'type' => 'string' ),
						'start' => array( 'type' => 'string' ),
						'end'   => array( 'type' => 'string' ),
						'due'   => array( 'type' => 'boolean' ),
					),
				),
				array(
					'methods'             => 'POST',
					'permission_callback' => $services->call( Boards::class, 'permit' ),
					'callback'            => $services->call( self::class, 'create' ),
				),
				array(
					'methods'             => 'DELETE',
					// Also for someone who has since lost the calendar.
					'permission_callback' => static fn (): bool => current_user_can( 'read' ),
					'callback'            => $services->call( self::class, 'revoke' ),
				),
			)
		);
	}

	/**
	 * @param Request $request
	 */
	public function has_token( WP_REST_Request $request ): bool|WP_Error {
		return $this->feed_tokens->owner( $request['token'] ) ? true : self::not_found();
	}

	/**
	 * @param Request $request
	 */
	public function read( WP_REST_Request $request ): WP_REST_Response|WP_Error {
		$start  = CalendarDay::today()->plus( -self::DAYS_BACK );
		$period = isset( $request['start'] ) || isset( $request['end'] )
			? Period::from( wp_array_slice_assoc( $request->get_params(), array( 'start', 'end' ) ) )
			: Period::range( $start, $start->plus( Period::MAX_DAYS - 1 ) );
		if ( $period instanceof WP_Error ) {
			return $period;
		}

		// The token stands for its owner here and nowhere else.
		$caller   = get_current_user_id();
		$switched = switch_to_user_locale( wp_set_current_user( $this->feed_tokens->owner( $request['token'] ) )->ID );
		try {
			$feed = array() === $this->boards->all()
				? null
				: $this->calendar_feed->of( $period, (bool) $request['due'] );
		} finally {
			wp_set_current_user( $caller );
			if ( $switched ) {
				restore_previous_locale();
			}
		}
		if ( null === $feed ) {
			return self::not_found();
		}

		add_filter( 'rest_pre_serve_request', array( self::class, 'print_raw' ), 20, 3 );
		return new WP_REST_Response(
			$feed,
			200,
			array(
				'Content-Type'        => self::CONTENT_TYPE,
				'Content-Disposition' => 'inline; filename="calendar.ics"',
				'Cache-Control'       => 'no-store, private',
			)
		);
	}

	/**
	 * WordPress would send the feed as a JSON string.
	 *
	 * @param Request $request
	 */
	public static function print_raw( mixed $served, mixed $response, WP_REST_Request $request ): mixed {
		$type = $response instanceof WP_REST_Response ? $response->get_headers()['Content-Type'] ?? '' : '';
		if ( $served || self::CONTENT_TYPE !== $type || ! is_string( $response->get_data() ) ) {
			return $served;
		}
		if ( 'HEAD' !== $request->get_method() ) {
			echo $response->get_data(); // phpcs:ignore WordPress.Security.EscapeOutput -- Escaped as iCalendar.
		}
		return true;
	}

	/**
	 * @return array{url: string}|WP_Error
	 */
	public function create(): array|WP_Error {
		$token = $this->feed_tokens->create( get_current_user_id() );
		if ( null === $token ) {
			$message = __( 'The address could not be saved. Try again.', 'copydesk' );
			return new WP_Error( 'copydesk_not_saved', $message, array( 'status' => 500 ) );
		}
		return array( 'url' => add_query_arg( 'token', $token, rest_url( 'copydesk/v1' . self::ROUTE ) ) );
	}

	/**
	 * @return array{deleted: true}
	 */
	public function revoke(): array {
		$this->feed_tokens->revoke( get_current_user_id() );
		return array( 'deleted' => true );
	}

	private static function not_found(): WP_Error {
		return new WP_Error(
			'copydesk_no_feed',
			__( 'This calendar address does not work. Get a new one with Subscribe on the calendar.', 'copydesk' ),
			array( 'status' => 404 )
		);
	}
}
