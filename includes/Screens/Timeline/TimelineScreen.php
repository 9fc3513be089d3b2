<?php

namespace Copydesk\Screens\Timeline;

use Copydesk\Features\Notifications\MessageLinks;
use Copydesk\Platform\Assets;
use Copydesk\Settings\Workflows;
use WP_Post;

/**
 * The timeline's box in the classic editor, and in both editors the end of a link to the discussion.
 *
 * @internal
 */
final class TimelineScreen {
	public function __construct( private readonly Workflows $workflows ) {}

	public function add( mixed $post_type ): void {
		if ( ! is_string( $post_type ) || ! $this->workflows->covers( $post_type ) ) {
			return;
		}
		// phpcs:ignore WordPress.Security.NonceVerification -- It only says where to scroll.
		$is_linked  = isset( $_GET[ MessageLinks::DISCUSSION ] );
		$is_classic = ! get_current_screen()?->is_block_editor();
		if ( $is_classic ) {
			add_meta_box(
				'copydesk-timeline',
				esc_html__( 'History and discussion', 'copydesk' ),
				self::print( ... ),
				$post_type,
				'normal',
				'default',
				array( '__back_compat_meta_box' => true )
			);
		}
		if ( $is_classic || $is_linked ) {
			add_action(
				'admin_enqueue_scripts',
				static fn () => Assets::enqueue( 'timeline', array( 'isLinked' => $is_linked ) )
			);
		}
	}

	private static function print( WP_Post $post ): void {
		printf(
			'<div id="copydesk-timeline-root" data-post="%d"><p class="hide-if-js">%s</p></div>',
			(int) $post->ID,
			esc_html__( 'The history and discussion need JavaScript.', 'copydesk' )
		);
	}
}
