<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Mover;
use Copydesk\Platform\PlainText;
use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;

/**
 * Says why a save did not get its move, in the manner of the route that it came by.
 *
 * @internal
 */
final class Refusals {
	public function __construct(
		private readonly AdminNotices $admin_notices,
		private readonly CliAdapter $cli_adapter,
		private readonly CustomizerAdapter $customizer_adapter,
		private readonly Mover $mover,
		private readonly Statuses $statuses,
	) {}

	/**
	 * @param list<Blocker> $blockers
	 */
	public function report( Move $move, array $blockers ): void {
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
			'quick-edit' => $this->stop( $move, $why ),
			'bulk-edit' => do_action( 'copydesk_internal_bulk_edit_refused', $move->post_id, $why ),
			'xmlrpc' => do_action( 'copydesk_internal_xmlrpc_refused', $this->summary( $move ) . " $why" ),
			'customizer' => $this->customizer_adapter->refused( $move->post_id, $this->summary( $move ) . " $why" ),
			'email' => EmailAdapter::refused( $this->summary( $move ) . " $why" ),
			'cli' => $this->cli_adapter->refused( $this->summary( $move ) . " $why" ),
			// The user's next admin screen is the only place that a plugin's call leaves us.
			default => $this->admin_notices->add( 'warning', $this->summary( $move ), $reasons ),
		};
	}

	/** Quick Edit shows the text under its form, which stays open with what was typed. */
	private function stop( Move $move, string $why ): void {
		$this->mover->abandon( $move->post_id );
		wp_die( esc_html( $why ) );
	}

	private function summary( Move $move ): string {
		return sprintf(
			/* translators: 1: A post's title. 2: A status. */
			__( '“%1$s” was saved, but not moved to %2$s.', 'copydesk' ),
			PlainText::title( $move->changes['post_title'] ?? ( get_post( $move->post_id )->post_title ?? '' ) ),
			$this->statuses->label( $move->to )
		);
	}
}
