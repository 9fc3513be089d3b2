<?php

namespace Copydesk\Tests\Moves\Signoff;

use Copydesk\Features\Changes\Copies\CopyCleanup;
use Copydesk\Features\Changes\LiveEdits\HeldWords;
use Copydesk\Plugin;
use Copydesk\Settings\Workflows;
use wp_xmlrpc_server;

/**
 * A site under a template that reviews live edits. `editor`, `second` and `third` are Editors.
 */
abstract class TemplateTestCase extends SignoffTestCase {
	protected $workflow;

	protected function use_template( $template ) {
		$this->user( 'third', 'editor' );
		$this->act_as( 'admin' );
		$response = $this->rest( 'POST', '/copydesk/v1/settings/template', compact( 'template' ) );
		$this->assertSame( 200, $response->get_status() );
		$this->workflow = Plugin::service( Workflows::class )->for_type( 'post' );
		$this->act_as( null );
	}

	protected function end_request() {
		Plugin::service( HeldWords::class )->flush_all();
		parent::end_request();
		Plugin::service( CopyCleanup::class )->flush();
		$_POST = array();
		$this->act_as( null );
	}

	/** The ID of the post's open change, which is made if need be. Null if that is refused. */
	protected function propose( $live_id ) {
		return $this->rest( 'POST', "/copydesk/v1/posts/$live_id/change" )->get_data()['id'] ?? null;
	}

	/** Calls `wp.editPost` as the current user. */
	protected function from_app( $id, $fields ) {
		require_once ABSPATH . WPINC . '/class-IXR.php';
		require_once ABSPATH . WPINC . '/class-wp-xmlrpc-server.php';
		$user = wp_get_current_user();
		remove_all_filters( 'authenticate' );
		add_filter( 'authenticate', static fn () => $user );
		return ( new wp_xmlrpc_server() )->methods['wp.editPost']( array( 1, $user->user_login, '', $id, $fields ) );
	}

	/** Lets a scheduled change's date pass, and runs its event. */
	protected function change_comes_due( $id ) {
		$past = gmdate( 'Y-m-d H:i:s', time() - 60 );
		$this->behind_our_back( $id, array_fill_keys( array( 'post_date', 'post_date_gmt' ), $past ) );
		clean_post_cache( $id );
		$this->act_as( null );
		do_action( 'copydesk_apply_change', $id );
	}
}
