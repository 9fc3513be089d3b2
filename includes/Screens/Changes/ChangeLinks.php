<?php

namespace Copydesk\Screens\Changes;

use Copydesk\Features\Changes\Change;
use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\LiveEdits\ReviewRule;
use Copydesk\Settings\Statuses;
use WP_Post;

/**
 * Where links to a live post's editor, and to a change that is gone, lead.
 *
 * @internal
 */
final class ChangeLinks {
	public function __construct( private readonly Changes $changes, private readonly ReviewRule $review_rule ) {}

	/** Where review is required, the Edit link of a post with an open change leads to that. */
	public function edit_link( mixed $link, mixed $post_id, mixed $context = 'display' ): mixed {
		$post = 'display' === $context && $post_id ? get_post( (int) $post_id ) : null;
		if (
			! $post
			|| ! Statuses::is_live( $post->post_status )
			|| ! $this->review_rule->binds( get_current_user_id(), $post->post_type )
		) {
			return $link;
		}
		$change = $this->changes->open_for( $post );
		return ( $change ? get_edit_post_link( $change->post_id ) : null ) ?? $link;
	}

	/** Emails and bookmarks still name a change that has been published. */
	public function follow_old_address(): void {
		// phpcs:ignore WordPress.Security -- It only redirects.
		$post_id = 'edit' === ( $_GET['action'] ?? '' ) ? absint( $_GET['post'] ?? 0 ) : 0;
		$post    = $post_id ? get_post( $post_id ) : null;
		$change  = $post_id && ( null === $post || Changes::may_be_copy( $post ) )
			? $this->changes->read( 'post_id', $post_id )
			: null;
		if ( $change?->is_applied() && wp_safe_redirect( self::landing( $change, ChangeNotices::APPLIED ) ) ) {
			exit;
		}
	}

	/**
	 * The live post's editor, or the nearest place that the user may open.
	 *
	 * @param string $arg Says what became of the change.
	 */
	public static function landing( Change $change, string $arg ): string {
		$live = get_post( $change->live_id );
		$link = $live instanceof WP_Post && 'trash' !== $live->post_status ? get_edit_post_link( $live, 'url' ) : null;
		return match ( true ) {
			null !== $link => add_query_arg( $arg, $change->post_id, $link ),
			$live && is_post_publicly_viewable( $live ) => (string) get_permalink( $live ),
			default => add_query_arg( 'post_type', get_post_type( $change->post_id ), admin_url( 'edit.php' ) ),
		};
	}
}
