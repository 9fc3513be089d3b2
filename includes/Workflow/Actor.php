<?php

namespace Copydesk\Workflow;

/**
 * Whoever makes a move, and what WordPress lets them do with the post.
 *
 * @internal
 */
final class Actor {
	/**
	 * @param array<string> $roles
	 */
	public function __construct(
		public readonly int $id,
		public readonly array $roles,
		public readonly bool $is_author,
		public readonly bool $can_edit,
		public readonly bool $can_edit_others,
		public readonly bool $can_publish,
		public readonly bool $can_skip,
	) {}

	/** Whether the step names them as an approver, and lets them approve this post. */
	public function approves( Step $step ): bool {
		return $step->is_approver( $this->id, $this->roles ) && ! ( $step->not_author && $this->is_author );
	}
}
