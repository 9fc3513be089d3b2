<?php

namespace Copydesk\Guard;

use Copydesk\Lists\BulkEdit;
use Copydesk\Moves\Mover;
use Copydesk\Settings\Statuses;
use Copydesk\Support\Plain;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;

/**
 * Says why a save did not get its move, in the manner of the route that it came by.
 *
 * @internal
 */
final class Refusal {
	/**
	 * @param list<Blocker> $blockers
	 */
	public static function report( Move $move, array $blockers ): void {
		/**
		 * Fires when a save is refused the move that it asked for, on routes that cannot return an error.
		 *
		 * @param Move      $move     The refused move.
		 * @param Blocker[] $blockers Why it was refused.
		 */
		do_action( 'copydesk_move_refused', $move, $blockers );

		$reasons = array_column( $blockers, 'message' );
		$why     = implode( ' ', $reasons );
		match ( $move->route ) {
			'quick-edit' => self::stop( $move, $why ),
			'bulk-edit' => BulkEdit::refused( $move->post_id, $why ),
			'xmlrpc' => XmlRpc::refused( self::summary( $move ) . " $why" ),
			'customizer' => Customizer::refused( $move->post_id, self::summary( $move ) . " $why" ),
			'email' => Email::refused( self::summary( $move ) . " $why" ),
			'cli' => Cli::refused( self::summary( $move ) . " $why" ),
			// The user's next admin screen is the only place that a plugin's call leaves us.
			default => Notices::add( 'warning', self::summary( $move ), $reasons ),
		};
	}

	/** Quick Edit shows the text under its form, which stays open with what was typed. */
	private static function stop( Move $move, string $why ): void {
		Mover::abandon( $move->post_id );
		wp_die( esc_html( $why ) );
	}

	private static function summary( Move $move ): string {
		return sprintf(
			/* translators: 1: A post's title. 2: A status. */
			__( '“%1$s” was saved, but not moved to %2$s.', 'copydesk' ),
			Plain::title( $move->changes['post_title'] ?? ( get_post( $move->post_id )->post_title ?? '' ) ),
			Statuses::label( $move->to )
		);
	}
}
