<?php

namespace Copydesk\Screens\Board;

use Copydesk\Moves\Mover;
use Copydesk\Moves\PostState;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Signoff\LooseEdits;
use Copydesk\Workflow\Move;
use DateTimeImmutable;
use WP_Error;
use WP_Post;

/**
 * Dates a post and moves it to Scheduled. It never publishes.
 *
 * @internal
 */
final class PostScheduler {
	/** WordPress publishes at once whatever is scheduled for less than a minute ahead. */
	public const MARGIN = 2 * MINUTE_IN_SECONDS;

	public function __construct(
		private readonly LooseEdits $loose_edits,
		private readonly Mover $mover,
		private readonly PostState $post_state,
		private readonly RowUpdate $row_update,
	) {}

	/**
	 * @param string $date `Y-m-d\TH:i`, in the site's time zone.
	 */
	public function schedule( WP_Post $post, string $date, Intent $intent ): Move|WP_Error {
		$when = self::parse( $date );
		if ( $when instanceof WP_Error ) {
			return $when;
		}
		$gmt = gmdate( 'Y-m-d H:i:s', $when->getTimestamp() );
		// Judged with its new date, as bringing one forward can outdate approvals.
		$dated = new Intent(
			'rest',
			$intent->from,
			$intent->note,
			changes: array( 'post_date_gmt' => $gmt ),
			seen: $intent->seen
		);
		// This takes the post's lock, so that the date is written only for a move that is allowed.
		$cleared = $this->mover->clear( $post->ID, $post->post_type, 'future', $dated );
		if ( $cleared instanceof WP_Error ) {
			return $cleared;
		}
		$post = get_post( $post->ID ) ?? $post;
		if ( null === $this->post_state->next( $post ) ) {
			$this->mover->abandon( $post->ID );
			return new WP_Error(
				'copydesk_no_move',
				__( 'Only a post that is still in its workflow can be scheduled here. Change its date in the editor.', 'copydesk' ),
				array( 'status' => 400 )
			);
		}
		if ( ! $this->redate( $post, $when->format( 'Y-m-d H:i:s' ), $gmt ) ) {
			$this->mover->abandon( $post->ID );
			return new WP_Error(
				'copydesk_not_saved',
				__( 'The date could not be saved, so the post was not scheduled. Try again.', 'copydesk' ),
				array( 'status' => 500 )
			);
		}

		$move = $this->mover->move( $post->ID, 'future', $intent );
		if ( $move instanceof WP_Error ) {
			$this->redate( $post, $post->post_date, $post->post_date_gmt );
		}
		return $move;
	}

	private static function parse( string $date ): DateTimeImmutable|WP_Error {
		$when = preg_match( '/^\d{4}-\d\d-\d\dT\d\d:\d\d$/D', $date )
			? DateTimeImmutable::createFromFormat( '!Y-m-d\TH:i', $date, wp_timezone() )
			: false;
		// PHP would read 31 February as a day in March.
		if ( false === $when || $when->format( 'Y-m-d\TH:i' ) !== $date ) {
			return new WP_Error(
				'copydesk_invalid_date',
				__( 'There is no such date and time in the site’s time zone. Choose another.', 'copydesk' ),
				array( 'status' => 400 )
			);
		}
		if ( $when->getTimestamp() < time() + self::MARGIN ) {
			return new WP_Error(
				'copydesk_date_too_soon',
				__( 'Choose a time at least two minutes from now. To publish at once, open the post in the editor.', 'copydesk' ),
				array( 'status' => 400 )
			);
		}
		return $when;
	}

	/** Not through wp_update_post(): the move that follows is the save, and fires its hooks once. */
	private function redate( WP_Post $post, string $local, string $gmt ): bool {
		$earlier  = (string) get_post_field( 'post_date_gmt', $post->ID, 'raw' );
		$is_saved = $this->row_update->set_date_quietly( $post, $local, $gmt );
		$this->loose_edits->redated( $post->ID, $earlier );
		return $is_saved;
	}
}
