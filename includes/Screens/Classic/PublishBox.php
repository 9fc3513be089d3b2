<?php

namespace Copydesk\Screens\Classic;

use Copydesk\Guard\AdminNotices;
use Copydesk\Screens\Lists\StateLabel;
use Copydesk\Settings\Statuses;
use WP_Post;

/**
 * Adds the workflow to the classic editor's Publish box, for an unpublished post. Core's status row and
 * Save Draft button know only its own statuses, so the stylesheet hides them and these stand in.
 *
 * @internal
 */
final class PublishBox {
	private readonly FormControls $controls;

	public function __construct(
		private readonly SaveOutcome $save_outcome,
		private readonly StateLabel $state_label,
		private readonly Statuses $statuses,
		private readonly PublishChoices $choices,
		private readonly WP_Post $post,
	) {
		$this->controls = new FormControls( $this->save_outcome->take_notes( $post->ID ) );
	}

	public function add_classes( mixed $classes ): string {
		$shows_publish = $this->choices->is_open( 'publish' ) && null === $this->publish_label();
		return "$classes copydesk-classic" . ( $shows_publish ? '' : ' copydesk-cannot-publish' );
	}

	/** WordPress hides this box at first, and nobody should have to hunt for a required field. */
	public function show_excerpt( mixed $hidden ): mixed {
		$required = array_column(
			array_column( $this->choices->state['checklist'] ?? array(), 'requirement' ),
			'type'
		);
		return is_array( $hidden ) && in_array( 'excerpt', $required, true )
			? array_values( array_diff( $hidden, array( 'postexcerpt' ) ) )
			: $hidden;
	}

	public function print_sent_back(): void {
		$entry = $this->choices->state['sent_back'] ?? null;
		if ( null === $entry || '' === $entry['note'] ) {
			return;
		}
		$text = '' === $entry['user_name']
			/* translators: %s: A status. */
			? sprintf( __( 'Sent back from %s:', 'copydesk' ), $entry['from_label'] )
			/* translators: 1: A user's name. 2: A status. */
			: sprintf( __( '%1$s sent this back from %2$s:', 'copydesk' ), $entry['user_name'], $entry['from_label'] );
		wp_admin_notice(
			sprintf(
				'<strong>%s</strong> <bdi>%s</bdi>',
				AdminNotices::escape( $text ),
				nl2br( AdminNotices::escape( $entry['note'] ) )
			),
			array(
				'type'               => 'warning',
				'additional_classes' => array( 'copydesk-notice' ),
			)
		);
	}

	/** Under core's ID, by which other plugins know a save that needs no validation. */
	public function print_save(): void {
		printf(
			'<button type="submit" name="save" value="1" id="save-post" class="button copydesk-save">%s</button>'
				. '<span class="spinner"></span>',
			esc_html__( 'Save', 'copydesk' )
		);
	}

	public function print_status(): void {
		$status = $this->choices->state['status'];
		printf(
			'<div class="misc-pub-section misc-pub-post-status copydesk-status">%s <strong>%s</strong>',
			esc_html__( 'Status:', 'copydesk' ),
			$this->state_label->html( $status ) // phpcs:ignore WordPress.Security.EscapeOutput -- Already escaped.
		);
		// It comes after core's select, and so overrides it.
		printf( '<input type="hidden" name="post_status" value="%s" />', esc_attr( $status ) );
		if ( 'auto-draft' !== $this->post->post_status ) {
			printf(
				'<input type="hidden" name="copydesk[seen]" value="%s" />',
				esc_attr( $this->choices->state['fingerprint'] )
			);
		}
		echo '</div>';
	}

	public function print_plan(): void {
		$plan = $this->choices->state['planned'] ?? null;
		if ( null === $plan ) {
			return;
		}
		printf( '<div class="misc-pub-section copydesk-plan">%s', esc_html( $plan['label'] ) );
		$time = date_create_immutable( "{$plan['date']} 09:00", wp_timezone() );
		if ( $time && $time > current_datetime() && $this->choices->is_open( 'publish' ) ) {
			printf(
				' <button type="button" class="button-link hide-if-no-js" data-copydesk-day="%s">%s</button>',
				esc_attr( $time->format( 'Y-m-d H:i' ) ),
				esc_html(
					sprintf(
						/* translators: %s: A time of day. */
						__( 'Schedule for that day at %s', 'copydesk' ),
						wp_date( get_option( 'time_format' ), $time->getTimestamp() )
					)
				)
			);
		}
		echo '</div>';
	}

	public function print_other_moves(): void {
		$this->controls->print_move(
			'back',
			$this->choices->back(),
			__( 'Send back…', 'copydesk' ),
			__( 'Send back', 'copydesk' )
		);
		$this->controls->print_move(
			'ahead',
			$this->choices->ahead(),
			__( 'Move further ahead…', 'copydesk' ),
			__( 'Move ahead', 'copydesk' )
		);
		$this->controls->print_move(
			'skip',
			$this->choices->skips(),
			__( 'Skip steps for breaking news…', 'copydesk' ),
			__( 'Skip steps', 'copydesk' )
		);
	}

	public function print_next(): void {
		$next       = (string) $this->choices->state['next'];
		$is_open    = $this->choices->is_open( $next );
		$approves   = $this->choices->state['approves'];
		$approvable = $this->choices->approvable();
		$waiting    = $approvable ? null : $this->choices->waiting_for();

		echo '<div class="copydesk-next">';
		if ( null !== $waiting ) {
			/* translators: %s: Names of roles and users, or "an editor". */
			printf( '<p><strong>%s</strong></p>', esc_html( sprintf( __( 'Waiting for %s', 'copydesk' ), $waiting ) ) );
		}
		if ( array() !== $this->choices->to_do() ) {
			printf( '<p>%s</p><ul class="ul-disc">', esc_html__( 'Before it can move on:', 'copydesk' ) );
			foreach ( $this->choices->to_do() as $message ) {
				printf( '<li>%s</li>', esc_html( $message ) );
			}
			echo '</ul>';
		}
		if ( $approvable || ( $is_open && $approves ) ) {
			$this->controls->print_note( 'next', __( 'Note with your approval (optional)', 'copydesk' ) );
		}
		if ( $approvable ) {
			$this->controls->print_button(
				"approve:{$approvable['step']}",
				in_array( true, array_column( $approvable['given'], 'mine' ), true )
					? __( 'Approve again', 'copydesk' )
					: __( 'Approve', 'copydesk' ),
				'button-large copydesk-approves' . ( $is_open ? '' : ' button-primary' )
			);
		}
		// From the last step, core's own Publish button is the way forward.
		$label = 'publish' === $next
			? $this->publish_label()
			/* translators: %s: A status. */
			: sprintf( __( 'Move to %s', 'copydesk' ), $this->statuses->label( $next ) );
		if ( $is_open && null !== $label ) {
			printf( '<input type="hidden" name="copydesk[to][next]" value="%s" />', esc_attr( $next ) );
			$this->controls->print_button(
				'next',
				$label,
				'button-primary button-large' . ( $approves && 'publish' !== $next ? ' copydesk-approves' : '' )
			);
		}
		echo '</div>';
	}

	/** For a button of ours in place of Publish, on a post that does not go live itself. */
	private function publish_label(): ?string {
		return apply_filters( 'copydesk_internal_classic_publish_label', null, $this->post );
	}
}
