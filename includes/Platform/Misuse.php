<?php

namespace Copydesk\Platform;

/**
 * Tells a developer that their filter returned something unusable.
 *
 * @internal
 */
final class Misuse {
	public static function report( string $filter, string $message ): void {
		_doing_it_wrong( esc_html( $filter ), esc_html( $message ), '' );
	}
}
