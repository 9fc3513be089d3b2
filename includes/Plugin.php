<?php

namespace Copydesk;

/**
 * Wires the features. Each has a hooks.php that names static methods, so a class loads only when
 * its hook fires.
 *
 * @internal
 */
final class Plugin {
	public const VERSION = '1.0.0';

	// Some share a hook and a priority: Guard judges a write before Moves announces it or Compat tidies it.
	private const FEATURES = array( 'Settings', 'Lifecycle', 'Guard', 'Moves', 'Compat', 'Editor', 'Lists', 'Classic', 'Designer', 'Requirements', 'Fields', 'History', 'Preview', 'Board', 'Notifications', 'Import', 'Cli' );

	/** The path of plugin.php. */
	public static string $file;

	private static bool $is_awake = false;

	private static bool $has_had_init = false;

	public static function boot( string $file ): void {
		self::$file = $file;
		add_action( 'init', array( self::class, 'on_init' ), 5 );
		if ( Dormant::suits_request() ) {
			Dormant::listen();
		} else {
			self::wake();
		}
	}

	/**
	 * Wires everything, which may be late in the request. So features use `copydesk_internal_init`
	 * and `copydesk_internal_rest_init` in place of core's hooks, and those fire here if they are due.
	 */
	public static function wake(): void {
		if ( self::$is_awake ) {
			return;
		}
		self::$is_awake = true;
		foreach ( self::FEATURES as $feature ) {
			require __DIR__ . "/$feature/hooks.php";
		}

		if ( self::$has_had_init ) {
			self::on_init();
		}
		add_action( 'rest_api_init', static fn () => do_action( 'copydesk_internal_rest_init' ) );
		if ( isset( $GLOBALS['wp_rest_server'] ) && did_action( 'rest_api_init' ) ) {
			do_action( 'copydesk_internal_rest_init' );
		}
	}

	public static function is_awake(): bool {
		return self::$is_awake;
	}

	public static function on_init(): void {
		self::$has_had_init = true;
		if ( self::$is_awake ) {
			load_plugin_textdomain( 'copydesk', false, dirname( plugin_basename( self::$file ) ) . '/languages' );
			do_action( 'copydesk_internal_init' );
		} else {
			Dormant::register_statuses();
		}
	}
}
