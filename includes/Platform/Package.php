<?php

namespace Copydesk\Platform;

/**
 * The plugin as it is installed.
 *
 * @internal
 */
final class Package {
	public const VERSION = '1.1.0';

	public static function file(): string {
		return dirname( __DIR__, 2 ) . '/plugin.php';
	}

	/** False once code has switched to a site of the network where Copydesk is inactive. */
	public static function is_active_here(): bool {
		$first_site = $GLOBALS['_wp_switched_stack'][0] ?? null;
		if ( null === $first_site || get_current_blog_id() === $first_site ) {
			return true;
		}
		$name = plugin_basename( self::file() );
		return isset( get_site_option( 'active_sitewide_plugins' )[ $name ] )
			|| in_array( $name, (array) get_option( 'active_plugins' ), true )
			// A host that loads it from a must-use plugin does so on every site.
			|| ! in_array( $name, (array) get_blog_option( $first_site, 'active_plugins' ), true );
	}
}
