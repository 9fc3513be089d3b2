<?php

namespace Copydesk\Features\Assignment;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Platform\RestRequest;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Reasons;
use stdClass;
use WP_Error;
use WP_Post;
use WP_REST_Request;

/**
 * Takes back what WordPress lets anyone who can edit a post do, and a guest must not: become its
 * author, trash it by its status, publish it, or let a third person in.
 *
 * @internal
 */
final class GuestLimits {
	public function __construct(
		private readonly Grants $grants,
		private readonly Assignees $assignees,
		private readonly Workflows $workflows,
	) {}

	/**
	 * A form with no author makes the current user the author, so this holds it rather than refusing.
	 *
	 * @param array<string, mixed> $row
	 * @param array<string, mixed> $given
	 * @return array<string, mixed>
	 */
	public function hold( array $row, array $given ): array {
		$post = empty( $given['ID'] ) ? null : get_post( (int) $given['ID'] );
		if ( null === $post ) {
			return $row;
		}
		// wp_trash_post() notes the status first, and is asked for by those who have checked the right to delete.
		$trashes = 'trash' === $row['post_status'] && ! metadata_exists( 'post', $post->ID, '_wp_trash_meta_status' );
		$takes   = (int) $row['post_author'] !== (int) $post->post_author;
		if ( ( $trashes || $takes ) && $this->grants->is_guest( get_current_user_id(), $post ) ) {
			$row['post_author'] = (int) $post->post_author;
			$row['post_status'] = $trashes ? $post->post_status : $row['post_status'];
		}
		return $row;
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public function check_rest( mixed $prepared, WP_REST_Request $request ): mixed {
		$post = $prepared instanceof stdClass && ! empty( $prepared->ID ) ? get_post( $prepared->ID ) : null;
		if ( null === $post || ! $this->grants->is_guest( get_current_user_id(), $post ) ) {
			return $prepared;
		}
		if ( RestRequest::is_autosave( $request ) ) {
			// That route takes an error for the post's data.
			unset( $prepared->post_author );
			return $prepared;
		}
		if ( (int) ( $prepared->post_author ?? $post->post_author ) !== (int) $post->post_author ) {
			return new WP_Error(
				'rest_cannot_edit_others',
				__( 'Only an editor can change the author of this post.', 'copydesk' ),
				array( 'status' => 403 )
			);
		}
		$assignee = is_array( $request['meta'] ) ? $request['meta'][ EditorialFields::ASSIGNEE ] ?? 0 : 0;
		return $this->assignees->refusal( $post, is_numeric( $assignee ) ? (int) $assignee : 0 ) ?? $prepared;
	}

	/**
	 * An Author's `publish_posts` is for their own posts. It also serves one whom an administrator has
	 * named as an approver of the last step, where to approve is to publish.
	 *
	 * @param list<Blocker> $blockers
	 * @return list<Blocker>
	 */
	public function add_blocker( array $blockers, Move $move, string $origin ): array {
		$goes_live = Statuses::is_live( $move->to ) && ! Statuses::is_live( $origin );
		$post      = $move->post_id && $goes_live ? get_post( $move->post_id ) : null;
		if ( null === $post || $this->may_publish( $move->user_id, $post ) ) {
			return $blockers;
		}
		$reason = Reasons::cannot_publish();
		return in_array( $reason->code, array_column( $blockers, 'code' ), true )
			? $blockers
			: array( ...$blockers, $reason );
	}

	/**
	 * @param array<string> $caps What `publish_post` asks for.
	 * @return array<string>
	 */
	public function map_publish( array $caps, int $user_id, mixed $target ): array {
		$post = $target ? get_post( $target ) : null;
		return null === $post || $this->may_publish( $user_id, $post ) ? $caps : array( 'do_not_allow' );
	}

	private function may_publish( int $user_id, WP_Post $post ): bool {
		if ( ! $this->grants->is_guest( $user_id, $post ) ) {
			return true;
		}
		$last = $this->workflows->for_type( $post->post_type )?->last();
		$user = get_userdata( $user_id );
		return $user && $last?->status->slug === $post->post_status && $last->is_approver( $user_id, $user->roles );
	}
}
