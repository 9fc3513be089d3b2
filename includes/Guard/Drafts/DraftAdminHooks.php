<?php

namespace Copydesk\Guard\Drafts;

/**
 * Wires what only the admin's screens and AJAX actions need, which a visitor's request need not load.
 *
 * @internal
 */
final class DraftAdminHooks {
	public function __construct(
		private readonly DraftAutosave $draft_autosave,
		private readonly DraftComments $draft_comments,
		private readonly DraftFinders $draft_finders,
		private readonly DraftLinks $draft_links,
		private readonly DraftPreview $draft_preview,
	) {}

	public function wire(): void {
		// Last, as it starts again with a draft, and that run passes everyone else's filters.
		add_filter( 'get_sample_permalink_html', array( $this->draft_links, 'sample_html' ), PHP_INT_MAX, 5 );
		add_filter( 'post_row_actions', array( $this->draft_links, 'row_actions' ), 0, 2 );
		add_filter( 'page_row_actions', array( $this->draft_links, 'row_actions' ), 0, 2 );
		add_action( 'admin_bar_menu', array( $this->draft_links, 'toolbar' ), 81 );
		// Last, as it ends the request, and other plugins wire their saving on this hook.
		add_action( 'load-post.php', array( $this->draft_preview, 'save_and_show' ), PHP_INT_MAX );

		add_filter( 'dashboard_recent_drafts_query_args', array( $this->draft_finders, 'dashboard' ) );
		add_action( 'load-options-privacy.php', array( $this->draft_finders, 'privacy_screen' ) );
		add_action( 'load-edit.php', array( $this->draft_finders, 'status_tab' ) );

		// Core's own handlers are at 1 and 500.
		add_action( 'wp_ajax_find_posts', array( $this->draft_finders, 'attach_dialog' ), 0 );
		add_action( 'wp_ajax_replyto-comment', array( $this->draft_comments, 'refuse_reply' ), 0 );
		add_filter( 'heartbeat_received', array( $this->draft_autosave, 'on_heartbeat' ), 501, 2 );
	}
}
