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

		$this->tell( $move->route, $move->post_id, $this->summary( $move ), array_column( $blockers, 'message' ) );
	}

	/**
	 * Tells whoever made a save what became of it.
	 *
	 * @param string       $summary Plain text.
	 * @param list<string> $reasons Where the post is named already, these are shown alone.
	 */
	public function tell( string $route, int $post_id, string $summary, array $reasons = array() ): void {
		$why = array() === $reasons ? $summary : implode( ' ', $reasons );
		$all = implode( ' ', array( $summary, ...$reasons ) );
		match ( $route ) {
			// RestSave answers with the save's error.
			'rest' => null,
			'quick-edit' => $this->stop( $post_id, $why ),
			'bulk-edit' => do_action( 'copydesk_internal_bulk_edit_refused', $post_id, $why ),
			'xmlrpc' => do_action( 'copydesk_internal_xmlrpc_refused', $all ),
			'customizer' => $this->customizer_adapter->refused( $post_id, $all ),
			'email' => EmailAdapter::refused( $all ),
			'cli' => $this->cli_adapter->refused( $all ),
			// The user's next admin screen is the only place that a plugin's call leaves us.
			default => $this->admin_notices->add( 'warning', $summary, $reasons ),
		};
	}

	/** Quick Edit shows the text under its form, which stays open with what was typed. */
	private function stop( int $post_id, string $why ): void {
		$this->mover->abandon( $post_id );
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
