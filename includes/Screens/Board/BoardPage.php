<?php

namespace Copydesk\Screens\Board;

use Copydesk\Moves\Saves\Intent;
use Copydesk\Platform\Assets;
use Copydesk\Platform\PlainText;

/**
 * The board's admin screen.
 *
 * @internal
 */
final class BoardPage {
	public const SLUG = 'copydesk-board';

	public function __construct(
		private readonly BoardFilterReader $board_filter_reader,
		private readonly BoardSnapshot $board_snapshot,
		private readonly Boards $boards,
	) {}

	/**
	 * @param array<string, string> $filters
	 */
	public static function url( array $filters = array() ): string {
		return add_query_arg(
			array_map( 'rawurlencode', array( 'page' => self::SLUG ) + $filters ),
			admin_url( 'admin.php' )
		);
	}

	public function add(): void {
		$boards = $this->boards->all();
		// Registered even so, for WordPress to tell those without a board that they may not see it.
		$capability = array() === $boards
			? 'do_not_allow'
			: ( get_post_type_object( $boards[0]->types[0] )->cap->edit_posts ?? 'edit_posts' );
		$hook       = add_menu_page(
			__( 'Board', 'copydesk' ),
			__( 'Board', 'copydesk' ),
			$capability,
			self::SLUG,
			array( self::class, 'render' ),
			'dashicons-columns',
			26
		);
		add_action( "load-$hook", array( $this, 'load' ) );
	}

	public function load(): void {
		add_action( 'admin_enqueue_scripts', array( $this, 'enqueue' ) );
		get_current_screen()?->add_help_tab(
			array(
				'id'      => 'copydesk-board',
				'title'   => __( 'Overview', 'copydesk' ),
				'content' => '<p>' . implode( '</p><p>', array_map( 'esc_html', self::help() ) ) . '</p>',
			)
		);
	}

	/** The first screen's cards come with the page, which therefore needs no further request. */
	public function enqueue(): void {
		// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- Only chooses what to show.
		$filters = $this->board_filter_reader->from( wp_unslash( $_GET ) );
		if ( $filters ) {
			Assets::enqueue(
				'board',
				array(
					'boards'        => array_map( self::describe( ... ), $this->boards->all() ),
					'snapshot'      => $this->board_snapshot->of( $filters ),
					'maxNoteLength' => Intent::MAX_NOTE_LENGTH,
					'timeZone'      => preg_replace(
						array( '/^\+00:00$/', '/^(?=[+-])/', '/_/' ),
						array( 'UTC', 'UTC', ' ' ),
						wp_timezone_string()
					),
					'tomorrow'      => current_datetime()->modify( '+1 day' )->format( 'Y-m-d\T09:00' ),
				)
			);
		}
	}

	public static function render(): void {
		printf(
			'<div class="wrap"><h1>%s</h1><hr class="wp-header-end"><div class="notice notice-error hide-if-js">'
			. '<p>%s</p></div><div id="copydesk-board"></div></div>',
			esc_html__( 'Board', 'copydesk' ),
			esc_html__( 'The board needs JavaScript. Turn it on in your browser, or use the list of posts.', 'copydesk' )
		);
	}

	/**
	 * @return array<string, mixed>
	 */
	private static function describe( Board $board ): array {
		$type = static fn ( string $name ): array => array(
			'value'    => $name,
			'label'    => PlainText::post_type( $name ),
			'singular' => PlainText::text( get_post_type_object( $name )->labels->singular_name ?? $name ),
		);
		return array(
			'key'           => $board->key,
			'name'          => $board->name,
			'url'           => self::url( array( 'workflow' => $board->key ) ),
			'types'         => array_map( $type, $board->types ),
			'hasCategories' => $board->has_categories(),
		);
	}

	/**
	 * @return list<string>
	 */
	private static function help(): array {
		return array(
			__( 'Each column is a step of the workflow. Its head shows how many posts stand there, and the median time that posts spent there over the last 30 days.', 'copydesk' ),
			__( 'Drag a card to move it, or use its menu. On a touch screen, hold the card for a moment first. Dropping a card on Scheduled asks for a date: the board never publishes at once.', 'copydesk' ),
			__( 'With the keyboard, go to a card’s handle. The arrow keys go from card to card. Space picks the card up, the arrow keys choose a column, Space drops it and Escape cancels.', 'copydesk' ),
			__( '“Waiting for me” shows the posts that are assigned to you or are yours to approve or publish, and those you are writing that have no assignee.', 'copydesk' ),
		);
	}
}
