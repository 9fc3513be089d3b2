<?php

namespace Copydesk\Screens\Board;

use Copydesk\Features\History\HistoryTable;
use Copydesk\Settings\Workflows;
use WP_Post;

/**
 * A value that changes whenever a card may have, for open screens to compare through Heartbeat.
 *
 * @internal
 */
final class BoardPulse {
	private const OPTION = 'copydesk_board_pulse';

	public function __construct( private readonly Boards $boards, private readonly Workflows $workflows ) {}

	/** One query, of two index look-ups. Moves and new posts show in the history, so they need no write here. */
	public function read(): string {
		global $wpdb;
		$row = $wpdb->get_row(
			$wpdb->prepare(
				"SELECT ( SELECT MAX(id) FROM %i ) AS moved,
					( SELECT option_value FROM $wpdb->options WHERE option_name = %s ) AS touched",
				HistoryTable::name(),
				self::OPTION
			),
			ARRAY_N
		);
		// At midnight, posts become overdue and plans slip.
		return wp_hash( implode( ' ', $row ?? array() ) . current_time( ' Y-m-d' ) );
	}

	/** For what changes a card without moving it. */
	public function touch(): void {
		update_option( self::OPTION, wp_generate_uuid4(), false );
	}

	/** A new date puts the post on another day of the calendar. */
	public function on_redated( WP_Post $post ): void {
		if ( $this->workflows->covers( $post->post_type ) ) {
			$this->touch();
		}
	}

	/**
	 * @param array<string, mixed> $response
	 * @return array<string, mixed>
	 */
	public function answer( array $response ): array {
		return array() === $this->boards->all() ? $response : $response + array( 'copydesk_pulse' => $this->read() );
	}
}
