<?php

namespace Copydesk\Settings\Relocation;

use Copydesk\Platform\BulkStatus;
use Copydesk\Settings\Settings;
use Copydesk\Settings\SettingsStore;
use Copydesk\Settings\Statuses;

/**
 * Moves the posts that a change of the settings displaced. The job is stored, and deleted statuses
 * stay registered until it is done, so a request may die at any point. The settings page, WP-CLI and
 * cron each carry it on.
 *
 * @phpstan-import-type Trip from Displacement
 * @phpstan-type Job array<string, array{
 *     post_type: string,
 *     from: string,
 *     from_label: string,
 *     to: string,
 *     user: int,
 *     replaces: string,
 * }>
 *
 * @internal
 */
final class Relocation {
	public const OPTION = SettingsStore::RELOCATION;
	public const CRON   = 'copydesk_relocate';

	public function __construct(
		private readonly BulkStatus $bulk_status,
		private readonly PostCounts $post_counts,
		private readonly Settings $settings,
		private readonly SettingsStore $settings_store,
		private readonly Statuses $statuses,
		private readonly StepLayouts $step_layouts,
	) {}

	/**
	 * Call it under Writer's lock, before the new settings are stored.
	 *
	 * @param array<string, Trip> $plan
	 */
	public function add( array $plan ): bool {
		if ( array() === $plan && array() === $this->stored() ) {
			return true;
		}
		$context = array(
			'user'     => get_current_user_id(),
			'replaces' => $this->settings->get()['revision'],
		);
		$this->schedule();
		return $this->settings_store->put(
			self::OPTION,
			array_merge( $this->due(), array_map( static fn ( array $trip ): array => $trip + $context, $plan ) ),
			true
		);
	}

	/** How many posts, trashed ones included, have yet to move. */
	public function remaining(): int {
		$job    = $this->due();
		$from   = array_column( $job, 'from' );
		$counts = array( $this->post_counts->at( $from ), $this->post_counts->trashed_from( $from ) );
		$total  = 0;
		foreach ( $job as $trip ) {
			$total += ( $counts[0][ $trip['post_type'] ][ $trip['from'] ] ?? 0 )
				+ ( $counts[1][ $trip['post_type'] ][ $trip['from'] ] ?? 0 );
		}
		return $total;
	}

	/**
	 * Moves one batch, and more while there is time.
	 *
	 * @return int How many posts remain. If it does not fall from call to call, the database refuses to write.
	 */
	public function work( float $seconds = 2 ): int {
		if ( false === get_option( self::OPTION ) ) {
			return 0;
		}
		return $this->settings_store->locked(
			function () use ( $seconds ): int {
				$this->move( microtime( true ) + $seconds );
				$remaining = $this->remaining();
				if ( 0 === $remaining ) {
					$this->finish();
				} else {
					$this->keep_listed();
				}
				return $remaining;
			}
		);
	}

	public function resume(): void {
		// First, in case this request dies too. Finishing clears it.
		if ( false !== get_option( self::OPTION ) ) {
			$this->schedule();
			$this->work( 15 );
		}
	}

	public function keep_listed(): void {
		foreach ( $this->stored() as $trip ) {
			if ( ! get_post_status_object( $trip['from'] ) ) {
				Statuses::register_one( $trip['from'], $trip['from_label'] );
			}
		}
		// Deactivating the plugin clears its events.
		$this->schedule();
	}

	private function schedule(): void {
		if ( ! wp_next_scheduled( self::CRON ) ) {
			wp_schedule_single_event( time() + MINUTE_IN_SECONDS, self::CRON );
		}
	}

	private function move( float $deadline ): void {
		$job    = $this->due();
		$layout = $this->step_layouts->of( $this->settings->get() );
		$from   = array_column( $job, 'from' );
		foreach ( array(
			$this->post_counts->at( $from ),
			$this->post_counts->trashed_from( $from ),
		) as $trashed => $counts ) {
			foreach ( $job as $trip ) {
				$type = $trip['post_type'];
				// A later save may have removed the destination too.
				$to = $job[ "$type/{$trip['to']}" ]['to'] ?? $trip['to'];
				$to = in_array( $to, $layout->places( $type ), true ) ? $to : $layout->places( $type )[0];
				for ( $left = $counts[ $type ][ $trip['from'] ] ?? 0; $left > 0; $left -= BulkStatus::BATCH ) {
					$moved = $this->bulk_status->change( $trip['from'], $to, array( $type ), (bool) $trashed );
					if ( ! $trashed ) {
						do_action( 'copydesk_internal_relocated', $moved, $trip['from'], $to, $trip['user'] );
					}
					if ( microtime( true ) >= $deadline ) {
						return;
					}
				}
			}
		}
	}

	private function finish(): void {
		global $wp_post_statuses;
		// The rest of this request must not accept a deleted status.
		foreach (
			array_diff( array_column( $this->stored(), 'from' ), array_keys( $this->statuses->all() ) ) as $slug
		) {
			if ( Statuses::is_custom( $slug ) ) {
				unset( $wp_post_statuses[ $slug ] );
			}
		}
		delete_option( self::OPTION );
		wp_clear_scheduled_hook( self::CRON );
	}

	/**
	 * The job, less what the settings in effect do not call for: they were never stored, or a step is back.
	 *
	 * @return Job
	 */
	private function due(): array {
		$document = $this->settings->get();
		$layout   = $this->step_layouts->of( $document );
		return array_filter(
			$this->stored(),
			static fn ( array $trip ): bool => $trip['replaces'] !== $document['revision']
				&& ! in_array( $trip['from'], $layout->places( $trip['post_type'] ), true )
		);
	}

	/**
	 * @return Job
	 */
	private function stored(): array {
		$job = get_option( self::OPTION );
		return array_filter(
			is_array( $job ) ? $job : array(),
			static fn ( mixed $trip ): bool => is_array( $trip )
				&& isset(
					$trip['post_type'],
					$trip['from'],
					$trip['from_label'],
					$trip['to'],
					$trip['user'],
					$trip['replaces']
				)
		);
	}
}
