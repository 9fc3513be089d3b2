<?php

namespace Copydesk\Screens\Board;

use Copydesk\Moves\Saves\Intent;
use Copydesk\Platform\Assets;

/**
 * The board's admin screen.
 *
 * @internal
 */
final class BoardPage {
	public const SLUG = 'copydesk-board';

	public function __construct(
		private readonly BoardFilterReader $board_filter_reader,
		private readonly BoardScreen $board_screen,
		private readonly BoardSnapshot $board_snapshot,
	) {}

	/**
	 * @param array<string, string> $filters
	 */
	public static function url( array $filters = array() ): string {
		return BoardScreen::url( self::SLUG, $filters );
	}

	public static function add( BoardScreen $screen ): void {
		$screen->add_menu( self::SLUG, __( 'Board', 'copydesk' ), 'dashicons-columns', 26 );
	}

	public function load(): void {
		BoardScreen::prepare( self::SLUG, self::help() );
		add_action( 'admin_enqueue_scripts', array( $this, 'enqueue' ) );
	}

	/** The first screen's cards come with the page, which therefore needs no further request. */
	public function enqueue(): void {
		// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- Only chooses what to show.
		$filters = $this->board_filter_reader->from( wp_unslash( $_GET ) );
		if ( $filters ) {
			Assets::enqueue(
				'board',
				array(
					'boards'        => $this->board_screen->tabs( self::SLUG ),
					'snapshot'      => $this->board_snapshot->of( $filters ),
					'maxNoteLength' => Intent::MAX_NOTE_LENGTH,
					'timeZone'      => TimeText::zone(),
					'tomorrow'      => current_datetime()->modify( '+1 day' )->format( 'Y-m-d\T09:00' ),
				)
			);
		}
	}

	/**
	 * @return list<string>
	 */
	private static function help(): array {
		return array(
			__( 'Each column is a step of the workflow. Its head shows how many posts stand there, and the median time that posts spent there over the last 30 days.', 'copydesk' ),
			__( 'Drag a card to move it, or use its menu. On a touch screen, hold the card for a moment first. Dropping a card on Scheduled asks for a date: the board never publishes at once.', 'copydesk' ),
			__( 'With the keyboard, go to a card’s handle. The arrow keys go from card to card. Space picks the card up, the arrow keys choose a column, Space drops it and Escape cancels.', 'copydesk' ),
			__( 'Type a title at the foot of the first column to add a pitch. Press a card’s assignee or due date to change it.', 'copydesk' ),
			__( '“Waiting for me” shows the posts that are assigned to you or are yours to approve or publish, and those you are writing that have no assignee.', 'copydesk' ),
		);
	}
}
