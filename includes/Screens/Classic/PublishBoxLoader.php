<?php

namespace Copydesk\Screens\Classic;

use Copydesk\Guard\AdminNotices;
use Copydesk\Moves\PostState;
use Copydesk\Moves\Texts\TextReader;
use Copydesk\Platform\Assets;
use Copydesk\Screens\Editor\ReadableText;
use Copydesk\Screens\Editor\StandingNotices;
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
		private readonly TextReader $texts,
		private readonly Workflows $workflows,
	) {}

	public function load(): void {
		$screen = get_current_screen();
		$post   = 'post' === $screen?->base && ! $screen->is_block_editor() ? get_post() : null;
		if ( ! $post instanceof WP_Post || ! $this->workflows->covers( $post->post_type ) ) {
			return;
		}
		$choices = new PublishChoices( $this->post_state, $post );
		$is_new  = 'auto-draft' === $post->post_status;
		$is_open = null !== $choices->state['next'];
		Assets::enqueue(
			'classic',
			array(
				'postId' => $post->ID,
				'status' => $choices->state['status'],
				// Nothing else will have this text to compare with, if someone changes the post meanwhile.
				'text'   => $is_open && ! $is_new ? ReadableText::of( $this->texts->of( $post ) ) : null,
			)
		);
		$approvals = new ApprovalsSection( $choices->state );
		add_action( 'admin_notices', static fn () => self::print_notices( $choices->state['notices'] ), 11 );
		add_action( 'post_submitbox_misc_actions', array( $approvals, 'print' ), 90 );
		if ( ! $is_new ) {
			add_action( 'post_submitbox_misc_actions', array( $approvals, 'print_audit_trail' ), 110 );
		}
		if ( ! $is_open ) {
			return;
		}

		$box = new PublishBox( $this->save_outcome, $this->state_label, $this->statuses, $choices, $post );
		add_filter( 'admin_body_class', array( $box, 'add_classes' ) );
		add_filter( 'hidden_meta_boxes', array( $box, 'show_excerpt' ) );
		add_action( 'admin_notices', array( $box, 'print_sent_back' ), 11 );
		add_action( 'post_submitbox_minor_actions', array( $box, 'print_save' ) );
		add_action( 'post_submitbox_misc_actions', array( $box, 'print_status' ), 0 );
		add_action( 'post_submitbox_misc_actions', array( $box, 'print_plan' ), 1 );
		add_action( 'post_submitbox_misc_actions', array( $box, 'print_other_moves' ), 100 );
		add_action( 'post_submitbox_start', array( $box, 'print_next' ) );
	}

	/**
	 * @param list<array<string, mixed>> $notices
	 */
	private static function print_notices( array $notices ): void {
		foreach ( $notices as $notice ) {
			// The Publish box prints this one, with the reason set apart.
			if ( StandingNotices::SENT_BACK === $notice['id'] ) {
				continue;
			}
			$links = array_map(
				static fn ( array $link ): string => sprintf(
					' <a href="%s">%s</a>',
					esc_url( $link['url'] ),
					AdminNotices::escape( $link['label'] )
				),
				$notice['actions'] ?? array()
			);
			wp_admin_notice(
				AdminNotices::escape( $notice['text'] ) . implode( ' |', $links ),
				array(
					'type'               => $notice['status'],
					'additional_classes' => array( 'copydesk-notice' ),
				)
			);
		}
	}
}
