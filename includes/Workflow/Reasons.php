<?php

namespace Copydesk\Workflow;

/**
 * The wording of the rules' blockers. One with `waiting_for` can be cleared only by somebody else.
 *
 * @internal
 */
final class Reasons {
	public static function not_a_step(): Blocker {
		return new Blocker(
			'not_a_step',
			__( 'That status is not a step of this post’s workflow. Choose one of its steps.', 'copydesk' )
		);
	}

	public static function too_early( Step $next, Step $last ): Blocker {
		return new Blocker(
			'too_early',
			sprintf(
				/* translators: 1: The workflow's last status. 2: The next status. */
				__( 'Publish Guard lets a post go live only from %1$s. Move it to %2$s next.', 'copydesk' ),
				$last->status->label,
				$next->status->label
			)
		);
	}

	public static function out_of_order( Step $next ): Blocker {
		return new Blocker(
			'out_of_order',
			sprintf(
				/* translators: %s: The next status. */
				__( 'Publish Guard moves a post one step at a time. Move it to %s next.', 'copydesk' ),
				$next->status->label
			)
		);
	}

	public static function cannot_edit(): Blocker {
		return new Blocker(
			'cannot_edit',
			__( 'You cannot edit this post, so you cannot move it. Ask an editor.', 'copydesk' )
		);
	}

	public static function cannot_publish(): Blocker {
		return new Blocker(
			'cannot_publish',
			__( 'You cannot publish this post. An editor will take it from here.', 'copydesk' ),
			/* translators: Completes "Waiting for %s". */
			array( 'waiting_for' => __( 'an editor', 'copydesk' ) )
		);
	}

	public static function cannot_send_back(): Blocker {
		return new Blocker(
			'cannot_send_back',
			__( 'Only an editor, or an approver of this step, can send a post back. Ask one of them.', 'copydesk' )
		);
	}

	public static function cannot_undo(): Blocker {
		return new Blocker(
			'cannot_undo',
			__( 'Only your own latest move can be undone, and only for five minutes. Move the post in the usual way.', 'copydesk' )
		);
	}

	public static function cannot_skip(): Blocker {
		return new Blocker(
			'cannot_skip',
			__( 'Your role cannot skip steps. Move the post one step at a time.', 'copydesk' )
		);
	}

	public static function skip_needs_reason(): Blocker {
		return new Blocker( 'reason_required', __( 'Give a reason for skipping steps.', 'copydesk' ) );
	}

	public static function send_back_needs_reason( Step $step ): Blocker {
		return new Blocker(
			'reason_required',
			sprintf(
				/* translators: %s: A status. */
				__( 'Give a reason for sending this post back from %s. You can do that in the editor or on the board.', 'copydesk' ),
				$step->status->label
			)
		);
	}

	public static function needs_approval( Step $step, string $approvers ): Blocker {
		return new Blocker(
			'needs_approval',
			sprintf(
				/* translators: 1: A status. 2: Names of roles and users. */
				__( '%1$s needs the approval of %2$s. Ask them to move it on.', 'copydesk' ),
				$step->status->label,
				$approvers
			),
			array( 'waiting_for' => $approvers )
		);
	}

	public static function not_approver( Step $step, string $approvers ): Blocker {
		return new Blocker(
			'needs_approval',
			sprintf(
				/* translators: 1: A status. 2: Names of roles and users. */
				__( '%1$s takes approvals only from %2$s, in person.', 'copydesk' ),
				$step->status->label,
				$approvers
			),
			array( 'waiting_for' => $approvers )
		);
	}

	/**
	 * @param string $approvers Those who have yet to approve.
	 */
	public static function more_approvals( Tally $tally, string $approvers ): Blocker {
		return new Blocker(
			'more_approvals',
			sprintf(
				/* translators: 1: A status. 2: A number of approvals. 3: A smaller number. 4: Names of roles and users. */
				_n(
					'%1$s needs %2$s approval and has %3$s. It is waiting for %4$s.',
					'%1$s needs %2$s approvals and has %3$s. It is waiting for %4$s.',
					$tally->step->approvals_needed,
					'copydesk'
				),
				$tally->step->status->label,
				number_format_i18n( $tally->step->approvals_needed ),
				number_format_i18n( count( $tally->approved ) ),
				$approvers
			),
			array( 'waiting_for' => $approvers ) + self::counts( $tally )
		);
	}

	/**
	 * A step that the post has passed is short of approvals.
	 *
	 * @param bool $can_renew Whether the person who reads this can give one.
	 */
	public static function approval_lapsed( Tally $tally, string $approvers, bool $can_renew ): Blocker {
		if ( array() === $tally->outdated && array() !== $tally->approved ) {
			return self::more_approvals( $tally, $approvers );
		}
		$problem = array() === $tally->outdated
			/* translators: %s: A status. */
			? __( 'This post no longer has its approval at %s.', 'copydesk' )
			/* translators: %s: A status. */
			: __( 'The text or date has changed since this post was approved at %s.', 'copydesk' );
		$advice = $can_renew
			? __( 'Read it and approve it again.', 'copydesk' )
			/* translators: %s: Names of roles and users. */
			: sprintf( __( 'Ask %s to approve it again.', 'copydesk' ), $approvers );
		return new Blocker(
			'approval_outdated',
			sprintf( $problem, $tally->step->status->label ) . " $advice",
			( $can_renew ? array() : array( 'waiting_for' => $approvers ) ) + self::counts( $tally )
		);
	}

	public static function text_changed(): Blocker {
		return new Blocker(
			'text_changed',
			__( 'The text has changed since you saw it. Read the changes, then try again.', 'copydesk' )
		);
	}

	public static function note_too_long( int $limit ): Blocker {
		return new Blocker(
			'note_too_long',
			/* translators: %s: A number of characters. */
			sprintf( __( 'Shorten the note to at most %s characters.', 'copydesk' ), number_format_i18n( $limit ) )
		);
	}

	public static function own_post( Step $step ): Blocker {
		return new Blocker(
			'own_post',
			sprintf(
				/* translators: %s: A status. */
				__( 'Authors cannot move their own post on from %s. Ask a colleague to review it.', 'copydesk' ),
				$step->status->label
			),
			/* translators: Completes "Waiting for %s". */
			array( 'waiting_for' => __( 'a colleague', 'copydesk' ) )
		);
	}

	public static function conflict( string $label ): Blocker {
		return new Blocker(
			'conflict',
			/* translators: %s: A status. */
			sprintf( __( 'This post is now at %s. Someone moved it in the meantime.', 'copydesk' ), $label )
		);
	}

	/**
	 * @return array{step: string, needed: int, count: int}
	 */
	private static function counts( Tally $tally ): array {
		return array(
			'step'   => $tally->step->status->slug,
			'needed' => $tally->step->approvals_needed,
			'count'  => count( $tally->approved ),
		);
	}
}
