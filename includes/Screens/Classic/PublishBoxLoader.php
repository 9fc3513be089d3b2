<?php

namespace Copydesk\Screens\Classic;

use Copydesk\Moves\PostState;
use Copydesk\Platform\Assets;
use Copydesk\Screens\Lists\StateLabel;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use WP_Post;

/**
 * Adds the workflow to the classic editor, where the post has one.
 *
 * @internal
 */
final class PublishBoxLoader {
	public function __construct(
		private readonly PostState $post_state,
		private readonly SaveOutcome $save_outcome,
		private readonly StateLabel $state_label,
		private readonly Statuses $statuses,
		private readonly Workflows $workflows,
	) {}

	public function load(): void {
		$screen = get_current_screen();
		$post   = 'post' === $screen?->base && ! $screen->is_block_editor() ? get_post() : null;
		if ( ! $post instanceof WP_Post || ! $this->workflows->covers( $post->post_type ) ) {
			return;
		}
		Assets::enqueue( 'classic' );
		if ( null === $this->post_state->next( $post ) ) {
			return;
		}
		$box = new PublishBox(
			$this->save_outcome,
			$this->state_label,
			$this->statuses,
			new PublishChoices( $this->post_state, $post ),
			$post->ID
		);
		add_filter( 'admin_body_class', array( $box, 'add_classes' ) );
		add_filter( 'hidden_meta_boxes', array( $box, 'show_excerpt' ) );
		add_action( 'admin_notices', array( $box, 'print_sent_back' ), 11 );
		add_action( 'post_submitbox_minor_actions', array( $box, 'print_save' ) );
		add_action( 'post_submitbox_misc_actions', array( $box, 'print_status' ), 0 );
		add_action( 'post_submitbox_misc_actions', array( $box, 'print_other_moves' ), 100 );
		add_action( 'post_submitbox_start', array( $box, 'print_next' ) );
	}
}
