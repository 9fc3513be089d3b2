<?php

namespace Copydesk\Workflow;

/**
 * Judges the move of an unpublished post.
 *
 * @internal
 */
final class Rules {
	private function __construct( private readonly Move $move, private readonly Situation $situation ) {}

	/**
	 * @return list<Blocker>
	 */
	public static function blockers( Move $move, Situation $situation ): array {
		return ( new self( $move, $situation ) )->judge();
	}

	/**
	 * @return list<Blocker>
	 */
	private function judge(): array {
		$workflow = $this->situation->workflow;
		$actor    = $this->situation->actor;
		// Going live is one past the last step, and a status that is no step is one before the first.
		$from = $workflow->position( $this->situation->origin ) ?? -1;
		$to   = $this->situation->goes_live ? count( $workflow->steps ) : $workflow->position( $this->move->to );

		if ( null === $to ) {
			return array( Reasons::not_a_step() );
		}
		if ( $this->situation->goes_live && ! $actor->can_publish ) {
			return array_merge(
				$this->move->skip ? $this->skip() : $this->forward( $from, $to ),
				array( Reasons::cannot_publish() )
			);
		}
		// Going back to where one came from is an undo in any case. Going forward again must be asked
		// for as one, or a send-back would open the guard to an ordinary save for five minutes.
		if ( $this->situation->undoable && ( $to < $from || ( $this->move->undo && $actor->in_person ) ) ) {
			return array();
		}
		if ( $this->move->undo ) {
			return array( Reasons::cannot_undo() );
		}
		if ( ! $actor->can_edit ) {
			return array( Reasons::cannot_edit() );
		}
		if ( $this->move->skip ) {
			return $this->skip();
		}
		return $to < $from ? $this->back( $workflow->steps[ $from ] ) : $this->forward( $from, $to );
	}

	/**
	 * @return list<Blocker>
	 */
	private function skip(): array {
		if ( ! $this->situation->actor->can_skip ) {
			return array( Reasons::cannot_skip() );
		}
		return '' === $this->move->note ? array( Reasons::skip_needs_reason() ) : array();
	}

	/**
	 * @return list<Blocker>
	 */
	private function back( Step $current ): array {
		if ( ! $this->situation->actor->can_edit_others && ! $this->situation->actor->approves( $current ) ) {
			return array( Reasons::cannot_send_back() );
		}
		return $current->has_approvers() && '' === $this->move->note
			? array( Reasons::send_back_needs_reason( $current ) )
			: array();
	}

	/**
	 * @return list<Blocker>
	 */
	private function forward( int $from, int $to ): array {
		$workflow = $this->situation->workflow;
		if ( $this->situation->guard && $to > $from + 1 ) {
			$next = $workflow->steps[ $from + 1 ];
			return array(
				$this->situation->goes_live
					? Reasons::too_early( $next, $workflow->last() )
					: Reasons::out_of_order( $next ),
			);
		}

		$blockers = array();
		foreach ( array_slice( $workflow->steps, 0, $to ) as $position => $step ) {
			if ( $position >= $from ) {
				array_push( $blockers, ...$this->approval( $step ), ...( $this->situation->unmet )( $step ) );
			} elseif ( $this->situation->goes_live && $step->recheck_before_live ) {
				array_push( $blockers, ...$this->renewal( $step ), ...( $this->situation->unmet )( $step ) );
			}
		}
		// Several steps may ask for the same thing.
		return array_values( array_column( $blockers, null, 'message' ) );
	}

	/**
	 * For a step that the move leaves or passes, where the move itself is the actor's approval.
	 *
	 * @return list<Blocker>
	 */
	private function approval( Step $step ): array {
		$actor  = $this->situation->actor;
		$is_own = $step->not_author && $actor->is_author;
		if ( ! $step->has_approvers() ) {
			return $is_own ? array( Reasons::own_post( $step ) ) : array();
		}
		$tally = ( $this->situation->tally )( $step );
		if ( $tally->is_complete() ) {
			return array();
		}
		if ( ! $actor->in_person || ! $step->is_approver( $actor->id, $actor->roles ) ) {
			return array(
				Reasons::needs_approval( $step, ( $this->situation->approvers )( $step, $tally->approved ) ),
			);
		}
		if ( $is_own ) {
			return array( Reasons::own_post( $step ) );
		}
		return $tally->is_completed_by( $actor->id )
			? array()
			: array(
				Reasons::more_approvals(
					$tally,
					( $this->situation->approvers )( $step, array( $actor->id, ...$tally->approved ) )
				),
			);
	}

	/**
	 * For a step that the post passed earlier. Going live renews nothing: that takes a yes of its own.
	 *
	 * @return list<Blocker>
	 */
	private function renewal( Step $step ): array {
		$actor = $this->situation->actor;
		$tally = ( $this->situation->tally )( $step );
		if ( ! $tally->is_rechecked() || $tally->is_complete() ) {
			return array();
		}
		$can_renew = $actor->approves( $step ) && ! in_array( $actor->id, $tally->approved, true );
		return array(
			Reasons::approval_lapsed( $tally, ( $this->situation->approvers )( $step, $tally->approved ), $can_renew ),
		);
	}
}
