<?php

namespace Copydesk\Platform;

/**
 * The plugin as it is installed.
 *
 * @internal
 */
final class Package {
	public const VERSION = '1.0.0';

	public static function file(): string {
		return dirname( __DIR__, 2 ) . '/plugin.php';
	}
}
