<?php

namespace Copydesk\Screens\Changes;

use Copydesk\Features\Changes\Applying\ChangeMoves;
use Copydesk\Features\Changes\Change;
use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\LiveEdits\HeldWords;
use Copydesk\Features\Changes\LiveEdits\KeptEdits;
use Copydesk\Features\Changes\LiveEdits\ReviewRule;
use Copydesk\Features\Changes\LiveEdits\StaleEditors;
use Copydesk\Features\Changes\Proposals;
use Copydesk\Platform\Assets;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use WP_Post;

/**
 * Loads the script where a post can have or be a change, and fits the classic editor's form.
 *
 * @internal
 */
final class ChangeEditors {
	/** Where proposing is the way forward, core's Update looks like a secondary button. */
	private const STYLE = '
		.copydesk-propose { margin-bottom: 10px; }
		.copydesk-propose .button { width: 100%; }
		.copydesk-propose:has(.button-primary) ~ #publishing-action #publish:not(.disabled) {
			background: transparent; border-color: currentcolor; color: var(--wp-admin-theme-color, #2271b1);
		}';

	public function __construct(
		private readonly Changes $changes,
		private readonly Proposals $proposals,
		private readonly ReviewRule $review_rule,
		private readonly Workflows $workflows,
	) {}

	public function enqueue(): void {
		$screen = get_current_screen();
		$post   = 'post' === $screen?->base ? get_post() : null;
		$wanted = $post instanceof WP_Post && $this->workflows->covers( $post->post_type )
			? $this->changes->of_copy( $post ) || $this->may_need_script( $post, $screen->is_block_editor() )
			// It changes post without a reload.
			: 'site-editor' === $screen?->base && array() !== $this->workflows->post_types();
		if ( $wanted ) {
			Assets::enqueue( 'changes' );
			// The classic editor shows its notices at once, and their links do nothing until this has run.
			wp_script_add_data( 'copydesk-changes', 'group', (int) $screen?->is_block_editor() );
		}
		if ( $post && ! $screen?->is_block_editor() && $this->workflows->covers( $post->post_type ) ) {
			wp_add_inline_style( 'edit', self::STYLE );
		}
	}

	public function print_controls( mixed $post ): void {
		if (
			! $post instanceof WP_Post
			|| ! Statuses::is_live( $post->post_status )
			|| ! $this->workflows->covers( $post->post_type )
		) {
			return;
		}
		$is_bound = $this->review_rule->binds( get_current_user_id(), $post->post_type );
		$advice   = __( 'Edits to the text need review, and go into a change. Only settings are updated at once.', 'copydesk' );
		printf(
			'<div class="copydesk-propose">%s<input type="hidden" name="%s" value="%d">'
				. '<button name="%s" value="1" class="button button-large %s">%s</button></div>',
			wp_kses_post( $is_bound ? wpautop( esc_html( $advice ) ) : '' ),
			esc_attr( StaleEditors::ARG ),
			(int) StaleEditors::mark( $post->ID ),
			esc_attr( HeldWords::PROPOSE ),
			esc_attr( $is_bound ? 'button-primary' : '' ),
			esc_html__( 'Propose a change', 'copydesk' )
		);
	}

	/** Proposing is no wish to take the live post down, or to move its date. */
	public static function keep_standing(): void {
		// phpcs:disable WordPress.Security -- Only takes fields out of the form, whose nonce core checks next.
		if ( isset( $_POST[ HeldWords::PROPOSE ] ) ) {
			$_POST = array_diff_key(
				$_POST,
				array_flip(
					array(
						'post_status',
						'visibility',
						'edit_date',
						'hidden_aa',
						'hidden_mm',
						'hidden_jj',
						'hidden_hh',
						'hidden_mn',
					)
				)
			);
		}
		// phpcs:enable
	}

	public function publish_label( mixed $label, mixed $post ): mixed {
		if ( ! $post instanceof WP_Post || ! $this->changes->of_copy( $post ) ) {
			return $label;
		}
		return ChangeMoves::due( $post ) >= time() + MINUTE_IN_SECONDS
			? __( 'Schedule changes', 'copydesk' )
			: __( 'Publish changes', 'copydesk' );
	}

	public function redirect( mixed $location, mixed $post_id ): mixed {
		// phpcs:disable WordPress.Security.NonceVerification -- Core has checked the nonce.
		if ( isset( $_POST[ HeldWords::PROPOSE ] ) ) {
			// The user is leaving, but the form has just renewed their lock.
			delete_post_meta( (int) $post_id, '_edit_lock' );
			if ( isset( $_GET['meta-box-loader'] ) ) {
				// The block editor would follow a redirect to the edit screen, which takes the lock again.
				return '';
			}
			$change = $this->proposals->open( (int) $post_id );
			return $change instanceof Change ? ChangeRoute::describe( $change )['edit_link'] : $location;
		}
		// phpcs:enable
		$change = $this->changes->of_copy( get_post( (int) $post_id ) );
		return $change?->is_applied() ? ChangeLinks::landing( $change, ChangeNotices::APPLIED ) : $location;
	}

	private function may_need_script( WP_Post $post, bool $is_block_editor ): bool {
		// phpcs:ignore WordPress.Security.NonceVerification -- Its notice has an Undo.
		if ( isset( $_GET[ ChangeNotices::DISCARDED ] ) || KeptEdits::exist( $post->ID ) ) {
			return true;
		}
		// Under review, a post that is published here must not be left with a Save that cannot work.
		return $is_block_editor
			&& (
				Statuses::is_live( $post->post_status )
				|| $this->review_rule->binds( get_current_user_id(), $post->post_type )
			);
	}
}
