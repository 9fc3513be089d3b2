<?php

namespace Copydesk\Guard;

use WP_CLI;

/**
 * Says why on the command line. `wp post update` would report success, so it is made to fail: this
 * stands in for WP-CLI's logger until the line about the refused post has gone by.
 *
 * @internal
 */
final class Cli {
	private static bool $failed = false;

	private function __construct( private readonly object $logger ) {}

	public static function refused( string $message ): void {
		if ( ! class_exists( 'WP_CLI' ) ) {
			return;
		}
		WP_CLI::warning( $message );
		if ( array( 'post', 'update' ) !== array_slice( WP_CLI::get_runner()->arguments, 0, 2 ) ) {
			return;
		}
		// @phpstan-ignore function.alreadyNarrowedType (older versions of WP-CLI lack it)
		$logger = method_exists( 'WP_CLI', 'get_logger' ) ? WP_CLI::get_logger() : null;
		if ( is_object( $logger ) && ! $logger instanceof self ) {
			self::use_logger( new self( $logger ) );
		}
		if ( ! self::$failed ) {
			self::$failed = true;
			// Only at the very end, so that the command's other posts are still updated.
			register_shutdown_function( static fn () => WP_CLI::error( __( 'Not every post was moved.', 'copydesk' ) ) );
		}
	}

	/**
	 * @param array<mixed> $args
	 */
	public function __call( string $name, array $args ): mixed {
		if ( 'success' === $name ) {
			self::use_logger( $this->logger );
			return null;
		}
		return $this->logger->$name( ...$args );
	}

	private static function use_logger( object $logger ): void {
		WP_CLI::set_logger( $logger );
	}
}
