<?php

namespace Copydesk\Moves\Requirements;

/**
 * One line of a step's checklist.
 *
 * @internal
 */
final class ChecklistItem {
	/**
	 * @param string $code    The blocker's code while it is not met.
	 * @param string $label   What is asked for.
	 * @param string $message What to do about it.
	 */
	public function __construct(
		public readonly bool $met,
		public readonly string $code,
		public readonly string $label,
		public readonly string $message,
	) {}
}
