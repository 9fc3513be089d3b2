<?php

namespace Copydesk\Workflow;

/**
 * A status within a workflow, with its rules.
 *
 * @phpstan-type Requirement array{type: string, taxonomy?: string, min?: int, key?: string}
 *
 * @internal
 */
final class Step {
	/**
	 * @param list<string>      $approver_roles
	 * @param list<int>         $approver_users
	 * @param list<Requirement> $requirements
	 */
	public function __construct(
		public readonly Status $status,
		public readonly array $approver_roles = array(),
		public readonly array $approver_users = array(),
		public readonly bool $not_author = false,
		public readonly bool $only_approvers_edit = false,
		public readonly array $requirements = array(),
		public readonly int $approvals_needed = 1,
		public readonly bool $recheck_before_live = false,
	) {}

	/** True even when the roles and users have since been deleted, so that the step stays shut. */
	public function has_approvers(): bool {
		return array() !== $this->approver_roles || array() !== $this->approver_users;
	}

	/**
	 * @param array<string> $roles
	 */
	public function is_approver( int $user_id, array $roles ): bool {
		// In the list, 0 stands for an approver who was not found on import. It is also the ID of nobody.
		return ( 0 !== $user_id && in_array( $user_id, $this->approver_users, true ) )
			|| array() !== array_intersect( $roles, $this->approver_roles );
	}
}
