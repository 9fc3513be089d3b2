<?php

namespace Copydesk\Preview;

/**
 * The pages that stand in for a preview. They leave out the theme, and say nothing of the post.
 *
 * @internal
 */
final class PlainPage {
	public static function unavailable(): never {
		self::send( 404, __( 'This preview is not available', 'copydesk' ), Admission::unavailable()->get_error_message() );
	}

	public static function confirm( string $message ): never {
		self::send( 200, __( 'A preview was shared with you', 'copydesk' ), $message, __( 'Open preview', 'copydesk' ) );
	}

	private static function send( int $status, string $title, string $message, string $button = '' ): never {
		wp_die(
			sprintf(
				'<main><h1>%s</h1><p>%s</p>%s</main>',
				esc_html( $title ),
				esc_html( $message ),
				$button ? '<form method="post"><button class="button button-large">' . esc_html( $button ) . '</button></form>' : ''
			),
			esc_html( $title ),
			array( 'response' => (int) $status )
		);
	}
}
