<?php

namespace Copydesk\Screens\Board;

use WP_Post;

/**
 * The status that a card is listed under.
 *
 * @internal
 */
final class ScheduledChanges {
	public function status( WP_Post $post ): string {
		return $post->post_status;
	}

	/** The same as SQL about a post `p`. */
	public function status_sql(): string {
		return 'p.post_status';
	}
}
