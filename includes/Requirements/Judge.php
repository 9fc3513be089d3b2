<?php

namespace Copydesk\Requirements;

use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Step;

/**
 * @internal
 */
final class Judge {
	public function __construct( public readonly Move $move ) {}

	/**
	 * @return list<Blocker>
	 */
	public function unmet( Step $step ): array {
		return array();
	}
}
