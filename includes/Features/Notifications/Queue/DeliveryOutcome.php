<?php

namespace Copydesk\Features\Notifications\Queue;

/**
 * How an attempt to deliver ended.
 *
 * @internal
 */
final class DeliveryOutcome {
	/**
	 * @param string $message     For an administrator, in plain text.
	 * @param int    $retry_after The seconds that the receiver asked us to wait.
	 * @param bool   $gone        Whether the receiver said that it is gone for good.
	 */
	public function __construct(
		public readonly bool $ok,
		public readonly string $message = '',
		public readonly int $retry_after = 0,
		public readonly bool $gone = false,
	) {}
}
