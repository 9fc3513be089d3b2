<?php

namespace Copydesk\Settings;

/**
 * Who may change the settings, and where.
 *
 * @internal
 */
final class SettingsAccess {
	public const SLUG       = 'copydesk';
	public const CAPABILITY = 'manage_options';

	public static function url(): string {
		return admin_url( 'options-general.php?page=' . self::SLUG );
	}

	public static function is_allowed(): bool {
		return current_user_can( self::CAPABILITY );
	}
}
