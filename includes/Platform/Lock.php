<?php

namespace Copydesk\Platform;

/**
 * A named lock that every web node of a site shares. It is a row, whose key decides who wins:
 * add_option() is no lock, and GET_LOCK() fails on SQLite and on clusters.
 *
 * @internal
 */
final class Lock {
	/** @var array<string, array{string, string, string}> The table, name and value of each row that we hold. */
	private array $held = array();

	/**
	 * Waits for the lock, and says whether it was had. One whose holder died is taken over after `$seconds`.
	 */
	public function acquire( string $name, int $seconds = 10 ): bool {
		// Bounded, because words must be saved even when the lock cannot be written.
		$deadline = microtime( true ) + (float) apply_filters( 'copydesk_internal_lock_wait', 2 * $seconds );
		while ( ! $this->attempt( $name, $seconds ) ) {
			if ( microtime( true ) >= $deadline ) {
				return false;
			}
			usleep( wp_rand( 5000, 25000 ) );
		}
		return true;
	}

	/** Takes the lock if it is free, or already ours. From then on the request reads from the primary. */
	public function attempt( string $name, int $seconds ): bool {
		global $wpdb;
		if ( $this->is_held( $name ) ) {
			return true;
		}
		// If ours has run out, it may have been taken over.
		$this->release( $name );
		Primary::read();
		$row   = "copydesk_lock_$name";
		$value = ( time() + $seconds ) . ':' . bin2hex( random_bytes( 8 ) );

		// Rivals for one key can deadlock in InnoDB, which here only means "try again".
		$suppressed = $wpdb->suppress_errors();
		// Before the table is installed, everyone uses the options table.
		$table = Installer::is_behind() ? $wpdb->options : LockTable::name();
		$won   = $this->take( $table, $row, $value );
		if ( null === $won && $table !== $wpdb->options ) {
			$table = $wpdb->options;
			$won   = $this->take( $table, $row, $value );
		}
		$wpdb->suppress_errors( $suppressed );

		if ( $won ) {
			$this->held[ $wpdb->options . $name ] = array( $table, $row, $value );
			add_action( 'shutdown', array( $this, 'release_all' ) );
		}
		return (bool) $won;
	}

	public function is_held( string $name ): bool {
		global $wpdb;
		return (int) ( $this->held[ $wpdb->options . $name ][2] ?? 0 ) >= time();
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

	/** Null if the table cannot be read. */
	private function take( string $table, string $row, string $value ): ?bool {
		global $wpdb;
		$added = $wpdb->query(
			$wpdb->prepare(
				"INSERT IGNORE INTO %i (option_name, option_value, autoload) VALUES (%s, %s, 'off')",
				$table,
				$row,
				$value
			)
		);
		if ( 1 === $added ) {
			return true;
		}
		$held = $wpdb->get_var( $wpdb->prepare( 'SELECT option_value FROM %i WHERE option_name = %s', $table, $row ) );
		if ( '' !== $wpdb->last_error ) {
			return null;
		}
		return null !== $held && (int) $held < time() && 1 === $wpdb->query(
			$wpdb->prepare(
				'UPDATE %i SET option_value = %s WHERE option_name = %s AND option_value = %s',
				$table,
				$value,
				$row,
				$held
			)
		);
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
