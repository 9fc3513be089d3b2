<?php

namespace Copydesk\Guard;

use WP_CLI;

/**
 * Stands in for WP-CLI's logger until the line that would report a refused post's success has gone by.
 *
 * @internal
 */
final class CliLogger {
	public function __construct( private readonly object $logger ) {}

	/**
	 * @param array<mixed> $args
	 */
	public function __call( string $name, array $args ): mixed {
		if ( 'success' === $name ) {
			self::use( $this->logger );
			return null;
		}
		return $this->logger->$name( ...$args );
	}

	public static function use( object $logger ): void {
		WP_CLI::set_logger( $logger );
	}
}
