<?php

namespace Copydesk\Tests\Screens\Classic;

use Copydesk\Plugin;
use Copydesk\Screens\Classic\PublishBoxLoader;
use Copydesk\Tests\Guard\GuardTestCase;

abstract class ClassicTestCase extends GuardTestCase {
	/** Where post.php would send the user. */
	protected function submit( $id, $fields, $message = 4 ) {
		// Each request starts without the listeners of the one before.
		remove_all_filters( 'redirect_post_location' );
		$this->classic( $id, $fields );
		return apply_filters( 'redirect_post_location', "post.php?post=$id&action=edit&message=$message", $id );
	}

	/** What we add to the body's classes and to the Publish box. */
	protected function screen( $id ) {
		$hooks = array( 'post_submitbox_minor_actions', 'post_submitbox_misc_actions', 'post_submitbox_start' );
		array_map( 'remove_all_filters', array( ...$hooks, 'admin_body_class' ) );
		add_filter( 'use_block_editor_for_post_type', '__return_false' );
		$GLOBALS['post'] = get_post( $id ); // phpcs:ignore WordPress.WP.GlobalVariablesOverride -- As post.php does.
		set_current_screen( get_post_type( $id ) );
		Plugin::service( PublishBoxLoader::class )->load();
		return apply_filters( 'admin_body_class', '' )
			. $this->printed(
				static fn () => array_map( static fn ( $hook ) => do_action( $hook, get_post( $id ) ), $hooks )
			);
	}
}
