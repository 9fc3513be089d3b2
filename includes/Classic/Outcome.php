<?php

namespace Copydesk\Classic;

use Copydesk\Guard\Notices;
use Copydesk\Moves\State;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;

/**
 * Tells the user what their save did. Core goes by the button that was pressed, and would say
 * "Post published" after a refusal.
 *
 * @internal
 */
final class Outcome {
	/** Core's numbers for its messages. */
	private const UPDATED       = 1;
	private const DRAFT_UPDATED = 10;
	private const WENT_LIVE     = array(
		'publish' => 6,
		'future'  => 9,
	);

	/** @var array<int, Move|false> By post ID: its move, or false for a refusal. */
	private array $results = array();

	public static function watch(): void {
		$outcome = new self();
		add_action( 'copydesk_moved', static fn ( Move $move ) => $outcome->record( $move, $move ) );
		add_action( 'copydesk_move_refused', static fn ( Move $move ) => $outcome->record( $move, false ) );
		add_filter( 'redirect_post_location', array( $outcome, 'redirect' ), 10, 2 );
	}

	public function redirect( mixed $location, mixed $post_id ): mixed {
		$post = get_post( (int) $post_id );
		if ( null === $post || ! is_string( $location ) || ! Workflows::covers( $post->post_type ) ) {
			return $location;
		}
		$result = $this->results[ $post->ID ] ?? null;
		if ( ! $result ) {
			self::keep_notes( $post->ID );
		}

		// The post may have reached a step where only its approvers may edit it.
		$can_stay = current_user_can( 'edit_post', $post->ID );
		if ( $result && ( ! $can_stay || null !== State::next( $post ) ) ) {
			/* translators: %s: A status. */
			Notices::add( 'success', sprintf( __( 'Saved, and moved to %s.', 'copydesk' ), Statuses::label( $post->post_status ) ) );
		}
		if ( ! $can_stay ) {
			return add_query_arg( 'post_type', $post->post_type, admin_url( 'edit.php' ) );
		}

		$is_at_step = null !== State::next( $post );
		if ( false === $result || ( $result && $is_at_step ) ) {
			return remove_query_arg( 'message', $location );
		}
		if ( $result && ! Statuses::is_live( $result->from ) ) {
			return add_query_arg( 'message', self::WENT_LIVE[ $post->post_status ] ?? self::UPDATED, $location );
		}
		// Core would say "Post updated" as if it were live, or "Post submitted" each time.
		return $is_at_step && preg_match( '/[?&]message=[168](&|$)/', $location ) ? add_query_arg( 'message', self::DRAFT_UPDATED, $location ) : $location;
	}

	/**
	 * The notes that were typed before a save that made no move, by button.
	 *
	 * @return array<string, string>
	 */
	public static function take_notes( int $post_id ): array {
		$notes = get_transient( self::key( $post_id ) );
		if ( ! is_array( $notes ) ) {
			return array();
		}
		delete_transient( self::key( $post_id ) );
		return $notes;
	}

	private function record( Move $move, Move|false $result ): void {
		if ( 'classic' === $move->route ) {
			$this->results[ $move->post_id ] = $result;
		}
	}

	private static function keep_notes( int $post_id ): void {
		// phpcs:ignore WordPress.Security -- Core has checked the nonce, and the notes are escaped where shown.
		$notes = array_filter( (array) wp_unslash( $_POST['copydesk']['note'] ?? array() ), static fn ( mixed $note ): bool => is_string( $note ) && '' !== $note );
		if ( array() !== $notes ) {
			set_transient( self::key( $post_id ), $notes, HOUR_IN_SECONDS );
		}
	}

	private static function key( int $post_id ): string {
		return "copydesk_notes_{$post_id}_" . get_current_user_id();
	}
}
