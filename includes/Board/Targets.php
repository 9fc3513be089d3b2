<?php

namespace Copydesk\Board;

use Copydesk\Moves\Check;
use Copydesk\Moves\RecentMoves;
use Copydesk\Moves\State;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Reasons;
use WP_Post;

/**
 * The columns that a card could go to, each with its blockers. Asked for when the card is picked up.
 *
 * @phpstan-import-type Option from State
 *
 * @internal
 */
final class Targets {
	/**
	 * @return array{moves: list<Option>, undo: string|null, date: string|null}
	 */
	public static function of( WP_Post $post ): array {
		$stay  = new Move( $post->ID, $post->post_type, $post->post_status, $post->post_status, get_current_user_id(), 'rest' );
		$moves = 'future' === $post->post_status ? self::unscheduling( $stay ) : State::moves( $post );
		$undo  = null;
		foreach ( $moves as $index => $move ) {
			if ( 'live' === $move['direction'] ) {
				// The board never publishes. Its last column schedules.
				$moves[ $index ] = self::option( $stay->with( to: 'future' ), 'live' );
			} elseif ( RecentMoves::is_undone_by( $stay->with( to: $move['to'] ) ) ) {
				$undo = $move['to'];
			}
		}
		return array(
			'moves' => $moves,
			'undo'  => $undo,
			'date'  => get_post_timestamp( $post ) > time() ? str_replace( ' ', 'T', $post->post_date ) : null,
		);
	}

	/**
	 * @return list<Option>
	 */
	private static function unscheduling( Move $stay ): array {
		// The rules leave live posts to WordPress, which asks only that the user may edit them.
		$refusals = Check::actor( $stay )->can_edit ? array() : array( Reasons::cannot_edit() );
		return array_map(
			static fn ( string $slug ): array => self::option( $stay->with( to: $slug ), 'back', $refusals ),
			Workflows::for_type( $stay->post_type )?->slugs() ?? array()
		);
	}

	/**
	 * @param 'back'|'live'  $direction
	 * @param list<Blocker> $refusals
	 * @return Option
	 */
	private static function option( Move $move, string $direction, array $refusals = array() ): array {
		$blockers = array_merge( $refusals, Check::blockers( $move ) );
		$others   = array_filter( $blockers, static fn ( Blocker $blocker ): bool => 'reason_required' !== $blocker->code );
		return array(
			'to'         => $move->to,
			'label'      => Statuses::label( $move->to ),
			'direction'  => $direction,
			'needs_note' => count( $others ) < count( $blockers ),
			'blockers'   => array_values( array_map( static fn ( Blocker $blocker ): array => $blocker->jsonSerialize(), $others ) ),
		);
	}
}
