<?php

namespace Copydesk\Platform;

/**
 * For wiring hooks that have a post type in their name.
 *
 * @internal
 */
final class PostTypeHooks {
	/**
	 * Runs a task for every post type, registered already or later.
	 *
	 * @param callable(string): mixed $task
	 */
	public static function each( callable $task ): void {
		foreach ( array_keys( $GLOBALS['wp_post_types'] ?? array() ) as $post_type ) {
			$task( (string) $post_type );
		}
		add_action( 'registered_post_type', $task );
	}
}
