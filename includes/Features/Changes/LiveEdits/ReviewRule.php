<?php

namespace Copydesk\Features\Changes\LiveEdits;

use Copydesk\Features\Changes\Changes;
use Copydesk\Guard\AdminNotices;
use Copydesk\Moves\MoveCheck;
use Copydesk\Platform\Users;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Reasons;

/**
 * Who must propose a change, and who may make a hidden post public again.
 *
 * @internal
 */
final class ReviewRule {
	public function __construct(
		private readonly AdminNotices $admin_notices,
		private readonly MoveCheck $move_check,
		private readonly Workflows $workflows,
	) {}

	/** Whether the user's edits to live posts of this type need review. Code with no user is left alone. */
	public function binds( int $user_id, string $post_type ): bool {
		$workflow = $user_id ? $this->workflows->for_type( $post_type ) : null;
		if ( ! $workflow?->review_live_edits ) {
			return false;
		}
		$user = Users::get( $user_id );
		return array() === array_intersect( $user ? $user->roles : array(), $workflow->live_edit_roles );
	}

	/** Whether readers have a post in this status, or will on its date. */
	public static function is_public( string $status ): bool {
		return Statuses::is_live( $status )
			&& ( 'future' === $status || ! empty( get_post_status_object( $status )->public ) );
	}

	/** Whether going from one live status to another takes the post from its readers, which is never blocked. */
	public static function takes_down( string $from, string $to ): bool {
		return ! Statuses::is_live( $to ) || ( self::is_public( $from ) && ! self::is_public( $to ) );
	}

	public static function edit_blocker( ?int $change_id ): Blocker {
		return new Blocker(
			'needs_review',
			__( 'Edits to a live post need review. Propose a change instead.', 'copydesk' ),
			array( 'change' => $change_id )
		);
	}

	/**
	 * A post can be edited while it is hidden, so showing it again is no way round the review.
	 *
	 * @param list<Blocker> $blockers
	 * @return list<Blocker>
	 */
	public function add_blockers( array $blockers, Move $move, string $origin ): array {
		$was_hidden = Statuses::is_live( $origin ) ? ! self::is_public( $move->from ) : $move->undo;
		if ( ! $was_hidden || ! self::is_public( $move->to ) || ! $this->binds( $move->user_id, $move->post_type ) ) {
			return $blockers;
		}
		if ( $move->skip && $this->move_check->actor( $move )->can_skip ) {
			return '' === $move->note ? array( ...$blockers, Reasons::skip_needs_reason() ) : $blockers;
		}
		return array(
			...$blockers,
			new Blocker(
				'needs_review',
				__( 'This post needs review before it is public again. Make it a draft, and move it through the workflow.', 'copydesk' )
			),
		);
	}

	/** The trash's Undo would be refused, and leave the post there. It comes back as a draft. */
	public function restored_status( mixed $status, mixed $post_id ): mixed {
		if (
			! is_string( $status )
			|| ! self::is_public( $status )
			|| ! $this->binds( get_current_user_id(), (string) get_post_type( (int) $post_id ) )
		) {
			return $status;
		}
		$this->admin_notices->add(
			'warning',
			__( 'A restored post needs review before it is public again, so it came back unpublished.', 'copydesk' )
		);
		return 'draft';
	}
}
