<?php

defined( 'ABSPATH' ) || exit;

spl_autoload_register(
	static function ( string $name ): void {
		if ( str_starts_with( $name, 'Copydesk\\' ) ) {
			$file = __DIR__ . strtr( substr( $name, strlen( 'Copydesk' ) ), '\\', '/' ) . '.php';
			// Unlike is_file(), it answers from a cache that outlasts the request.
			if ( realpath( $file ) ) {
				require $file;
			}
		}
	},
	// Ahead of other plugins' loaders, which would each be asked about every class of ours.
	prepend: true
);
