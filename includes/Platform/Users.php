<?php

namespace Copydesk\Platform;

use WP_User;

/**
 * WordPress builds a user, with all their capabilities, each time that it is given an ID. The current
 * one is built already, and a list asks about them hundreds of times.
 *
 * @internal
 */
final class Users {
	public static function get( int $user_id ): WP_User|false {
		$current = $GLOBALS['current_user'] ?? null;
		return $user_id
			&& $current instanceof WP_User
			&& $current->ID === $user_id
			&& $current->get_site_id() === get_current_blog_id()
			? $current
			: get_userdata( $user_id );
	}

	/**
	 * Whether the user's roles have all of these, whatever a filter would add or take away.
	 *
	 * @param array<mixed> $capabilities
	 */
	public static function holds( int $user_id, array $capabilities ): bool {
		$user = self::get( $user_id );
		foreach ( $capabilities as $capability ) {
			if ( ! $user || ! is_string( $capability ) || empty( $user->allcaps[ $capability ] ) ) {
				return false;
			}
		}
		return true;
	}

	public static function can( int $user_id, string $capability, mixed ...$args ): bool {
		$user = self::get( $user_id );
		return user_can( $user ? $user : $user_id, $capability, ...$args );
	}
}
