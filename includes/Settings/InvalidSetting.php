<?php

namespace Copydesk\Settings;

use WP_Error;

/**
 * The refusal of a setting, which names it in the message and in `data.field`.
 *
 * @internal
 */
final class InvalidSetting {
	public const CODE = 'copydesk_invalid_settings';

	/**
	 * @param string $field A path, such as `statuses[2][label]`.
	 */
	public static function field( string $field, string $problem ): WP_Error {
		/* translators: 1: The path of a setting. 2: A sentence on what is wrong with it. */
		return self::error( $field, sprintf( __( '%1$s: %2$s', 'copydesk' ), $field, $problem ) );
	}

	public static function repeated( string $field, string $value ): WP_Error {
		/* translators: %s: A slug, key or name. */
		return self::field( $field, sprintf( __( '“%s” appears more than once.', 'copydesk' ), $value ) );
	}

	public static function missing( string $field, string $value ): WP_Error {
		/* translators: %s: The name of a status, post type, role or the like. */
		return self::field( $field, sprintf( __( '“%s” does not exist.', 'copydesk' ), $value ) );
	}

	public static function too_large(): WP_Error {
		return self::error( '', __( 'The settings are larger than the limit of 1 MB.', 'copydesk' ) );
	}

	public static function error( string $field, string $message ): WP_Error {
		return new WP_Error(
			self::CODE,
			$message,
			array(
				'status' => 400,
				'field'  => $field,
			)
		);
	}
}
