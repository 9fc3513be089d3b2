<?php

namespace Copydesk\Features\Notifications\Email;

use Copydesk\Features\Discussion\Followers;
use Copydesk\Features\Notifications\Activity;
use Copydesk\Features\Notifications\MoveNotice;
use Copydesk\Moves\Approvals\PostAuthors;
use Copydesk\Platform\Misuse;
use Copydesk\Workflow\Move;
use Generator;

/**
 * Whom each of a batch's notices concerns. What they may read is checked when their email is sent.
 *
 * @internal
 */
final class EmailRecipients {
	/**
	 * @param array<int, MoveNotice> $moves
	 * @param array<int, Activity>   $activities
	 */
	public function __construct(
		private readonly PostAuthors $authors,
		private readonly Followers $followers,
		private readonly Turns $turns,
		private readonly array $moves,
		private readonly array $activities,
	) {}

	/**
	 * @return Generator<int, list<int>> User IDs by row ID.
	 */
	public function of_moves(): Generator {
		$latest = array_flip( array_map( static fn ( MoveNotice $notice ): int => $notice->post->ID, $this->moves ) );
		$held   = array_filter(
			$this->activities,
			static fn ( Activity $each ): bool => Activity::HELD === $each->type()
		);
		$held   = array_column( array_column( $held, 'post' ), 'ID' );
		foreach ( $this->moves as $id => $notice ) {
			$post = $notice->post;
			// The message that a change is on hold says more, to the same people.
			if ( 'future' === $notice->move->from && in_array( $post->ID, $held, true ) ) {
				continue;
			}
			$is_turn = $id === $latest[ $post->ID ] && $notice->is_current() && 'live' !== $notice->kind;
			$users   = $is_turn ? $this->turns->of( $post ) : array();
			if ( $notice->concerns_author() ) {
				// Once a change is applied, the post is the live one, whose authors hear of it too.
				$users = array_merge(
					$users,
					$notice->live_id ? array( $notice->author_id ) : array(),
					$this->authors->of( $post ),
					$this->followers->joined( $post->ID )
				);
			}
			$users = self::filter(
				self::tidy( array_merge( $users, $notice->concerned ), $notice->move ),
				$notice->move
			);
			yield $id => $users;
		}
	}

	/**
	 * @return Generator<int, list<int>> User IDs by row ID.
	 */
	public function of_activities(): Generator {
		// By each post that moved, those who are told that it is no longer scheduled.
		$told = array();
		foreach ( $this->moves as $notice ) {
			$told[ $notice->post->ID ] = array_merge( $told[ $notice->post->ID ] ?? array(), $notice->concerned );
		}
		foreach ( $this->activities as $id => $activity ) {
			$post = $activity->post;
			// Where a move came with it, the move's email tells whoever is next.
			$has_moved = $activity->is_part_of_move() || isset( $told[ $post->ID ] );
			$users     = match ( $activity->type() ) {
				Activity::COMMENTED => array_merge( $activity->people, $this->followers->of( $post ) ),
				Activity::MENTIONED => $activity->people,
				Activity::APPROVED => $has_moved ? array() : $this->followers->of( $post ),
				Activity::OUTDATED => array_diff( $activity->people, $told[ $post->ID ] ?? array() ),
				Activity::PROPOSED => $has_moved ? array() : $this->turns->of( $post ),
				Activity::HELD => array_merge(
					$activity->people,
					$this->authors->of( $post ),
					$this->turns->of( $post )
				),
				default => array(),
			};
			// Bringing a date forward can outdate one's own approval, and an edit can put one's own change on hold.
			$actor = in_array( $activity->type(), array( Activity::OUTDATED, Activity::HELD ), true )
				? 0
				: $activity->user_id;
			yield $id => array_values( array_diff( array_unique( $users ), array( 0, $actor ) ) );
		}
	}

	/**
	 * @param list<int> $users
	 * @return list<int>
	 */
	private static function filter( array $users, Move $move ): array {
		/**
		 * Filters who is emailed about a move.
		 *
		 * Whatever it returns, no email goes to the mover, to someone who has opted out, or to someone
		 * who may not read the post and is not its assignee.
		 *
		 * @param int[] $users User IDs.
		 * @param Move  $move  The move that was made.
		 */
		$filtered = apply_filters( 'copydesk_email_recipients', $users, $move );
		if ( $filtered === $users ) {
			return $users;
		}
		if ( ! is_array( $filtered ) || array_filter( $filtered, 'is_numeric' ) !== $filtered ) {
			Misuse::report(
				'copydesk_email_recipients',
				__( 'Return an array of user IDs. The unfiltered ones were used.', 'copydesk' )
			);
			return $users;
		}
		return self::tidy(
			array_filter( array_map( 'intval', $filtered ), static fn ( int $id ): bool => $id > 0 ),
			$move
		);
	}

	/**
	 * Each person once. Not the mover, unless their edit returned a scheduled post, which they did not ask for.
	 *
	 * @param array<int> $users
	 * @return list<int>
	 */
	private static function tidy( array $users, Move $move ): array {
		$set = array_flip( $users );
		unset( $set[0], $set[ $move->returned ? 0 : $move->user_id ] );
		return array_keys( $set );
	}
}
