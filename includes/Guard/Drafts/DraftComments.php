<?php

namespace Copydesk\Guard\Drafts;

use WP_Error;

/**
 * A draft takes no comments. The comment form knows that of any unpublished status; REST and the
 * admin's reply box do not.
 *
 * @internal
 */
final class DraftComments {
	public function __construct( private readonly DraftLike $draft_like ) {}

	public function refuse_rest( mixed $comment ): mixed {
		// Notes are the editor's own comments on blocks, which drafts do take.
		if (
			! is_array( $comment )
			|| 'note' === ( $comment['comment_type'] ?? '' )
			|| ! $this->is_closed( $comment['comment_post_ID'] ?? 0 )
		) {
			return $comment;
		}
		return new WP_Error(
			'rest_comment_draft_post',
			// phpcs:ignore WordPress.WP.I18n -- Core's own words, in core's translation.
			__( 'Sorry, you are not allowed to create a comment on this post.' ),
			array( 'status' => 403 )
		);
	}

	public function refuse_reply(): void {
		// phpcs:ignore WordPress.Security -- Only refuses. Core checks the nonce before it acts.
		$post_id = (int) ( $_POST['comment_post_ID'] ?? 0 );
		if ( $this->is_closed( $post_id ) && current_user_can( 'edit_post', $post_id ) ) {
			// phpcs:ignore WordPress.WP.I18n -- Core's own words, in core's translation.
			wp_die( esc_html__( 'You cannot reply to a comment on a draft post.' ) );
		}
	}

	private function is_closed( mixed $post_id ): bool {
		return ! empty( $post_id ) && $this->draft_like->post( get_post( (int) $post_id ) );
	}
}
