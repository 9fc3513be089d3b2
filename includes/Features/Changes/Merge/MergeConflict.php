<?php

namespace Copydesk\Features\Changes\Merge;

/**
 * A block or a field that both sides changed.
 *
 * @internal
 */
final class MergeConflict {
	/**
	 * @param string       $id     The field, and for a block its place in the base.
	 * @param string       $field  A column's name in the REST API, or `meta:{key}`.
	 * @param list<string> $live   The values. None where that side deleted it.
	 * @param list<string> $change
	 */
	public function __construct(
		public readonly string $id,
		public readonly string $field,
		public readonly array $live,
		public readonly array $change,
	) {}
}
