<?php

namespace Copydesk\Screens\Board;

use Copydesk\Features\Changes\Change;
use Copydesk\Features\Changes\Changes;
use WP_Post;

/**
 * The status that a card is listed under. A scheduled change keeps its step, but belongs with scheduled posts.
 *
 * @internal
 */
final class ScheduledChanges {
	public function __construct( private readonly Changes $changes ) {}

	public function status( WP_Post $post ): string {
		$change = $this->changes->of_copy( $post );
		return $change?->is_open() && null !== $change->due_gmt ? 'future' : $post->post_status;
	}

	/** The same as SQL about a post `p`. It is the bare column, which has an index, unless a change is scheduled. */
	public function status_sql(): string {
		$where     = BoardSql::in( 'state', array( Change::OPEN, Change::APPLYING ) ) . ' AND due_gmt IS NOT NULL';
		$scheduled = get_option( Changes::IN_USE ) ? $this->changes->select( $where ) : array();
		$is_listed = BoardSql::in( 'p.ID', array_column( $scheduled, 'post_id' ) );
		return array() === $scheduled
			? 'p.post_status'
			: "( CASE WHEN $is_listed THEN 'future' ELSE p.post_status END )";
	}
}
