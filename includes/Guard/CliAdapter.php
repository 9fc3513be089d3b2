<?php

namespace Copydesk\Guard;

use WP_CLI;

/**
 * Says why on the command line. `wp post update` would report success, so it is made to fail.
 *
 * @internal
 */
final class CliAdapter {
	private bool $failed = false;

	public function refused( string $message ): void {
		if ( ! class_exists( 'WP_CLI' ) ) {
			return;
		}
		WP_CLI::warning( $message );
		if ( array( 'post', 'update' ) !== array_slice( WP_CLI::get_runner()->arguments, 0, 2 ) ) {
			return;
		}
		// @phpstan-ignore function.alreadyNarrowedType (older versions of WP-CLI lack it)
		$logger = method_exists( 'WP_CLI', 'get_logger' ) ? WP_CLI::get_logger() : null;
		if ( is_object( $logger ) && ! $logger instanceof CliLogger ) {
			CliLogger::use( new CliLogger( $logger ) );
		}
		if ( ! $this->failed ) {
			$this->failed = true;
			// Only at the very end, so that the command's other posts are still updated.
			register_shutdown_function(
				static fn () => WP_CLI::error( __( 'Not every post was moved.', 'copydesk' ) )
			);
		}
	}
}
