<?php

namespace Copydesk;

use Copydesk\Guard\SavePipeline;
use Copydesk\Platform\Package;
use Copydesk\Platform\RestWiring;
use Copydesk\Platform\Services;

/**
 * Wires the features. Each has a hooks.php that only names its objects, so one is loaded and built
 * when its hook first fires.
 *
 * @internal
 */
final class Plugin {
	// Some share a hook and a priority: Guard judges a write before Drafts tidies it.
	private const FEATURES = array(
		'Settings',
		'Features/Lifecycle',
		'Guard',
		'Moves',
		'Guard/Drafts',
		'Guard/Plugins',
		'Screens/Editor',
		'Screens/Lists',
		'Screens/Classic',
		'Screens/Designer',
		'Moves/Requirements',
		'Moves/Fields',
		'Moves/Approvals',
		'Moves/Signoff',
		'Features/History',
		'Features/Assignment',
		'Features/Changes',
		'Features/Discussion',
		'Features/Preview',
		'Screens/Board',
		'Screens/Builders',
		'Screens/Calendar',
		'Screens/Changes',
		'Screens/SiteEditor',
		'Screens/Timeline',
		'Features/Notifications',
		'Features/Import',
		'Screens/Abilities',
		'Screens/Cli',
	);

	private static ?Services $services = null;

	private static bool $is_awake = false;

	private static bool $has_had_init = false;

	public static function boot(): void {
		add_action( 'init', array( self::class, 'on_init' ), 5 );
		// First, so that a refused wp_publish_post() is put back before any listener runs. And wired
		// even while dormant, as WordPress skips a listener that joins the priority it is running.
		add_action( 'transition_post_status', array( self::class, 'on_transition' ), PHP_INT_MIN, 3 );
		if ( Dormant::suits_request() ) {
			Dormant::listen();
		} else {
			self::wake();
		}
	}

	/**
	 * For entry points and tests. The plugin's own objects are handed what they need.
	 *
	 * @template T of object
	 * @param class-string<T> $name
	 * @return T
	 */
	public static function service( string $name ): object {
		return ( self::$services ??= new Services() )->get( $name );
	}

	/**
	 * Wires everything, which may be late in the request. So features use `copydesk_internal_init`
	 * and RestWiring's hooks in place of core's, and those fire here if they are due.
	 */
	public static function wake(): void {
		if ( self::$is_awake ) {
			return;
		}
		self::$is_awake = true;
		// Each hooks.php reads this variable.
		$services = self::service( Services::class );
		foreach ( self::FEATURES as $feature ) {
			require __DIR__ . "/$feature/hooks.php";
		}

		if ( self::$has_had_init ) {
			self::on_init();
		}
		add_action( 'rest_api_init', $services->call( RestWiring::class, 'init' ) );
		if ( isset( $GLOBALS['wp_rest_server'] ) && did_action( 'rest_api_init' ) ) {
			$services->get( RestWiring::class )->init();
		}
	}

	public static function is_awake(): bool {
		return self::$is_awake;
	}

	public static function on_init(): void {
		self::$has_had_init = true;
		if ( self::$is_awake ) {
			load_plugin_textdomain( 'copydesk', false, dirname( plugin_basename( Package::file() ) ) . '/languages' );
			do_action( 'copydesk_internal_init' );
		} else {
			Dormant::register_statuses();
		}
	}

	public static function on_transition( mixed $status, mixed $earlier_status, mixed $post ): void {
		self::wake();
		self::service( SavePipeline::class )->on_written( $status, $earlier_status, $post );
	}
}
