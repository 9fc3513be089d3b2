<?php

namespace Copydesk\Features\Notifications\Email;

use Copydesk\Features\Notifications\MoveNotice;
use Copydesk\Features\Notifications\Queue\OutboxJob;
use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Platform\Misuse;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Step;
use Generator;

/**
 * Queues one email for each person whom a batch of moves concerns. It handles IDs alone, as a role
 * may have thousands of users: what each may read is checked when their email is sent.
 *
 * @internal
 */
final class EmailRecipients {
	/** @var array<string, array<int>> */
	private array $members = array();

	public function __construct( private readonly Workflows $workflows ) {}

	/**
	 * @param array<int, MoveNotice> $notices
	 * @return Generator<OutboxJob>
	 */
	public function emails( OutboxJob $batch, array $notices ): Generator {
		$latest = array_flip( array_map( static fn ( MoveNotice $notice ): int => $notice->post->ID, $notices ) );
		$lists  = array();
		foreach ( $notices as $id => $notice ) {
			$users = $id === $latest[ $notice->post->ID ] && $notice->is_current()
				? $this->whose_turn( $notice )
				: array();
			if ( $notice->concerns_author() ) {
				$users[] = (int) $notice->post->post_author;
			}
			foreach ( self::filter( self::tidy( $users, $notice->move ), $notice->move ) as $user_id ) {
				$lists[ $user_id ] ??= '';
				$lists[ $user_id ]  .= "$id,";
			}
		}
		foreach ( $lists as $user_id => $list ) {
			yield $batch->email( 'moves', $user_id, $list );
		}
	}

	/**
	 * @return array<int>
	 */
	private function whose_turn( MoveNotice $notice ): array {
		$step = $this->workflows->for_type( $notice->post->post_type )?->step( $notice->move->to );
		if ( null === $step ) {
			return array();
		}
		$approvers = array_merge( $step->approver_users, $this->members( $step ) );
		if ( $step->not_author ) {
			$approvers = array_diff( $approvers, array( (int) $notice->post->post_author ) );
		}
		return array_merge(
			array( (int) get_post_meta( $notice->post->ID, EditorialFields::ASSIGNEE, true ) ),
			$approvers
		);
	}

	/**
	 * @return array<int>
	 */
	private function members( Step $step ): array {
		// Given no role, the query would match every user.
		$roles = array_filter( $step->approver_roles, wp_roles()->is_role( ... ) );
		$query = array(
			'role__in' => $roles,
			'fields'   => 'ID',
			'orderby'  => 'ID',
		);
		return $this->members[ implode( ',', $roles ) ] ??= array() === $roles
			? array()
			: array_map( 'intval', get_users( $query ) );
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
	 * Each person once, and never the mover.
	 *
	 * @param array<int> $users
	 * @return list<int>
	 */
	private static function tidy( array $users, Move $move ): array {
		$set = array_flip( $users );
		unset( $set[0], $set[ $move->user_id ] );
		return array_keys( $set );
	}
}
