<?php

namespace Copydesk\Screens\Calendar\Entries;

/**
 * That a post is on a day, and why.
 *
 * @internal
 */
final class Placement {
	/**
	 * @param 'published'|'scheduled'|'planned'|'dated'|'undated'|'due' $kind A `dated` post has a date of its own
	 *                                                                        and no plan.
	 * @param string                                                    $date Empty for an undated post.
	 */
	public function __construct(
		public readonly int $post_id,
		public readonly string $kind,
		public readonly string $date,
	) {}

	/** Whether the post's own date, and so a time of day, puts it here. */
	public function is_timed(): bool {
		return in_array( $this->kind, array( 'published', 'scheduled', 'dated' ), true );
	}
}
