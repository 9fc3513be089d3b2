<?php

namespace Copydesk\Settings\Editing;

/**
 * Recognises post types that live by statuses of their own, such as orders. A workflow would refuse
 * their status changes.
 *
 * @internal
 */
final class OwnStatusTypes {
	public static function includes( string $post_type ): bool {
		if ( in_array( $post_type, array( 'post', 'page' ), true ) || ! post_type_exists( $post_type ) ) {
			return false;
		}
		// A shop with no orders yet has no posts to tell by.
		if ( function_exists( 'wc_get_order_types' ) && in_array( $post_type, (array) wc_get_order_types(), true ) ) {
			return true;
		}
		$counts = array_filter( get_object_vars( wp_count_posts( $post_type ) ) );
		// A protected status is a kind of draft, as those of workflow plugins are.
		$theirs = get_post_stati(
			array(
				'_builtin'  => false,
				'protected' => false,
			)
		);
		return ! isset( $counts['publish'] ) && array() !== array_intersect_key( $counts, $theirs );
	}
}
