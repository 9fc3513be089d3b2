<?php

namespace Copydesk\Features\Lifecycle;

use Copydesk\Features\Changes\Copies\CopyParking;
use Copydesk\Platform\Installer;
use Copydesk\Platform\Package;

/**
 * Switches Copydesk on and off, on a site or a whole network.
 *
 * @internal
 */
final class Activation {
	/** Set while a site's posts are parked. */
	public const OPTION = 'copydesk_deactivated';

	public function __construct(
		private readonly CopyParking $copy_parking,
		private readonly Installer $installer,
		private readonly NetworkSites $network_sites,
		private readonly PostParking $post_parking,
	) {}

	public function activate( mixed $network_wide = false ): void {
		self::see_it_through();
		if ( $network_wide && is_multisite() ) {
			$this->network_sites->each( $this->arrive( ... ), get_current_network_id() );
		} else {
			$this->arrive();
		}
	}

	public function deactivate( mixed $network_wide = false ): void {
		if ( ! $network_wide && is_plugin_active_for_network( plugin_basename( Package::file() ) ) ) {
			return;
		}
		self::see_it_through();
		$leave = $network_wide
			? fn () => $this->network_sites->each( $this->leave_unless_listed( ... ), get_current_network_id() )
			: $this->leave( ... );
		$leave();

		// Until WordPress has stored its list of plugins, colleagues can still save a post at a step.
		$hook  = $network_wide ? 'update_site_option_active_sitewide_plugins' : 'update_option_active_plugins';
		$again = static function () use ( $hook, $leave, &$again ): void {
			remove_action( $hook, $again );
			$leave();
		};
		add_action( $hook, $again );
	}

	public function leave(): void {
		// Never installed here, so a status of the same name is someone else's.
		if ( ! get_option( Installer::OPTION ) ) {
			return;
		}
		$this->copy_parking->park();
		$this->post_parking->park();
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

	private function arrive(): void {
		// Also when up to date, which brings back a missing table and our cron events.
		$this->installer->install();
		$this->post_parking->restore();
		$this->copy_parking->restore();
		delete_option( self::OPTION );
		do_action( 'copydesk_internal_activated' );
	}

	/** A site that activated Copydesk for itself keeps it when the network lets go. */
	private function leave_unless_listed(): void {
		if ( ! in_array( plugin_basename( Package::file() ), (array) get_option( 'active_plugins' ), true ) ) {
			$this->leave();
		}
	}
}
