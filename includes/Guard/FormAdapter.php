<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Access\Standing;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Saves\Save;
use Copydesk\Settings\Statuses;

/**
 * Reads the admin's forms: the classic editor, meta boxes, Quick Draft, Quick Edit and Bulk Edit.
 * Core hands the whole form to wp_insert_post(), after checking its nonce.
 *
 * Our own fields are `copydesk[from]`, the status that the form was loaded with; `copydesk[button]`,
 * the name of the button that was pressed; and that button's `copydesk[to][…]` and `copydesk[note][…]`.
 *
 * @internal
 */
final class FormAdapter {
	public function __construct( private readonly Standing $standing ) {}

	public function intent( Save $save ): ?Intent {
		$form = $save->given;
		// _wp_translate_postdata() sets this for every form, whatever was sent.
		if ( ! is_user_logged_in() || get_current_user_id() !== ( $form['user_ID'] ?? null ) ) {
			return null;
		}
		$route = match ( true ) {
			doing_action( 'wp_ajax_inline-save' ) => 'quick-edit',
			isset( $form['bulk_edit'] ) => 'bulk-edit',
			default => 'classic',
		};
		if ( self::is_denied_private( $save, $route ) ) {
			return new Intent( $route, to: 'private' );
		}
		if ( null === $save->stored || 'bulk-edit' === $route ) {
			return new Intent( $route );
		}

		$now    = $this->standing->of( $save->stored, $save->post_type );
		$asked  = $save->status();
		$loaded = self::text(
			$form['copydesk']['from'] ?? $form['original_post_status'] ?? $save->stored->post_status
		);
		if ( 'auto-draft' === $loaded ) {
			$loaded = $this->standing->of( null, $save->post_type );
			$asked  = 'draft' === $asked ? $loaded : $asked;
		}

		$button = self::text( $form['copydesk']['button'] ?? '' );
		$target = self::text( $form['copydesk']['to'][ $button ] ?? '' );
		$note   = self::text( $form['copydesk']['note'][ '' === $button ? 'next' : $button ] ?? '' );

		if ( 'dopreview' === ( $form['wp-preview'] ?? '' ) ) {
			return new Intent( $route, to: $now );
		}
		if ( '' !== $target && 'trash' !== $loaded && ! Statuses::is_live( $loaded ) ) {
			return new Intent(
				$route,
				$loaded,
				$note,
				'skip' === $button,
				to: 'publish' === $target && 'private' === $asked ? $asked : $target
			);
		}
		if ( Statuses::is_live( $asked ) && Statuses::is_live( $loaded ) && Statuses::is_live( $now ) ) {
			return new Intent( $route );
		}
		// A form that still carries the status it was loaded with asks for no move, wherever the post is now.
		if (
			in_array( $asked, array( $now, $loaded ), true )
			|| array() === array_diff( array( $asked, $loaded ), array( 'publish', 'future' ) )
		) {
			return new Intent( $route, to: $now );
		}
		return new Intent( $route, $loaded, $note );
	}

	/** Core drops this wish of someone who cannot publish without a word. The check says why. */
	private static function is_denied_private( Save $save, string $route ): bool {
		// From a list, `post_status` names the tab.
		$fields = 'classic' === $route ? array( 'post_status', 'visibility' ) : array( '_status', 'keep_private' );
		// phpcs:ignore WordPress.Security -- Only compared. Core has overwritten the status in $_POST.
		$asked = wp_array_slice_assoc( $_REQUEST, $fields );
		return in_array( 'private', $asked, true )
			&& $save->status() === $save->stored?->post_status
			&& ! Statuses::is_live( $save->status() )
			&& ! current_user_can( get_post_type_object( $save->post_type )->cap->publish_posts ?? 'publish_posts' );
	}

	private static function text( mixed $value ): string {
		return is_string( $value )
			? str_replace( "\r\n", "\n", wp_check_invalid_utf8( wp_unslash( $value ), true ) )
			: '';
	}
}
