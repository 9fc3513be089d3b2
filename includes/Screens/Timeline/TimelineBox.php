<?php

namespace Copydesk\Screens\Timeline;

use Copydesk\Platform\Assets;
use Copydesk\Settings\Workflows;
use WP_Post;

/**
 * The timeline in the classic editor.
 *
 * @internal
 */
final class TimelineBox {
	public function __construct( private readonly Workflows $workflows ) {}

	public function add( mixed $post_type ): void {
		if (
			! is_string( $post_type )
			|| ! $this->workflows->covers( $post_type )
			|| get_current_screen()?->is_block_editor()
		) {
			return;
		}
		add_meta_box(
			'copydesk-timeline',
			esc_html__( 'History and discussion', 'copydesk' ),
			self::print( ... ),
			$post_type,
			'normal',
			'default',
			array( '__back_compat_meta_box' => true )
		);
		add_action( 'admin_enqueue_scripts', static fn () => Assets::enqueue( 'timeline' ) );
	}

	private static function print( WP_Post $post ): void {
		printf(
			'<div id="copydesk-timeline-root" data-post="%d"><p class="hide-if-js">%s</p></div>',
			(int) $post->ID,
			esc_html__( 'The history and discussion need JavaScript.', 'copydesk' )
		);
	}
}
