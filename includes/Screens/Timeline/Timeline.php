<?php

namespace Copydesk\Screens\Timeline;

use Copydesk\Features\Discussion\Comment;
use Copydesk\Features\Discussion\Comments;
use Copydesk\Features\Discussion\Participants;
use Copydesk\Features\History\HistoryEntries;
use Copydesk\Moves\Approvals\Approval;
use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Platform\PlainText;
use WP_Post;

/**
 * A post's moves, approvals and comments as one list.
 *
 * @phpstan-import-type Item from TimelineItems
 *
 * @internal
 */
final class Timeline {
	private const MAX_NAMED = 5;

	public function __construct(
		private readonly HistoryEntries $entries,
		private readonly ApprovalStore $approvals,
		private readonly Comments $comments,
		private readonly Participants $participants,
		private readonly TimelineItems $items,
	) {}

	/**
	 * @return list<Item> Newest first.
	 */
	public function of( WP_Post $post, int $limit, int $offset ): array {
		$reach = $limit + $offset;
		// Within one second, a move is taken to follow its approval, and a comment to follow both.
		$records = array_merge(
			$this->comments->of_post( $post->ID, $reach ),
			$this->entries->of_post( $post->ID, $reach ),
			$this->approvals->of_post( $post->ID, $reach )
		);
		usort( $records, static fn ( object $one, object $other ): int => $other->date_gmt <=> $one->date_gmt );
		$records = array_slice( $records, $offset, $limit );

		$mentioned = array_merge( ...array_map( 'array_values', array_column( $records, 'mentions' ) ) );
		cache_users( array_filter( array_unique( array_merge( array_column( $records, 'user_id' ), $mentioned ) ) ) );
		return array_map(
			fn ( object $record ): array => match ( true ) {
				$record instanceof Comment => $this->items->comment( $record ),
				$record instanceof Approval => $this->items->approval( $record ),
				default => $this->items->move( $record ),
			},
			$records
		);
	}

	/** Changes when the timeline does. */
	public function stamp( WP_Post $post ): string {
		$approvals = array_map(
			static fn ( Approval $approval ): string => "$approval->id $approval->standing $approval->ended",
			$this->approvals->all( $post->ID )
		);
		return md5( implode( '|', array( $post->post_status, $this->comments->stamp( $post->ID ), ...$approvals ) ) );
	}

	/**
	 * @return array{following: bool, followers: string} Whether the current user follows, and everyone's names.
	 */
	public function followers( WP_Post $post ): array {
		$ids    = $this->participants->following( $post );
		$names  = array_map( PlainText::user_name( ... ), $ids );
		$others = count( $names ) - self::MAX_NAMED;
		if ( $others > 1 ) {
			/* translators: %s: A number of people. */
			$text = _nx( '%s other', '%s others', $others, 'followers', 'copydesk' );
			$rest = sprintf( $text, number_format_i18n( $others ) );
			array_splice( $names, self::MAX_NAMED, $others, $rest );
		}
		return array(
			'following' => in_array( get_current_user_id(), $ids, true ),
			'followers' => wp_sprintf_l( '%l', $names ),
		);
	}
}
