<?php

namespace Copydesk\Features\Assignment;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Platform\PlainText;
use Copydesk\Settings\Statuses;
use WP_Error;
use WP_Post;
use WP_User;

/**
 * Whom a post can be assigned to, and what that would do for them.
 *
 * @internal
 */
final class Assignees {
	public function __construct( private readonly Grants $grants ) {}

	/** Why the current user may not give the post to this user. A guest cannot let anyone in, themselves included. */
	public function refusal( WP_Post $post, int $assignee ): ?WP_Error {
		$is_allowed = 0 === $assignee
			|| (int) get_post_meta( $post->ID, EditorialFields::ASSIGNEE, true ) === $assignee
			|| ! $this->grants->is_guest( get_current_user_id(), $post )
			|| $this->grants->can_edit_anyway( $assignee, $post );
		return $is_allowed ? null : new WP_Error(
			'copydesk_cannot_assign',
			__( 'You can assign this post only to its author or to an editor.', 'copydesk' ),
			array( 'status' => 403 )
		);
	}

	/** Says so when the user could not open the post as its assignee. */
	public function warning( WP_Post $post, int $user_id ): ?string {
		$name = PlainText::user_name( $user_id );
		if (
			null === $name
			|| $this->grants->would_open( $post, $user_id )
			|| $this->grants->can_edit_anyway( $user_id, $post )
		) {
			return null;
		}
		$format = match ( true ) {
			! self::can_write( $post, $user_id ) =>
				/* translators: %s: A person's name. */
				__( '%s will not be able to open this post: their role cannot edit this kind of content.', 'copydesk' ),
			Statuses::is_live( $post->post_status ) =>
				/* translators: %s: A person's name. */
				__( '%s will not be able to open this post, as it is live.', 'copydesk' ),
			/* translators: %s: A person's name. */
			default => __( '%s will not be able to open this post: only editors and its author can.', 'copydesk' ),
		};
		return sprintf( $format, $name );
	}

	/** Whether the user could work on the post as its author. */
	public static function can_write( WP_Post $post, int $user_id ): bool {
		return user_can( $user_id, get_post_type_object( $post->post_type )->cap->edit_posts ?? 'edit_posts' );
	}

	/**
	 * The site's writers, of any type of content, whom the current user may choose.
	 *
	 * @param int $limit -1 for all.
	 * @return list<WP_User>
	 */
	public function search( WP_Post $post, string $search, int $limit ): array {
		$caps  = get_post_type_object( $post->post_type )?->cap;
		$users = get_users(
			array(
				'capability__in' => array_unique( array( 'edit_posts', $caps->edit_posts ?? 'edit_posts' ) ),
				'search'         => '' === $search ? '' : '*' . trim( $search, '*' ) . '*',
				'search_columns' => array( 'display_name', 'user_nicename' ),
				'orderby'        => 'display_name',
				'number'         => $limit,
				'count_total'    => false,
			)
		);
		return array_values(
			array_filter( $users, fn ( WP_User $user ): bool => ! $this->refusal( $post, $user->ID ) )
		);
	}
}
