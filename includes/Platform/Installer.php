<?php

namespace Copydesk\Platform;

/**
 * Brings the current site's options and tables up to date. An update fires no activation hook, so
 * every request but a visitor's compares the stored version.
 *
 * @internal
 */
final class Installer {
	public const OPTION = 'copydesk_db_version';

	/** Raise this whenever a listener of `copydesk_internal_install` has something new to do. */
	public const VERSION = 2;

	private const LOCK = 'install';

	private const LOCK_SECONDS = 2 * MINUTE_IN_SECONDS;

	/** How long a request that may write waits for another to finish the tables that it writes to. */
	private const WAIT_SECONDS = 5;

	public function __construct( private readonly Lock $lock ) {}

	/** @phpstan-impure */
	public static function is_behind(): bool {
		return (int) get_option( self::OPTION ) < self::VERSION;
	}

	/**
	 * Lets one request do the work, while the rest go on.
	 *
	 * @return bool False on a network's site where Copydesk is inactive, which is left alone.
	 */
	public function ensure(): bool {
		if ( ! Package::is_active_here() ) {
			return false;
		}
		if ( self::is_behind() && $this->take_turn() ) {
			try {
				wp_cache_delete_multiple( array( 'alloptions', 'notoptions', self::OPTION ), 'options' );
				if ( self::is_behind() ) {
					$this->install();
				}
			} finally {
				$this->lock->release( self::LOCK );
			}
		}
		return true;
	}

	public function install(): void {
		$installed = (int) get_option( self::OPTION );
		LockTable::install();
		// Listeners must be safe to run twice: a request may die half way.
		do_action( 'copydesk_internal_install', $installed );
		update_option( self::OPTION, max( $installed, self::VERSION ), true );
	}

	private function take_turn(): bool {
		// phpcs:ignore WordPress.Security -- Only compared.
		$only_reads = in_array( $_SERVER['REQUEST_METHOD'] ?? '', array( 'GET', 'HEAD' ), true );
		$deadline   = microtime( true ) + ( $only_reads ? 0 : self::WAIT_SECONDS );
		while ( ! $this->lock->attempt( self::LOCK, self::LOCK_SECONDS ) ) {
			if ( microtime( true ) >= $deadline ) {
				return false;
			}
			usleep( 100000 );
		}
		return true;
	}
}
