<?php

namespace Copydesk\Workflow;

use Closure;

/**
 * What the rules need to know about the site in order to judge a move.
 *
 * @internal
 */
final class Situation {
	/**
	 * @param string                       $origin    The status to judge from. For a trashed post, the one it had.
	 * @param bool                         $undoable  Whether the move takes back the actor's own recent move.
	 * @param Closure(Step): list<Blocker> $unmet     A step's unmet requirements.
	 * @param Closure(Step, list<int>): string $approvers A step's approvers by name, leaving out some users.
	 * @param Closure(Step): Tally $tally A step's approvals, as they stand with what is being saved.
	 */
	public function __construct(
		public readonly Workflow $workflow,
		public readonly bool $guard,
		public readonly Actor $actor,
		public readonly string $origin,
		public readonly bool $goes_live,
		public readonly bool $undoable,
		public readonly Closure $unmet,
		public readonly Closure $approvers,
		public readonly Closure $tally,
	) {}
}
