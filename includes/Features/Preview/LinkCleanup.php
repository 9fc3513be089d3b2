<?php

namespace Copydesk\Features\Preview;

use Copydesk\Platform\Installer;
use Copydesk\Settings\Workflows;
use WP_Post;

/**
 * Deletes links that have closed, so that undoing the cause does not open them again.
 *
 * @internal
 */
final class LinkCleanup {
	public function __construct(
		private readonly PreviewLinks $preview_links,
		private readonly PreviewSharing $preview_sharing,
		private readonly Workflows $workflows,
	) {}

	public function on_transition( mixed $new_status, mixed $old_status, mixed $post = null ): void {
		if (
			$new_status === $old_status
			|| ! is_string( $new_status )
			|| ! is_string( $old_status )
			|| ! $post instanceof WP_Post
			|| ! $this->may_have_links( $post )
		) {
			return;
		}
		// A refused wp_publish_post() is taken back by a transition, although the post never was live.
		if ( doing_action( 'copydesk_internal_take_back' ) ) {
			return;
		}
		// A published post keeps its links, which redirect to it, until it is taken down.
		if (
			! is_post_status_viewable( $new_status )
			&& ! ( PreviewSharing::is_upcoming( $old_status ) && PreviewSharing::is_upcoming( $new_status ) )
		) {
			$this->preview_links->delete_of_post( $post->ID );
		}
	}

	public function on_deleted( mixed $post_id, mixed $post = null ): void {
		if ( $post instanceof WP_Post && $this->may_have_links( $post ) ) {
			$this->preview_links->delete_of_post( $post->ID );
		}
	}

	public function on_settings(): void {
		if ( ! $this->preview_sharing->is_on() && $this->has_table() ) {
			$this->preview_links->delete_all();
		}
	}

	private function may_have_links( WP_Post $post ): bool {
		return $this->workflows->covers( $post->post_type ) && $this->has_table();
	}

	/** Code may switch to a site of the network that has had no request yet. */
	private function has_table(): bool {
		return (bool) get_option( Installer::OPTION );
	}
}
