<?php

namespace Copydesk\Features\Preview;

use Closure;
use WP_Post;

/**
 * Lets the parts of a shared post render that WordPress would leave blank for a visitor.
 *
 * @internal
 */
final class PreviewContents {
	/**
	 * @return Closure(): void Undoes it.
	 */
	public static function open( WP_Post $post ): Closure {
		$in_bound_block = false;

		$filters = array(
			// The password form returns to the permalink, where the visitor would find nothing.
			'post_password_required' => static fn ( mixed $required, mixed $asked = null ): mixed =>
				( $asked->ID ?? 0 ) === $post->ID ? false : $required,

			// Block bindings, which the date block uses too, ask for `read_post`. It holds only while such
			// a block renders.
			'render_block_data'      => static function ( mixed $block ) use ( &$in_bound_block ): mixed {
				$in_bound_block = is_array( $block )
					&& (
						isset( $block['attrs']['metadata']['bindings'] )
						|| 'core/post-date' === ( $block['blockName'] ?? '' )
					);
				return $block;
			},
			'render_block'           => static function ( mixed $html ) use ( &$in_bound_block ): mixed {
				$in_bound_block = false;
				return $html;
			},
			'map_meta_cap'           => static function (
				mixed $caps,
				mixed $cap = '',
				mixed $user_id = 0,
				mixed $args = array()
			) use ( &$in_bound_block, $post ): mixed {
				return $in_bound_block
					&& 'read_post' === $cap
					&& ! empty( $args[0] )
					&& ( get_post( $args[0] )->ID ?? 0 ) === $post->ID
					? array( 'exist' )
					: $caps;
			},
		);

		// Last, so that a membership plugin does not hide what was shared.
		foreach ( $filters as $hook => $filter ) {
			add_filter( $hook, $filter, PHP_INT_MAX, 4 );
		}
		return static function () use ( $filters ): void {
			foreach ( $filters as $hook => $filter ) {
				remove_filter( $hook, $filter, PHP_INT_MAX );
			}
		};
	}
}
