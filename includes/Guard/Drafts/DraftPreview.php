<?php

namespace Copydesk\Guard\Drafts;

/**
 * The classic editor's Preview saves the whole of an author's own draft. At any other status core only
 * autosaves, which leaves out terms and the template.
 *
 * @internal
 */
final class DraftPreview {
	public function __construct( private readonly DraftAutosave $draft_autosave ) {}

	/** Runs as post.php loads, before it turns to the form. */
	public function save_and_show(): void {
		// phpcs:ignore WordPress.Security -- The nonce is checked before anything is done.
		$post_id = 'dopreview' === ( $_POST['wp-preview'] ?? '' ) ? (int) ( $_POST['post_ID'] ?? 0 ) : 0;
		$post    = $post_id ? get_post( $post_id ) : null;
		if ( ! $this->draft_autosave->goes_into( $post ) ) {
			return;
		}
		check_admin_referer( "update-post_$post_id" );
		edit_post();
		// phpcs:ignore WordPress.Security.SafeRedirect -- As in core: a headless site previews on another host.
		wp_redirect( (string) get_preview_post_link( $post_id ) );
		exit;
	}
}
