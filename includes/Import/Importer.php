<?php

namespace Copydesk\Import;

use Copydesk\Settings\Writer;
use Copydesk\Support\Lock;
use WP_Error;

/**
 * Carries a plan out: the settings in one write, then the field values in batches. The settings
 * page, WP-CLI and cron each carry the copying on, so a request may die at any point.
 *
 * @internal
 */
final class Importer {
	public const CRON = 'copydesk_import_values';

	private const LOCK = 'import';

	/** Far longer than a batch takes, and how long a dead request holds up the next. */
	private const LOCK_SECONDS = 20;

	public static function start( Plan $plan ): Record|WP_Error {
		// Each status names itself as its posts' destination, so none of them moves.
		$stay  = array_column( $plan->document['statuses'], 'slug', 'slug' ) + array(
			'draft'   => 'draft',
			'pending' => 'pending',
		);
		$saved = $plan->document['revision'] === $plan->revision ? null : Writer::save( array( 'revision' => $plan->revision ) + $plan->document, $stay, adopt: true );
		if ( is_wp_error( $saved ) ) {
			return $saved;
		}
		// A request that dies before this line leaves the import on offer, with no settings left to change.
		$record = new Record( $plan->source, time(), $plan->values, $plan->notes, $plan->jobs );
		return self::locked( static fn (): Record|WP_Error => self::save( $record ) );
	}

	/** Copies one batch, and more while there is time. */
	public static function work( Source $source, float $seconds = 2 ): Record|WP_Error {
		$deadline = microtime( true ) + $seconds;
		do {
			$record = self::locked( static fn (): Record|WP_Error => self::batch( $source ) );
		} while ( ! is_wp_error( $record ) && null !== $record->next() && microtime( true ) < $deadline );
		return $record;
	}

	public static function resume(): void {
		foreach ( Source::cases() as $source ) {
			$record = Record::of( $source );
			if ( null !== $record?->next() ) {
				// First, in case this request dies too.
				self::schedule();
				self::work( $source, 15 );
			}
		}
	}

	private static function batch( Source $source ): Record|WP_Error {
		$record = Record::of( $source );
		if ( null === $record ) {
			return new WP_Error( 'copydesk_not_started', __( 'This import has not been started.', 'copydesk' ), array( 'status' => 400 ) );
		}
		$index = $record->next();
		if ( null === $index ) {
			return $record;
		}
		$job = Values::copy( $record->jobs[ $index ] );
		if ( is_wp_error( $job ) ) {
			return $job;
		}
		array_splice( $record->jobs, $index, 1, array( $job ) );
		return self::save( $record );
	}

	private static function save( Record $record ): Record|WP_Error {
		if ( null !== $record->next() ) {
			self::schedule();
		}
		return $record->save() ? $record : new WP_Error( 'copydesk_import_failed', __( 'The database refused to store the import’s progress. Nothing is lost: run the import again.', 'copydesk' ), array( 'status' => 500 ) );
	}

	private static function schedule(): void {
		if ( ! wp_next_scheduled( self::CRON ) ) {
			wp_schedule_single_event( time() + MINUTE_IN_SECONDS, self::CRON );
		}
	}

	/**
	 * Two requests that copied the same batch would store each value twice.
	 *
	 * @param callable(): (Record|WP_Error) $task
	 */
	private static function locked( callable $task ): Record|WP_Error {
		Lock::acquire( self::LOCK, self::LOCK_SECONDS );
		if ( ! Lock::attempt( self::LOCK, self::LOCK_SECONDS ) ) {
			return new WP_Error( 'copydesk_import_busy', __( 'Another request is running this import. Try again in a minute.', 'copydesk' ), array( 'status' => 409 ) );
		}
		try {
			return $task();
		} finally {
			Lock::release( self::LOCK );
		}
	}
}
