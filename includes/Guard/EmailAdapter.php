<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Saves\Intent;
use Copydesk\Platform\HookDepth;

/**
 * Guards post by email. Nobody is logged in there, so a forged sender cannot pass for an approver.
 *
 * @internal
 */
final class EmailAdapter {
	public static function intent(): ?Intent {
		// wp-mail.php inserts its posts from outside any hook.
		return did_action( 'wp-mail.php' ) && 1 === HookDepth::now() ? new Intent( 'email' ) : null;
	}

	/** Adds to the report that wp-mail.php prints. */
	public static function refused( string $message ): void {
		printf( "\n<p>%s</p>", esc_html( $message ) );
	}
}
