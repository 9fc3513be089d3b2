<?php

namespace Copydesk\Platform;

/**
 * A named lock that every web node of a site shares. It is a row of the options table, whose unique
 * index decides who wins: add_option() is no lock, and GET_LOCK() fails on SQLite and on clusters.
 *
 * @internal
 */
final class Lock {
	/**
	 * The table, name and value of each row that this process holds.
	 *
	 * @var array<string, array{string, string, string}>
	 */
	private array $held = array();

	/** Waits for the lock. One whose holder died is taken over after `$seconds`. */
	public function acquire( string $name, int $seconds = 10 ): void {
		// Bounded, because a save must go ahead even when the lock cannot be written.
		$deadline = microtime( true ) + 2 * $seconds;
		while ( ! $this->attempt( $name, $seconds ) && microtime( true ) < $deadline ) {
			usleep( wp_rand( 5000, 25000 ) );
		}
	}

	/** Takes the lock if it is free, or already ours. */
	public function attempt( string $name, int $seconds ): bool {
		global $wpdb;
		if ( (int) ( $this->held[ $wpdb->options . $name ][2] ?? 0 ) >= time() ) {
			return true;
		}
		// If ours has run out, it may have been taken over.
		$this->release( $name );
		$row   = "copydesk_lock_$name";
		$value = ( time() + $seconds ) . ':' . bin2hex( random_bytes( 8 ) );

		// Rivals for one key can deadlock in InnoDB, which here only means "try again".
		$suppressed = $wpdb->suppress_errors();
		$won        = 1 === $wpdb->query(
			$wpdb->prepare(
				"INSERT IGNORE INTO $wpdb->options (option_name, option_value, autoload) VALUES (%s, %s, 'off')",
				$row,
				$value
			)
		);
		if ( ! $won ) {
			$current = $wpdb->get_var(
				$wpdb->prepare( "SELECT option_value FROM $wpdb->options WHERE option_name = %s", $row )
			);
			$won     = null !== $current && (int) $current < time()
				&& 1 === $wpdb->query(
					$wpdb->prepare(
						"UPDATE $wpdb->options SET option_value = %s WHERE option_name = %s AND option_value = %s",
						$value,
						$row,
						$current
					)
				);
		}
		$wpdb->suppress_errors( $suppressed );

		if ( $won ) {
			$this->held[ $wpdb->options . $name ] = array( $wpdb->options, $row, $value );
			add_action( 'shutdown', array( $this, 'release_all' ) );
		}
		return $won;
	}

	public function release( string $name ): void {
		global $wpdb;
		$this->drop( $wpdb->options . $name );
	}

	public function release_all(): void {
		foreach ( array_keys( $this->held ) as $key ) {
			$this->drop( $key );
		}
	}

	private function drop( string $key ): void {
		global $wpdb;
		if ( isset( $this->held[ $key ] ) ) {
			$wpdb->query(
				$wpdb->prepare( 'DELETE FROM %i WHERE option_name = %s AND option_value = %s', ...$this->held[ $key ] )
			);
			unset( $this->held[ $key ] );
		}
	}
}
