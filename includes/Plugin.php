<?php

namespace Copydesk;

/**
 * Wires the features. Each has a hooks.php that names static methods, so a class loads only when
 * its hook fires and a visitor's request loads almost none.
 *
 * @internal
 */
final class Plugin {
	public const VERSION = '1.0.0';

	// Some share a hook and a priority: Guard judges a write before Moves announces it or Compat tidies it.
	private const FEATURES = array( 'Support', 'Settings', 'Lifecycle', 'Guard', 'Moves', 'Compat', 'Editor', 'Lists', 'Classic', 'Designer', 'Requirements', 'Fields', 'History', 'Preview', 'Board', 'Notifications', 'Import', 'Cli' );

	/** The path of plugin.php. */
	public static string $file;

	public static function boot( string $file ): void {
		self::$file = $file;
		foreach ( self::FEATURES as $feature ) {
			require __DIR__ . "/$feature/hooks.php";
		}
	}
}
