<?php

namespace Copydesk\Settings;

/**
 * Looks up many users at once, between their IDs and their logins.
 *
 * @internal
 */
final class Logins {
	/**
	 * @param array<int> $ids
	 * @return array<int, string> By ID, for the users that exist.
	 */
	public static function of( array $ids ): array {
		return self::query( 'include', array_filter( $ids ) );
	}

	/**
	 * @param array<string> $logins
	 * @return array<string, int> By login in lower case, for the users that exist.
	 */
	public static function ids( array $logins ): array {
		return array_change_key_case( array_flip( self::query( 'login__in', $logins ) ) );
	}

	/**
	 * @param array<int|string> $values
	 * @return array<int, string>
	 */
	private static function query( string $by, array $values ): array {
		$logins = array();
		foreach ( array_chunk( array_unique( $values ), 1000 ) as $chunk ) {
			$users   = get_users(
				array(
					$by       => $chunk,
					'blog_id' => 0,
					'fields'  => array(
						'ID',
						'user_login',
					),
				)
			);
			$logins += array_column( $users, 'user_login', 'ID' );
		}
		return $logins;
	}
}
