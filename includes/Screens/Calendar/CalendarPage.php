<?php

namespace Copydesk\Screens\Calendar;

use Copydesk\Platform\Assets;
use Copydesk\Screens\Board\BoardFilterReader;
use Copydesk\Screens\Board\BoardScreen;
use Copydesk\Screens\Board\TimeText;
use Copydesk\Screens\Calendar\Dates\CalendarDay;
use Copydesk\Screens\Calendar\Dates\Period;
use Copydesk\Screens\Calendar\Entries\CalendarSnapshot;
use Copydesk\Screens\Calendar\Feed\FeedTokens;
use WP_Error;

/**
 * The calendar's admin screen.
 *
 * @internal
 */
final class CalendarPage {
	public const SLUG = 'copydesk-calendar';

	public function __construct(
		private readonly BoardFilterReader $board_filter_reader,
		private readonly BoardScreen $board_screen,
		private readonly CalendarSnapshot $calendar_snapshot,
		private readonly FeedTokens $feed_tokens,
	) {}

	public static function add( BoardScreen $screen ): void {
		$screen->add_menu( self::SLUG, __( 'Calendar', 'copydesk' ), 'dashicons-calendar-alt', 26.1 );
	}

	public function load(): void {
		BoardScreen::prepare( self::SLUG, self::help() );
		// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- Only chooses what to show.
		$query  = wp_unslash( $_GET );
		$period = Period::from( wp_array_slice_assoc( $query, array( 'month', 'week' ) ) );
		if ( $period instanceof WP_Error ) {
			// A mangled link says what is wrong with it, and still opens the calendar.
			status_header( 400 );
			$message = esc_html( $period->get_error_message() );
			add_action( 'admin_notices', static fn () => wp_admin_notice( $message, array( 'type' => 'error' ) ) );
			$period = Period::month_of( CalendarDay::today() );
		}
		add_action( 'admin_enqueue_scripts', fn () => $this->enqueue( $query, $period ) );
	}

	/**
	 * The first month comes with the page, which therefore needs no further request.
	 *
	 * @param array<mixed> $query
	 */
	private function enqueue( array $query, Period $period ): void {
		$filters = $this->board_filter_reader->from( $query );
		if ( $filters ) {
			$due = wp_validate_boolean( $query['due'] ?? false );
			Assets::enqueue(
				'calendar',
				array(
					'boards'       => $this->board_screen->tabs( self::SLUG ),
					'calendar'     => $this->calendar_snapshot->of( $filters, $period, $due ),
					'timeZone'     => TimeText::zone(),
					'isSubscribed' => $this->feed_tokens->exists_for( get_current_user_id() ),
					'maxShown'     => CalendarSnapshot::MAX_SHOWN,
				)
			);
		}
	}

	/**
	 * @return list<string>
	 */
	private static function help(): array {
		return array(
			__( 'Drag an unpublished post to a day to plan it. A plan never publishes anything: schedule the post in the editor or on the board when it is ready.', 'copydesk' ),
			__( 'Dragging a scheduled post changes the day on which it goes live, and keeps its time. Published posts do not move. Click a day to add a pitch for it.', 'copydesk' ),
			__( 'On a touch screen, hold a card for a moment first. With the keyboard, go to its handle: Space picks it up, the arrow keys choose a day, Space drops it and Escape cancels. Its menu can move it to any day.', 'copydesk' ),
		);
	}
}
