<?php

namespace Copydesk\Settings;

use Copydesk\Platform\Lock;

/**
 * Lets one request at a time write the settings and the job that relocates posts.
 *
 * @internal
 */
final class SettingsStore {
	public const LOCK = 'settings';

	public const RELOCATION = 'copydesk_relocation';

	public function __construct( private readonly Lock $lock ) {}

	/**
	 * Runs a task while nobody else changes the settings, with the options fresh from the database.
	 *
	 * @template T
	 * @param callable(): T $task
	 * @return T
	 */
	public function locked( callable $task ): mixed {
		$this->lock->acquire( self::LOCK, 30 );
		try {
			wp_cache_delete_multiple(
				array( 'alloptions', 'notoptions', Settings::OPTION, self::RELOCATION ),
				'options'
			);
			return $task();
		} finally {
			$this->lock->release( self::LOCK );
		}
	}

	/**
	 * Whether the option now has the value. update_option() also gives false when it already had.
	 *
	 * @param array<mixed> $value
	 */
	public function put( string $option, array $value, bool $autoload ): bool {
		return update_option( $option, $value, $autoload ) || get_option( $option ) === $value;
	}
}
