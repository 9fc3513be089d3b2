<?php

namespace Copydesk\Settings;

use Copydesk\History\Table;
use Copydesk\Support\BulkStatus;

/**
 * Moves the posts that a change of the settings displaced. The job is stored, and deleted statuses
 * stay registered until it is done, so a request may die at any point. The settings page, WP-CLI and
 * cron each carry it on.
 *
 * @phpstan-import-type Trip from Displacement
 * @phpstan-type Job array<string, array{post_type: string, from: string, from_label: string, to: string, user: int, replaces: string}>
 *
 * @internal
 */
final class Relocation {
	public const OPTION = 'copydesk_relocation';
	public const CRON   = 'copydesk_relocate';

	/**
	 * Call it under Writer's lock, before the new settings are stored.
	 *
	 * @param array<string, Trip> $plan
	 */
	public static function add( array $plan ): bool {
		if ( array() === $plan && array() === self::stored() ) {
			return true;
		}
		$context = array(
			'user'     => get_current_user_id(),
			'replaces' => Settings::get()['revision'],
		);
		self::schedule();
		return Writer::store( self::OPTION, array_merge( self::due(), array_map( static fn ( array $trip ): array => $trip + $context, $plan ) ), true );
	}

	/** How many posts, trashed ones included, have yet to move. */
	public static function remaining(): int {
		$job    = self::due();
		$from   = array_column( $job, 'from' );
		$counts = array( PostCounts::at( $from ), PostCounts::trashed_from( $from ) );
		$total  = 0;
		foreach ( $job as $trip ) {
			$total += ( $counts[0][ $trip['post_type'] ][ $trip['from'] ] ?? 0 ) + ( $counts[1][ $trip['post_type'] ][ $trip['from'] ] ?? 0 );
		}
		return $total;
	}

	/**
	 * Moves one batch, and more while there is time.
	 *
	 * @return int How many posts remain. If it does not fall from call to call, the database refuses to write.
	 */
	public static function work( float $seconds = 2 ): int {
		if ( false === get_option( self::OPTION ) ) {
			return 0;
		}
		return Writer::locked(
			static function () use ( $seconds ): int {
				self::move( microtime( true ) + $seconds );
				$remaining = self::remaining();
				if ( 0 === $remaining ) {
					self::finish();
				} else {
					self::keep_listed();
				}
				return $remaining;
			}
		);
	}

	public static function resume(): void {
		// First, in case this request dies too. Finishing clears it.
		if ( false !== get_option( self::OPTION ) ) {
			self::schedule();
			self::work( 15 );
		}
	}

	public static function keep_listed(): void {
		foreach ( self::stored() as $trip ) {
			if ( ! get_post_status_object( $trip['from'] ) ) {
				Statuses::register_one( $trip['from'], $trip['from_label'] );
			}
		}
		// Deactivating the plugin clears its events.
		self::schedule();
	}

	private static function schedule(): void {
		if ( ! wp_next_scheduled( self::CRON ) ) {
			wp_schedule_single_event( time() + MINUTE_IN_SECONDS, self::CRON );
		}
	}

	private static function move( float $deadline ): void {
		$job    = self::due();
		$layout = Layout::of( Settings::get() );
		$from   = array_column( $job, 'from' );
		foreach ( array( PostCounts::at( $from ), PostCounts::trashed_from( $from ) ) as $trashed => $counts ) {
			foreach ( $job as $trip ) {
				$type = $trip['post_type'];
				// A later save may have removed the destination too.
				$to = $job[ "$type/{$trip['to']}" ]['to'] ?? $trip['to'];
				$to = in_array( $to, $layout->places( $type ), true ) ? $to : $layout->places( $type )[0];
				for ( $left = $counts[ $type ][ $trip['from'] ] ?? 0; $left > 0; $left -= BulkStatus::BATCH ) {
					$moved = BulkStatus::change( $trip['from'], $to, array( $type ), (bool) $trashed );
					if ( ! $trashed ) {
						self::record( $moved, $trip['from'], $to, $trip['user'] );
					}
					if ( microtime( true ) >= $deadline ) {
						return;
					}
				}
			}
		}
	}

	/**
	 * Straight into the table: `copydesk_moved` would send a message for each post.
	 *
	 * @param list<int> $post_ids
	 */
	private static function record( array $post_ids, string $from, string $to, int $user_id ): void {
		global $wpdb;
		if ( array() !== $post_ids ) {
			$list = BulkStatus::id_list( $post_ids );
			// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- A list of integers.
			$wpdb->query( $wpdb->prepare( "INSERT INTO %i (post_id, user_id, from_status, to_status, kind, route, note, date_gmt) SELECT ID, %d AS user_id, %s AS from_status, %s AS to_status, 'move' AS kind, 'settings' AS route, '' AS note, %s AS date_gmt FROM $wpdb->posts WHERE ID IN ($list)", Table::name(), $user_id, $from, $to, gmdate( 'Y-m-d H:i:s' ) ) );
		}
	}

	private static function finish(): void {
		global $wp_post_statuses;
		// The rest of this request must not accept a deleted status.
		foreach ( array_diff( array_column( self::stored(), 'from' ), array_keys( Statuses::all() ) ) as $slug ) {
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
	private static function due(): array {
		$document = Settings::get();
		$layout   = Layout::of( $document );
		return array_filter( self::stored(), static fn ( array $trip ): bool => $trip['replaces'] !== $document['revision'] && ! in_array( $trip['from'], $layout->places( $trip['post_type'] ), true ) );
	}

	/**
	 * @return Job
	 */
	private static function stored(): array {
		$job = get_option( self::OPTION );
		return array_filter( is_array( $job ) ? $job : array(), static fn ( mixed $trip ): bool => is_array( $trip ) && isset( $trip['post_type'], $trip['from'], $trip['from_label'], $trip['to'], $trip['user'], $trip['replaces'] ) );
	}
}
