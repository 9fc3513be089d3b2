<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Saves\Save;
use Copydesk\Platform\Misuse;
use Copydesk\Settings\Settings;

/**
 * Writes that no other route claims: those of plugins, WP-CLI and WP-Cron.
 *
 * @internal
 */
final class CodeAdapter {
	public function __construct( private readonly Settings $settings ) {}

	/** False for a post that is inserted with a status of the code's choosing, which it keeps. */
	public function is_judged( Save $save ): bool {
		return $save->stored || empty( $save->given['post_status'] ) || $this->is_strict( $save->post_type );
	}

	private function is_strict( string $post_type ): bool {
		$usual = (bool) apply_filters( 'copydesk_internal_judge_insert', $this->is_guarded( $post_type ), $post_type );
		/**
		 * Filters whether posts that PHP code inserts must start at the first step, as people's posts do.
		 *
		 * @param bool   $strict    What the `guard_inserts` setting says of this post.
		 * @param string $post_type A post type that has a workflow.
		 */
		$strict = apply_filters( 'copydesk_strict_inserts', $usual, $post_type );
		if ( ! in_array( $strict, array( true, false, 1, 0, '1', '0' ), true ) ) {
			Misuse::report(
				'copydesk_strict_inserts',
				__( 'Return true or false. The settings decided instead.', 'copydesk' )
			);
			return $usual;
		}
		return (bool) $strict;
	}

	private function is_guarded( string $post_type ): bool {
		return $this->settings->get()['guard_inserts']
			&& is_user_logged_in()
			&& ! ( defined( 'WP_IMPORTING' ) && WP_IMPORTING )
			// This is how plugins set themselves up.
			&& ! ( 'page' === $post_type && current_user_can( 'manage_options' ) );
	}
}
