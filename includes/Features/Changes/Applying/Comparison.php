<?php

namespace Copydesk\Features\Changes\Applying;

use Copydesk\Features\Changes\Merge\MergeConflict;
use Copydesk\Features\Changes\Merge\PostVersion;

/**
 * A change and its live post as they stand, and what applying would make of them.
 *
 * @internal
 */
final class Comparison {
	/**
	 * @param list<MergeConflict> $conflicts
	 */
	public function __construct(
		public readonly PostVersion $live,
		public readonly PostVersion $change,
		public readonly PostVersion $merged,
		public readonly array $conflicts,
	) {}

	/** Names these conflicts, so that a choice is not taken for the answer to others. */
	public function token(): string {
		return md5( (string) maybe_serialize( $this->conflicts ) );
	}
}
