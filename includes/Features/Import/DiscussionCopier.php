<?php

namespace Copydesk\Features\Import;

use Copydesk\Features\Discussion\Comments;
use Copydesk\Features\Discussion\Followers;
use Copydesk\Platform\PlainText;
use stdClass;
use WP_Error;

/**
 * Copies editorial comments and followers, a batch at a time. Nobody is notified and nothing is
 * stored twice, so any batch can safely be done again.
 *
 * @phpstan-type DiscussionJob array{
 *     kind: 'comments'|'followers',
 *     post_types: list<string>,
 *     members: array<int, list<int>>,
 *     after: int,
 *     last: int,
 *     read: int,
 *     copied: int,
 * }
 * @phpstan-type Planned array{DiscussionJob, int, string}
 *
 * @internal
 */
final class DiscussionCopier {
	public function __construct(
		private readonly Comments $comments,
		private readonly Followers $followers,
		private readonly ForeignDiscussion $foreign_discussion,
	) {}

	/**
	 * Changes nothing but the setup's notes.
	 *
	 * @param list<string> $post_types Those that will have a workflow.
	 * @return list<Planned> Each job that has something new, how many items it reads, and what it will do.
	 */
	public function plan( ForeignSetup $setup, array $post_types ): array {
		if ( array() === $setup->follower_taxonomies ) {
			return array();
		}
		$job     = array(
			'kind'       => 'comments',
			'post_types' => $post_types,
			'members'    => array(),
			'after'      => 0,
			'last'       => 0,
			'read'       => 0,
			'copied'     => 0,
		);
		$members = $this->foreign_discussion->members( $setup->follower_taxonomies, $post_types, $setup->notes );
		return array_values(
			array_filter(
				array(
					$this->plan_comments( $job, $setup->notes ),
					$this->plan_followers(
						array(
							'kind'    => 'followers',
							'members' => $members,
						) + $job
					),
				)
			)
		);
	}

	/**
	 * @param DiscussionJob $job
	 * @return DiscussionJob|WP_Error The job after one more batch.
	 */
	public function copy( array $job ): array|WP_Error {
		$done = 'comments' === $job['kind'] ? $this->copy_comments( $job ) : $this->copy_followers( $job );
		return $done ?? new WP_Error(
			'copydesk_import_failed',
			__( 'The database refused to copy the comments or followers. Nothing is lost: continue the import to try again.', 'copydesk' ),
			array( 'status' => 500 )
		);
	}

	/**
	 * @param DiscussionJob $job
	 * @return Planned|null
	 */
	private function plan_comments( array $job, ImportNotes $notes ): ?array {
		$read      = 0;
		$new       = 0;
		$elsewhere = 0;
		do {
			$rows = $this->foreign_discussion->comments( $job['last'] ) ?? array();
			$ours = $this->new_comments( $rows, $job['post_types'] );

			$job['last'] = max( array( $job['last'], ...array_map( 'intval', array_column( $rows, 'id' ) ) ) );
			$read       += count( $rows );
			$new        += count( $ours );
			$elsewhere  += count( array_diff( array_column( $rows, 'post_type' ), $job['post_types'] ) );
			if ( array() !== array_filter( array_column( $ours, 'comment_parent' ) ) ) {
				$notes->add( __( 'Replies to editorial comments are listed by date, without threading.', 'copydesk' ) );
			}
		} while ( array() !== $rows );

		if ( $elsewhere ) {
			$notes->add(
				/* translators: %s: A number of comments. */
				_n(
					'%s editorial comment is not copied, as its post’s type has no workflow.',
					'%s editorial comments are not copied, as their posts’ types have no workflow.',
					$elsewhere,
					'copydesk'
				),
				number_format_i18n( $elsewhere )
			);
		}
		/* translators: %s: A number of comments. */
		$change = _n( '%s editorial comment is copied.', '%s editorial comments are copied.', $new, 'copydesk' );
		return $new ? array( $job, $read, sprintf( $change, number_format_i18n( $new ) ) ) : null;
	}

	/**
	 * @param DiscussionJob $job
	 * @return Planned|null
	 */
	private function plan_followers( array $job ): ?array {
		$read = 0;
		$new  = 0;
		do {
			$posts = $this->foreign_discussion->followed( array_keys( $job['members'] ), $job['last'] ) ?? array();

			$job['last'] = array_key_last( $posts ) ?? $job['last'];
			$read       += count( $posts );
			$new        += count( $this->new_followers( $posts, $job ) );
		} while ( array() !== $posts );

		/* translators: %s: A number of posts. */
		$change = _n( 'Followers are copied for %s post.', 'Followers are copied for %s posts.', $new, 'copydesk' );
		return $new ? array( $job, $read, sprintf( $change, number_format_i18n( $new ) ) ) : null;
	}

	/**
	 * @param DiscussionJob $job
	 * @return DiscussionJob|null
	 */
	private function copy_comments( array $job ): ?array {
		$rows = $this->foreign_discussion->comments( $job['after'] );
		if ( null === $rows ) {
			return null;
		}
		foreach ( $this->new_comments( $rows, $job['post_types'] ) as $key => $row ) {
			$is_stored = $this->comments->import(
				$key,
				(int) $row->post_id,
				(int) $row->user_id,
				PlainText::text( $row->comment_author ),
				CommentHtml::to_text( $row->comment_content ),
				// Both plugins put the local time into the GMT column too.
				get_gmt_from_date( $row->comment_date )
			);
			if ( ! $is_stored && array() === $this->comments->imported( array( $key ) ) ) {
				return null;
			}
			$job['copied'] += (int) $is_stored;
		}
		$job['read'] += count( $rows );
		$job['after'] = array() === $rows ? $job['last'] : (int) end( $rows )->id;
		return $job;
	}

	/**
	 * @param DiscussionJob $job
	 * @return DiscussionJob|null
	 */
	private function copy_followers( array $job ): ?array {
		$posts = $this->foreign_discussion->followed( array_keys( $job['members'] ), $job['after'] );
		if ( null === $posts ) {
			return null;
		}
		foreach ( $this->new_followers( $posts, $job ) as $post_id => $user_ids ) {
			$added = $this->followers->add( $post_id, $user_ids );
			// None are added, too, when they all joined a moment ago.
			if ( 0 === $added && array() !== $this->new_followers( array( $post_id => $posts[ $post_id ] ), $job ) ) {
				return null;
			}
			$job['copied'] += $added;
		}
		$job['read'] += count( $posts );
		$job['after'] = array_key_last( $posts ) ?? $job['last'];
		return $job;
	}

	/**
	 * @param list<stdClass> $rows
	 * @param list<string>   $post_types
	 * @return array<string, stdClass> By the key under which each is imported.
	 */
	private function new_comments( array $rows, array $post_types ): array {
		$keyed = array();
		foreach ( $rows as $row ) {
			if ( in_array( $row->post_type, $post_types, true ) ) {
				$keyed[ "editorial-comment:$row->id" ] = $row;
			}
		}
		return array_diff_key( $keyed, array_flip( $this->comments->imported( array_keys( $keyed ) ) ) );
	}

	/**
	 * @param array<int, array{type: string, terms: list<int>}> $posts
	 * @param DiscussionJob                                     $job
	 * @return array<int, array<int>> User IDs by post ID, without the posts that gain nobody.
	 */
	private function new_followers( array $posts, array $job ): array {
		$known = $this->followers->known( array_keys( $posts ) );
		$new   = array();
		foreach ( $posts as $post_id => $post ) {
			if ( in_array( $post['type'], $job['post_types'], true ) ) {
				$users           = array_merge(
					...array_intersect_key( $job['members'], array_flip( $post['terms'] ) )
				);
				$new[ $post_id ] = array_diff( $users, $known[ $post_id ] ?? array() );
			}
		}
		return array_filter( $new );
	}
}
