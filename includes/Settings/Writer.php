<?php

namespace Copydesk\Settings;

use Copydesk\Support\Lock;
use WP_Error;

/**
 * Stores the settings document. Every way of changing the settings ends here, so that none leaves
 * a post unlisted.
 *
 * @phpstan-import-type Document from Schema
 *
 * @internal
 */
final class Writer {
	public const LOCK = 'settings';

	/**
	 * A missing option would cost a query on every request.
	 *
	 * @param int $installed The version of the data that the site had, or 0 on a new site.
	 */
	public static function install( int $installed = 0 ): void {
		if ( null === get_option( Settings::OPTION, null ) ) {
			$is_new = 0 === $installed && ! get_option( Recovery::BACKUP );
			add_option( Settings::OPTION, $is_new ? Defaults::document() : Settings::get(), '', true );
		}
	}

	/**
	 * What save() would store, for a dry run. Top-level keys that are optional and left out keep
	 * their stored values.
	 *
	 * @param bool $adopt Whether new statuses may have slugs that another plugin has registered.
	 * @return Document|WP_Error
	 */
	public static function prepare( mixed $input, bool $adopt = false ): array|WP_Error {
		$stored = Settings::get();
		if ( is_array( $input ) && ! array_is_list( $input ) ) {
			$input = Slugs::fill( $input ) + array_diff_key( $stored, array_flip( Schema::get()['required'] ) );
		}
		$document = Validator::parse( $input );
		if ( is_wp_error( $document ) ) {
			return $document;
		}
		return ( $adopt ? null : SiteCheck::slugs( $document, $stored ) ) ?? SiteCheck::workflows( $document, $stored ) ?? $document;
	}

	/**
	 * Stores a document, unless it has a `revision` that is not the stored one, and starts to move
	 * the posts that it displaces. Relocation::work() moves those for which there was no time.
	 *
	 * @param array<mixed> $relocate Where displaced posts go: see Displacement::plan().
	 * @param bool         $adopt    See prepare().
	 * @return Document|WP_Error What was stored, or why nothing was.
	 */
	public static function save( mixed $input, array $relocate = array(), bool $adopt = false ): array|WP_Error {
		$saved = self::locked( static fn (): array|WP_Error => self::write( $input, $relocate, $adopt ) );
		if ( ! is_wp_error( $saved ) ) {
			Relocation::work();
		}
		return $saved;
	}

	/**
	 * Runs a task while nobody else changes the settings, with the options fresh from the database.
	 *
	 * @template T
	 * @param callable(): T $task
	 * @return T
	 */
	public static function locked( callable $task ): mixed {
		Lock::acquire( self::LOCK, 30 );
		try {
			wp_cache_delete_multiple( array( 'alloptions', 'notoptions', Settings::OPTION, Relocation::OPTION ), 'options' );
			return $task();
		} finally {
			Lock::release( self::LOCK );
		}
	}

	public static function check_revision( mixed $input ): ?WP_Error {
		if ( is_array( $input ) && is_string( $input['revision'] ?? null ) && Settings::get()['revision'] !== $input['revision'] ) {
			return new WP_Error( 'copydesk_conflict', __( 'Someone else has changed the settings since you loaded them. Nothing was saved.', 'copydesk' ), array( 'status' => 409 ) );
		}
		return null;
	}

	/**
	 * @param array<mixed> $relocate
	 * @return Document|WP_Error
	 */
	private static function write( mixed $input, array $relocate, bool $adopt ): array|WP_Error {
		$document = self::check_revision( $input ) ?? self::prepare( $input, $adopt );
		if ( is_wp_error( $document ) ) {
			return $document;
		}
		$plan = Displacement::to( $document )->plan( $relocate );
		if ( is_wp_error( $plan ) ) {
			return $plan;
		}
		// The plan goes first: if the request dies after either write, the next one can finish.
		if ( ! Relocation::add( $plan ) || ! self::store( Settings::OPTION, $document, true ) ) {
			return new WP_Error( 'copydesk_not_saved', __( 'The database refused the settings. Nothing was saved.', 'copydesk' ), array( 'status' => 500 ) );
		}
		self::store( Recovery::BACKUP, $document, false );
		return $document;
	}

	/**
	 * Whether the option now has the value. update_option() also gives false when it already had.
	 *
	 * @param array<mixed> $value
	 */
	public static function store( string $option, array $value, bool $autoload ): bool {
		return update_option( $option, $value, $autoload ) || get_option( $option ) === $value;
	}
}
