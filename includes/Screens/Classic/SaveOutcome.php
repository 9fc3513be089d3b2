<?php

namespace Copydesk\Screens\Classic;

use Copydesk\Guard\AdminNotices;
use Copydesk\Moves\PostState;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;

/**
 * Tells the user what their save did. Core goes by the button that was pressed, and would say
 * "Post published" after a refusal.
 *
 * @internal
 */
final class SaveOutcome {
	/** Core's numbers for its messages. */
	private const UPDATED       = 1;
	private const DRAFT_UPDATED = 10;
	private const WENT_LIVE     = array(
		'publish' => 6,
		'future'  => 9,
	);

	/** @var array<int, Move|false> By post ID: its move, or false for a refusal. */
	private array $results = array();

	/** @var array<string, true> By button. */
	private array $used_notes = array();

	public function __construct(
		private readonly AdminNotices $admin_notices,
		private readonly PostState $post_state,
		private readonly Statuses $statuses,
		private readonly Workflows $workflows,
	) {}

	public function watch(): void {
		$this->results    = array();
		$this->used_notes = array();
		add_action( 'copydesk_moved', fn ( Move $move ) => $this->record( $move, $move ) );
		add_action( 'copydesk_move_refused', fn ( Move $move ) => $this->record( $move, false ) );
		add_filter( 'redirect_post_location', array( $this, 'redirect' ), 10, 2 );
	}

	public function redirect( mixed $location, mixed $post_id ): mixed {
		$post = get_post( (int) $post_id );
		if ( null === $post || ! is_string( $location ) || ! $this->workflows->covers( $post->post_type ) ) {
			return $location;
		}
		$result = $this->results[ $post->ID ] ?? null;
		if ( ! $result ) {
			$this->keep_notes( $post->ID );
		}

		// A change is published or scheduled without leaving its step, and its own notice says so.
		if ( $result && Statuses::is_live( $result->to ) && ! Statuses::is_live( $post->post_status ) ) {
			return remove_query_arg( 'message', $location );
		}

		// The post may have reached a step where only its approvers may edit it.
		$can_stay = current_user_can( 'edit_post', $post->ID );
		if ( $result && ( ! $can_stay || null !== $this->post_state->next( $post ) ) ) {
			$this->admin_notices->add(
				'success',
				/* translators: %s: A status. */
				sprintf( __( 'Saved, and moved to %s.', 'copydesk' ), $this->statuses->label( $post->post_status ) )
			);
		}
		if ( ! $can_stay ) {
			return add_query_arg( 'post_type', $post->post_type, admin_url( 'edit.php' ) );
		}

		$is_at_step = null !== $this->post_state->next( $post );
		if ( false === $result || ( $result && $is_at_step ) ) {
			return remove_query_arg( 'message', $location );
		}
		if ( $result && ! Statuses::is_live( $result->from ) ) {
			return add_query_arg( 'message', self::WENT_LIVE[ $post->post_status ] ?? self::UPDATED, $location );
		}
		// Core would say "Post updated" as if it were live, or "Post submitted" each time.
		return $is_at_step && preg_match( '/[?&]message=[168](&|$)/', $location )
			? add_query_arg( 'message', self::DRAFT_UPDATED, $location )
			: $location;
	}

	/**
	 * The notes that were typed before a save that made no move, by button.
	 *
	 * @return array<string, string>
	 */
	public function take_notes( int $post_id ): array {
		$notes = get_transient( self::key( $post_id ) );
		if ( ! is_array( $notes ) ) {
			return array();
		}
		delete_transient( self::key( $post_id ) );
		return $notes;
	}

	/** Keeps a note that has been used from coming back with the form. */
	public function drop_note( string $button ): void {
		$this->used_notes[ $button ] = true;
	}

	private function record( Move $move, Move|false $result ): void {
		if ( 'classic' === $move->route ) {
			$this->results[ $move->post_id ] = $result;
		}
	}

	private function keep_notes( int $post_id ): void {
		$notes = array_filter(
			// phpcs:ignore WordPress.Security -- Core has checked the nonce, and the notes are escaped where shown.
			(array) wp_unslash( $_POST['copydesk']['note'] ?? array() ),
			static fn ( mixed $note ): bool => is_string( $note ) && '' !== $note
		);
		$notes = array_diff_key( $notes, $this->used_notes );
		if ( array() !== $notes ) {
			set_transient( self::key( $post_id ), $notes, HOUR_IN_SECONDS );
		}
	}

	private static function key( int $post_id ): string {
		return "copydesk_notes_{$post_id}_" . get_current_user_id();
	}
}
