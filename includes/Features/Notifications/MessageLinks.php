<?php

namespace Copydesk\Features\Notifications;

use WP_Post;
use WP_User;

/**
 * Where a message points.
 *
 * @internal
 */
final class MessageLinks {
	/** Opens the editor at the discussion. Not a fragment, which logging in would lose. */
	public const DISCUSSION = 'copydesk_discussion';

	/** Not get_edit_post_link(), which answers for the current user, and cron has none. */
	public static function edit( WP_Post $post ): string {
		return admin_url( "post.php?post=$post->ID&action=edit" );
	}

	public static function discussion( WP_Post $post ): string {
		return add_query_arg( self::DISCUSSION, 1, self::edit( $post ) );
	}

	/** The page that shows the post best, among those that the reader can open. */
	public static function best( WP_Post $post, ?WP_User $reader = null ): string {
		return match ( true ) {
			in_array( $post->post_status, array( 'publish', 'private' ), true )
				&& is_post_type_viewable( $post->post_type ) => (string) get_permalink( $post ),
			'trash' === $post->post_status => admin_url( "edit.php?post_type=$post->post_type&post_status=trash" ),
			null === $reader || $reader->has_cap( 'edit_post', $post->ID ) => self::edit( $post ),
			default => admin_url( "edit.php?post_type=$post->post_type" ),
		};
	}
}
