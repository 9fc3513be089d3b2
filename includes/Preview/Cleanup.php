<?php

namespace Copydesk\Preview;

use Copydesk\Lifecycle\Installer;
use Copydesk\Settings\Workflows;
use WP_Post;

/**
 * Deletes links that have closed, so that undoing the cause does not open them again.
 *
 * @internal
 */
final class Cleanup {
	public static function on_transition( mixed $new_status, mixed $old_status, mixed $post = null ): void {
		if ( $new_status === $old_status || ! is_string( $new_status ) || ! is_string( $old_status ) || ! $post instanceof WP_Post || ! self::may_have_links( $post ) ) {
			return;
		}
		// A refused wp_publish_post() is taken back by a transition, although the post never was live.
		if ( doing_action( 'copydesk_internal_take_back' ) ) {
			return;
		}
		// A published post keeps its links, which redirect to it, until it is taken down.
		if ( ! is_post_status_viewable( $new_status ) && ! ( Sharing::is_upcoming( $old_status ) && Sharing::is_upcoming( $new_status ) ) ) {
			Links::delete_of_post( $post->ID );
		}
	}

	public static function on_deleted( mixed $post_id, mixed $post = null ): void {
		if ( $post instanceof WP_Post && self::may_have_links( $post ) ) {
			Links::delete_of_post( $post->ID );
		}
	}

	public static function on_settings(): void {
		if ( ! Sharing::is_on() && self::has_table() ) {
			Links::delete_all();
		}
	}

	private static function may_have_links( WP_Post $post ): bool {
		return Workflows::covers( $post->post_type ) && self::has_table();
	}

	/** Code may switch to a site of the network that has had no request yet. */
	private static function has_table(): bool {
		return (bool) get_option( Installer::OPTION );
	}
}
