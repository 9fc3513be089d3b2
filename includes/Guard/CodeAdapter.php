<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Saves\Save;
use Copydesk\Platform\Misuse;

/**
 * Writes that no other route claims: those of plugins, WP-CLI and WP-Cron.
 *
 * @internal
 */
final class CodeAdapter {
	/** False for a post that is inserted with a status of the code's choosing, which it keeps. */
	public static function is_judged( Save $save ): bool {
		return $save->stored || empty( $save->given['post_status'] ) || self::is_strict( $save->post_type );
	}

	private static function is_strict( string $post_type ): bool {
		/**
		 * Filters whether posts that PHP code inserts must start at the first step, as people's posts do.
		 *
		 * @param bool   $strict    False, so that importers and other plugins keep the status they choose.
		 * @param string $post_type A post type that has a workflow.
		 */
		$strict = apply_filters( 'copydesk_strict_inserts', false, $post_type );
		if ( ! in_array( $strict, array( true, false, 1, 0, '1', '0' ), true ) ) {
			Misuse::report(
				'copydesk_strict_inserts',
				__( 'Return true or false. The post kept its status.', 'copydesk' )
			);
			return false;
		}
		return (bool) $strict;
	}
}
