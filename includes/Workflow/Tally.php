<?php

namespace Copydesk\Workflow;

/**
 * How one step's approvals stand.
 *
 * @internal
 */
final class Tally {
	/**
	 * @param list<int> $approved            Whose approval holds. 0 is someone whose personal data was erased.
	 * @param list<int> $outdated            Whose approval is for another text, or a later date.
	 * @param bool      $is_asked            Whether the step still asks for approvals once the post has passed it.
	 * @param bool      $waives_requirements Whether a skip took the post live without the step's requirements.
	 */
	public function __construct(
		public readonly Step $step,
		public readonly array $approved = array(),
		public readonly array $outdated = array(),
		public readonly bool $is_asked = false,
		public readonly bool $waives_requirements = false,
	) {}

	public function is_complete(): bool {
		return count( $this->approved ) >= $this->step->approvals_needed;
	}

	/** Whether this user's yes would be the last one needed. A nameless one may be their own. */
	public function is_completed_by( int $user_id ): bool {
		return count( array_diff( $this->approved, array( 0, $user_id ) ) ) + 1 >= $this->step->approvals_needed;
	}

	/** Whether the step's approvals must hold when a post that has passed it goes live. */
	public function is_rechecked(): bool {
		return $this->is_asked && $this->step->recheck_before_live && $this->step->has_approvers();
	}
}
