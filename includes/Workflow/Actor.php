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
	 * @param bool          $is_author Now, or at any time since the post entered its workflow.
	 * @param bool          $in_person False while a program acts in their name.
	 */
	public function __construct(
		public readonly int $id,
		public readonly array $roles,
		public readonly bool $is_author,
		public readonly bool $can_edit,
		public readonly bool $can_edit_others,
		public readonly bool $can_publish,
		public readonly bool $can_skip,
		public readonly bool $in_person = true,
	) {}

	/** Whether the step names them as an approver, and lets them approve this post. */
	public function approves( Step $step ): bool {
		return $this->in_person
			&& $step->is_approver( $this->id, $this->roles )
			&& ! ( $step->not_author && $this->is_author );
	}
}
