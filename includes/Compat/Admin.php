<?php

namespace Copydesk\Compat;

/**
 * Wires what only the admin's screens and AJAX actions need, which a visitor's request need not load.
 *
 * @internal
 */
final class Admin {
	public static function wire(): void {
		add_filter( 'get_sample_permalink_html', array( Links::class, 'sample_html' ), PHP_INT_MAX, 5 );
		add_filter( 'post_row_actions', array( Links::class, 'row_actions' ), 0, 2 );
		add_filter( 'page_row_actions', array( Links::class, 'row_actions' ), 0, 2 );
		add_action( 'admin_bar_menu', array( Links::class, 'toolbar' ), 81 );

		add_filter( 'dashboard_recent_drafts_query_args', array( Finders::class, 'dashboard' ) );
		add_action( 'load-options-privacy.php', array( Finders::class, 'privacy_screen' ) );
		add_action( 'load-edit.php', array( Finders::class, 'status_tab' ) );

		// Core's own handlers are at 1 and 500.
		add_action( 'wp_ajax_find_posts', array( Finders::class, 'attach_dialog' ), 0 );
		add_action( 'wp_ajax_replyto-comment', array( Comments::class, 'refuse_reply' ), 0 );
		add_filter( 'heartbeat_received', array( Autosave::class, 'on_heartbeat' ), 501, 2 );
	}
}
