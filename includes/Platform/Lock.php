<?php

namespace Copydesk\Platform;

/**
 * A named lock that every web node of a site shares. It is a row, whose key decides who wins:
 * add_option() is no lock, and GET_LOCK() fails on SQLite and on clusters.
 *
 * @internal
 */
final class Lock {
	private const PREFIX = 'copydesk_lock_';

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
		$row   = self::PREFIX . $name;
		$value = ( time() + $seconds ) . ':' . bin2hex( random_bytes( 8 ) );

		// Rivals for one key can deadlock in InnoDB, which here only means "try again".
		$suppressed = $wpdb->suppress_errors();
		// Before the table is installed, everyone uses the options table.
		$table = Installer::is_behind() ? $wpdb->options : LockTable::name();
		$taken = self::take( $table, $row, $value );
		if ( null === $taken && $table !== $wpdb->options ) {
			$table = $wpdb->options;
			$taken = self::take( $table, $row, $value );
		}
		$wpdb->suppress_errors( $suppressed );

		if ( is_string( $taken ) ) {
			$this->held[ $wpdb->options . $name ] = array( $table, $row, $taken );
			add_action( 'shutdown', array( $this, 'release_all' ) );
		}
		return is_string( $taken );
	}

	public function is_held( string $name ): bool {
		global $wpdb;
		return (int) ( $this->held[ $wpdb->options . $name ][2] ?? 0 ) >= time();
	}

	/** Leaves a note on a lock that we hold, for whoever takes it over if we die. */
	public function leave_note( string $name, string $note ): void {
		global $wpdb;
		if ( $this->is_held( $name ) ) {
			list( $table, $row, $value ) = $this->held[ $wpdb->options . $name ];

			$noted = strtok( $value, '|' ) . "|$note";
			if ( self::replace( $table, $row, $value, $noted ) ) {
				$this->held[ $wpdb->options . $name ][2] = $noted;
			}
		}
	}

	/** The note on a lock that we hold. Right after taking it, that is a dead holder's. */
	public function note( string $name ): string {
		global $wpdb;
		return substr( (string) strstr( $this->held[ $wpdb->options . $name ][2] ?? '', '|' ), 1 );
	}

	/**
	 * The locks whose holder died, and which nobody has wanted since.
	 *
	 * @return list<string>
	 */
	public function abandoned(): array {
		global $wpdb;
		Primary::read();
		$names = array();
		$rows  = $wpdb->get_results( $wpdb->prepare( 'SELECT * FROM %i LIMIT 1000', LockTable::name() ) );
		foreach ( $rows as $row ) {
			if ( (int) $row->option_value < time() ) {
				$names[] = substr( $row->option_name, strlen( self::PREFIX ) );
			}
		}
		return $names;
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

	/** The row's value if we have it now, false if another has, and null if the table cannot be read. */
	private static function take( string $table, string $row, string $value ): string|false|null {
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
			return $value;
		}
		$held = $wpdb->get_var( $wpdb->prepare( 'SELECT option_value FROM %i WHERE option_name = %s', $table, $row ) );
		if ( null === $held ) {
			return '' === $wpdb->last_error ? false : null;
		}
		$value .= strstr( $held, '|' );
		return (int) $held < time() && self::replace( $table, $row, $held, $value ) ? $value : false;
	}

	private static function replace( string $table, string $row, string $from, string $to ): bool {
		global $wpdb;
		return 1 === $wpdb->query(
			$wpdb->prepare(
				'UPDATE %i SET option_value = %s WHERE option_name = %s AND option_value = %s',
				$table,
				$to,
				$row,
				$from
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
