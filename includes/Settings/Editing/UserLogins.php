<?php

namespace Copydesk\Settings\Editing;

/**
 * Looks up many users at once, between their IDs and their logins.
 *
 * @internal
 */
final class UserLogins {
	/**
	 * @param array<int> $ids
	 * @return array<int, string> By ID, for the users that exist.
	 */
	public function of( array $ids ): array {
		return $this->query( 'ID', array_filter( $ids ) );
	}

	/**
	 * @param array<string> $logins
	 * @return array<string, int> By login in lower case, for the users that exist.
	 */
	public function ids( array $logins ): array {
		return array_change_key_case( array_flip( $this->query( 'user_login', $logins ) ) );
	}

	/**
	 * @param 'ID'|'user_login' $column
	 * @param array<int|string> $values
	 * @return array<int, string>
	 */
	private function query( string $column, array $values ): array {
		global $wpdb;
		$logins = array();
		foreach ( array_chunk( array_unique( $values ), 1000 ) as $chunk ) {
			$rows    = $wpdb->get_results(
				$wpdb->prepare(
					"SELECT ID, user_login FROM $wpdb->users WHERE %i IN ("
						. implode( ',', array_fill( 0, count( $chunk ), '%s' ) ) . ')',
					array( $column, ...$chunk )
				)
			);
			$logins += array_column( $rows, 'user_login', 'ID' );
		}
		return $logins;
	}
}
