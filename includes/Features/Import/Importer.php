<?php

namespace Copydesk\Features\Import;

use Copydesk\Platform\Lock;
use Copydesk\Settings\Editing\SettingsWriter;
use WP_Error;

/**
 * Carries a plan out: the settings in one write, then values, comments and followers in batches. The
 * settings page, WP-CLI and cron each carry the copying on, so a request may die at any point.
 *
 * @internal
 */
final class Importer {
	public const CRON = 'copydesk_import_values';

	private const LOCK = 'import';

	/** Far longer than a batch takes, and how long a dead request holds up the next. */
	private const LOCK_SECONDS = 20;

	public function __construct(
		private readonly DiscussionCopier $discussion_copier,
		private readonly ImportRecords $import_records,
		private readonly Lock $lock,
		private readonly SettingsWriter $settings_writer,
		private readonly ValueCopier $value_copier,
	) {}

	public function start( ImportPlan $plan ): ImportRecord|WP_Error {
		// Each status names itself as its posts' destination, so none of them moves.
		$stay  = array_column( $plan->document['statuses'], 'slug', 'slug' ) + array(
			'draft'   => 'draft',
			'pending' => 'pending',
		);
		$saved = $plan->document['revision'] === $plan->revision
			? null
			: $this->settings_writer->save(
				array( 'revision' => $plan->revision ) + $plan->document,
				$stay,
				adopt: true
			);
		if ( is_wp_error( $saved ) ) {
			return $saved;
		}
		// A request that dies before this line leaves the import on offer, with no settings left to change.
		$record = new ImportRecord( $plan->source, time(), $plan->values, $plan->notes, $plan->jobs );
		return $this->locked( fn (): ImportRecord|WP_Error => $this->save( $record ) );
	}

	/** Copies one batch, and more while there is time. */
	public function work( ImportSource $source, float $seconds = 2 ): ImportRecord|WP_Error {
		$deadline = microtime( true ) + $seconds;
		do {
			$record = $this->locked( fn (): ImportRecord|WP_Error => $this->batch( $source ) );
		} while ( ! is_wp_error( $record ) && null !== $record->next() && microtime( true ) < $deadline );
		return $record;
	}

	public function resume(): void {
		foreach ( ImportSource::cases() as $source ) {
			$record = $this->import_records->of( $source );
			if ( null !== $record?->next() ) {
				// First, in case this request dies too.
				$this->schedule();
				$this->work( $source, 15 );
			}
		}
	}

	private function batch( ImportSource $source ): ImportRecord|WP_Error {
		$record = $this->import_records->of( $source );
		if ( null === $record ) {
			return new WP_Error(
				'copydesk_not_started',
				__( 'This import has not been started.', 'copydesk' ),
				array( 'status' => 400 )
			);
		}
		$index = $record->next();
		if ( null === $index ) {
			return $record;
		}
		$job = $record->jobs[ $index ];
		$job = isset( $job['kind'] ) ? $this->discussion_copier->copy( $job ) : $this->value_copier->copy( $job );
		if ( is_wp_error( $job ) ) {
			return $job;
		}
		array_splice( $record->jobs, $index, 1, array( $job ) );
		return $this->save( $record );
	}

	private function save( ImportRecord $record ): ImportRecord|WP_Error {
		if ( null !== $record->next() ) {
			$this->schedule();
		}
		return $this->import_records->save( $record )
			? $record
			: new WP_Error(
				'copydesk_import_failed',
				__( 'The database refused to store the import’s progress. Nothing is lost: run the import again.', 'copydesk' ),
				array( 'status' => 500 )
			);
	}

	private function schedule(): void {
		if ( ! wp_next_scheduled( self::CRON ) ) {
			wp_schedule_single_event( time() + MINUTE_IN_SECONDS, self::CRON );
		}
	}

	/**
	 * Two requests that copied the same batch would store each value twice.
	 *
	 * @param callable(): (ImportRecord|WP_Error) $task
	 */
	private function locked( callable $task ): ImportRecord|WP_Error {
		$this->lock->acquire( self::LOCK, self::LOCK_SECONDS );
		if ( ! $this->lock->attempt( self::LOCK, self::LOCK_SECONDS ) ) {
			return new WP_Error(
				'copydesk_import_busy',
				__( 'Another request is running this import. Try again in a minute.', 'copydesk' ),
				array( 'status' => 409 )
			);
		}
		try {
			return $task();
		} finally {
			$this->lock->release( self::LOCK );
		}
	}
}
