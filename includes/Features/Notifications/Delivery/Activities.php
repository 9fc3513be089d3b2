<?php

namespace Copydesk\Features\Notifications\Delivery;

use Copydesk\Features\Discussion\Comment;
use Copydesk\Features\Discussion\Comments;
use Copydesk\Features\Notifications\Activity;
use Copydesk\Features\Notifications\MessageText;
use Copydesk\Moves\Approvals\Approval;
use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Settings\Statuses;
use stdClass;
use WP_Post;

/**
 * Queues comments, approvals and news of changes beside the moves. A row holds IDs, and is filled in
 * when it is read, so what was taken back in the meantime is not announced.
 *
 * @internal
 */
final class Activities {
	private const KIND = 'activity';

	public function __construct(
		private readonly ApprovalStore $approvals,
		private readonly Comments $comments,
		private readonly MoveBatches $batches,
		private readonly Statuses $statuses,
	) {}

	public function on_commented( Comment $comment ): void {
		$this->queue(
			Activity::COMMENTED,
			$comment->post_id,
			$comment->user_id,
			array( $comment->id ),
			$comment->mentioned()
		);
	}

	/**
	 * @param list<int> $user_ids
	 */
	public function on_mentioned( Comment $comment, array $user_ids ): void {
		$this->queue( Activity::MENTIONED, $comment->post_id, $comment->user_id, array( $comment->id ), $user_ids );
	}

	public function on_approved( Approval $approval ): void {
		$this->queue( Activity::APPROVED, $approval->post_id, $approval->user_id, array( $approval->id ) );
	}

	public function on_withdrawn( Approval $approval ): void {
		$this->queue( Activity::WITHDRAWN, $approval->post_id, $approval->user_id, array( $approval->id ) );
	}

	/**
	 * @param list<Approval> $approvals
	 */
	public function on_outdated( WP_Post $post, array $approvals, int $editor_id ): void {
		$this->queue( Activity::OUTDATED, $post->ID, $editor_id, array_column( $approvals, 'id' ) );
	}

	/** At its first edit, as an untouched copy proposes nothing. */
	public function on_proposed( int $change_id, int $live_id, int $user_id ): void {
		$this->queue( Activity::PROPOSED, $change_id, $user_id );
	}

	public function on_held( int $change_id, int $live_id, string $reason, int $scheduler ): void {
		$this->queue( Activity::HELD, $change_id, get_current_user_id(), array(), array( $scheduler ), $reason );
	}

	/**
	 * @return array<int, Activity> By row ID.
	 */
	public function of( string $batch ): array {
		$found = array();
		$seen  = array();
		foreach ( $this->batches->rows( $batch, self::KIND ) as $id => $row ) {
			// An edit that is taken back and made again outdates the same approvals twice.
			$activity           = isset( $seen[ $row->data ] ) ? null : $this->read( $row );
			$seen[ $row->data ] = true;
			if ( $activity ) {
				$found[ $id ] = $activity;
			}
		}
		return $found;
	}

	/**
	 * @param list<int> $ids    Of the comment or the approvals.
	 * @param list<int> $people
	 */
	private function queue(
		string $type,
		int $post_id,
		int $user_id,
		array $ids = array(),
		array $people = array(),
		string $words = ''
	): void {
		$live_id = MoveBatches::live_id( $post_id );
		$this->batches->hold(
			self::KIND,
			$user_id,
			compact( 'type', 'post_id', 'live_id', 'user_id', 'ids', 'people', 'words' ),
			// People count on what was scheduled.
			Activity::HELD === $type
		);
	}

	private function read( stdClass $row ): ?Activity {
		$data = json_decode( $row->data, true );
		$post = MoveBatches::post( $data['post_id'], $data['live_id'] );
		if ( null === $post ) {
			return null;
		}
		$facts = match ( $data['type'] ) {
			Activity::COMMENTED, Activity::MENTIONED => $this->comment( $data['ids'][0], $data['people'] ),
			Activity::APPROVED, Activity::WITHDRAWN => $this->approval( $post, $data['ids'], $data['live_id'] ),
			Activity::OUTDATED => $this->outdated( $post, $data['ids'] ),
			Activity::HELD => array( $data['words'], array( 'reason' => $data['words'] ), $data['people'] ),
			default => array(),
		};
		return null === $facts
			? null
			: new Activity(
				$data['type'],
				$row->uid,
				(int) $row->created,
				$post,
				$data['live_id'],
				$data['user_id'],
				...$facts
			);
	}

	/**
	 * @param list<int> $mentioned
	 * @return array{string, array<string, mixed>, list<int>}|null Its words, details and people.
	 */
	private function comment( int $id, array $mentioned ): ?array {
		$comment = $this->comments->find( $id );
		return null === $comment ? null : array(
			$comment->text,
			array( 'comment' => wp_array_slice_assoc( $comment->to_array(), array( 'id', 'text', 'mentions' ) ) ),
			array_values( array_intersect( $mentioned, $comment->mentioned() ) ),
		);
	}

	/**
	 * @param list<int> $ids
	 * @return array{string, array<string, mixed>}|null
	 */
	private function approval( WP_Post $post, array $ids, int $live_id ): ?array {
		// An applied change's approvals are the live post's, while its copy may still be there.
		$approval = $this->find( $post->ID, $ids )[0] ?? $this->find( $live_id, $ids )[0] ?? null;
		if ( null === $approval || 'undone' === $approval->ended ) {
			return null;
		}
		$details = array(
			'step'        => $approval->step,
			'step_label'  => $this->statuses->label( $approval->step ),
			'fingerprint' => $approval->fingerprint,
			'with_move'   => $approval->with_move,
			'note'        => $approval->note,
		);
		return array( 'withdrawn' === $approval->ended ? '' : $approval->note, $details );
	}

	/**
	 * @param list<int> $ids
	 * @return array{string, array<string, mixed>, list<int>}|null
	 */
	private function outdated( WP_Post $post, array $ids ): ?array {
		$approvals = array_filter(
			$this->find( $post->ID, $ids ),
			static fn ( Approval $approval ): bool => $approval->is_open_yes() && 'valid' !== $approval->standing
		);
		$listed    = array_map(
			fn ( Approval $approval ): array => array(
				'user'       => $approval->user_id,
				'user_name'  => MessageText::name( $approval->user_id ),
				'step'       => $approval->step,
				'step_label' => $this->statuses->label( $approval->step ),
			),
			array_values( $approvals )
		);
		return array() === $listed
			? null
			: array( '', array( 'approvals' => $listed ), array_column( $listed, 'user' ) );
	}

	/**
	 * @param list<int> $ids
	 * @return list<Approval>
	 */
	private function find( int $post_id, array $ids ): array {
		$all = $post_id ? $this->approvals->all( $post_id ) : array();
		return array_values(
			array_filter( $all, static fn ( Approval $approval ): bool => in_array( $approval->id, $ids, true ) )
		);
	}
}
