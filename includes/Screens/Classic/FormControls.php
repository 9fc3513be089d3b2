<?php

namespace Copydesk\Screens\Classic;

use Copydesk\Guard\AdminNotices;
use Copydesk\Moves\PostState;
use Copydesk\Moves\Saves\Intent;

// phpcs:disable WordPress.Security.EscapeOutput -- WPCS does not know AdminNotices::escape().

/**
 * Prints the fields that FormAdapter reads. Each belongs to a button: `next`, `back`, `ahead` or `skip`.
 *
 * @phpstan-import-type Option from PostState
 *
 * @internal
 */
final class FormControls {
	/**
	 * @param array<string, string> $notes What was typed and not used, by button.
	 */
	public function __construct( private readonly array $notes ) {}

	/**
	 * A folded section in which to pick a status and say why.
	 *
	 * @param array<string, Option> $moves
	 */
	public function print_move( string $button, array $moves, string $title, string $action ): void {
		if ( array() === $moves ) {
			return;
		}
		$needs_note = 'skip' === $button || ! in_array( false, array_column( $moves, 'needs_note' ), true );
		$field_id   = esc_attr( "copydesk-to-$button" );

		printf(
			'<details class="misc-pub-section copydesk-move"%s><summary>%s</summary>',
			isset( $this->notes[ $button ] ) ? ' open' : '',
			esc_html( $title )
		);
		printf(
			'<p><label for="%1$s">%2$s</label><select id="%1$s" name="copydesk[to][%3$s]">',
			$field_id,
			esc_html__( 'To', 'copydesk' ),
			esc_attr( $button )
		);
		foreach ( $moves as $move ) {
			printf( '<option value="%s">%s</option>', esc_attr( $move['to'] ), AdminNotices::escape( $move['label'] ) );
		}
		echo '</select></p>';
		$this->print_note(
			$button,
			$needs_note ? __( 'Reason (required)', 'copydesk' ) : __( 'Note', 'copydesk' ),
			$needs_note
		);
		$this->print_button( $button, $action );
		echo '</details>';
	}

	/** Not `required`, which would stop a plain save too. */
	public function print_note( string $button, string $label, bool $is_needed = false ): void {
		printf(
			'<p><label for="%1$s">%2$s</label>'
			. '<textarea id="%1$s" name="copydesk[note][%3$s]" rows="3" dir="auto" '
			. 'maxlength="%4$d"%5$s>%6$s</textarea></p>',
			esc_attr( "copydesk-note-$button" ),
			esc_html( $label ),
			esc_attr( $button ),
			Intent::MAX_NOTE_LENGTH,
			$is_needed ? ' aria-required="true"' : '',
			esc_textarea( $this->notes[ $button ] ?? '' )
		);
	}

	public function print_button( string $button, string $label, string $classes = '' ): void {
		printf(
			'<button type="submit" name="copydesk[button]" value="%s" class="button %s">%s</button>',
			esc_attr( $button ),
			esc_attr( $classes ),
			AdminNotices::escape( $label )
		);
	}
}
