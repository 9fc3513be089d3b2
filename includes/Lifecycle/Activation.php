<?php

namespace Copydesk\Lifecycle;

use Copydesk\Plugin;

/**
 * Switches Copydesk on and off, on a site or a whole network.
 *
 * @internal
 */
final class Activation {
	/** Set while a site's posts are parked. */
	public const OPTION = 'copydesk_deactivated';

	public static function activate( mixed $network_wide = false ): void {
		self::see_it_through();
		if ( $network_wide && is_multisite() ) {
			Sites::each( self::arrive( ... ), get_current_network_id() );
		} else {
			self::arrive();
		}
	}

	public static function deactivate( mixed $network_wide = false ): void {
		if ( ! $network_wide && is_plugin_active_for_network( plugin_basename( Plugin::$file ) ) ) {
			return;
		}
		self::see_it_through();
		$leave = $network_wide ? static fn () => Sites::each( self::leave_unless_listed( ... ), get_current_network_id() ) : self::leave( ... );
		$leave();

		// Until WordPress has stored its list of plugins, colleagues can still save a post at a step.
		$hook  = $network_wide ? 'update_site_option_active_sitewide_plugins' : 'update_option_active_plugins';
		$again = static function () use ( $hook, $leave, &$again ): void {
			remove_action( $hook, $again );
			$leave();
		};
		add_action( $hook, $again );
	}

	public static function leave(): void {
		// Never installed here, so a status of the same name is someone else's.
		if ( ! get_option( Installer::OPTION ) ) {
			return;
		}
		Parking::park();
		foreach ( array_keys( array_merge( ...array_values( _get_cron_array() ) ) ) as $hook ) {
			if ( str_starts_with( (string) $hook, 'copydesk_' ) ) {
				wp_unschedule_hook( (string) $hook );
			}
		}
		update_option( self::OPTION, 1, false );
	}

	/** Neither a closed tab nor PHP's time limit should stop the work half way. */
	public static function see_it_through(): void {
		// Hosts disable both.
		if ( function_exists( 'ignore_user_abort' ) ) {
			ignore_user_abort( true );
		}
		if ( function_exists( 'set_time_limit' ) ) {
			set_time_limit( 0 );
		}
	}

	private static function arrive(): void {
		// Also when up to date, which brings back a missing table and our cron events.
		Installer::install();
		Parking::restore();
		delete_option( self::OPTION );
		do_action( 'copydesk_internal_activated' );
	}

	/** A site that activated Copydesk for itself keeps it when the network lets go. */
	private static function leave_unless_listed(): void {
		if ( ! in_array( plugin_basename( Plugin::$file ), (array) get_option( 'active_plugins' ), true ) ) {
			self::leave();
		}
	}
}
