<?php

namespace Copydesk\Platform;

/**
 * Brings the current site's options and tables up to date. An update fires no activation hook, so
 * every request compares the stored version.
 *
 * @internal
 */
final class Installer {
	public const OPTION = 'copydesk_db_version';

	/** Raise this whenever a listener of `copydesk_internal_install` has something new to do. */
	public const VERSION = 2;

	public function ensure(): void {
		if ( (int) get_option( self::OPTION ) < self::VERSION ) {
			$this->install();
		}
	}

	public function install(): void {
		$installed = (int) get_option( self::OPTION );
		// Listeners must be safe to run twice: two requests may get here at once.
		do_action( 'copydesk_internal_install', $installed );
		update_option( self::OPTION, max( $installed, self::VERSION ), true );
	}
}
