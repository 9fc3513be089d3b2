<?php

namespace Copydesk\Features\Preview;

/**
 * The pages that stand in for a preview. They leave out the theme, and say nothing of the post.
 *
 * @internal
 */
final class PlainPage {
	public static function unavailable(): never {
		self::send(
			404,
			__( 'This preview is not available', 'copydesk' ),
			Admission::unavailable()->get_error_message()
		);
	}

	public static function confirm( string $message ): never {
		self::send(
			200,
			__( 'A preview was shared with you', 'copydesk' ),
			$message,
			__( 'Open preview', 'copydesk' )
		);
	}

	private static function send( int $status, string $title, string $message, string $button = '' ): never {
		$form = '' === $button
			? ''
			: '<form method="post"><button class="button button-large">' . esc_html( $button ) . '</button></form>';
		$html = '<main><h1>' . esc_html( $title ) . '</h1><p>' . esc_html( $message ) . "</p>$form</main>";
		// phpcs:ignore WordPress.Security.EscapeOutput -- Escaped above.
		wp_die( $html, esc_html( $title ), array( 'response' => $status ) );
	}
}
