<?php

namespace Copydesk\Settings;

use Copydesk\Platform\Misuse;
use Copydesk\Workflow\Status;

/**
 * Applies the filters that override the settings, and keeps what is usable of their answers.
 *
 * @internal
 */
final class SettingsFilters {
	/** Slugs that WordPress gives a meaning of its own. */
	public const RESERVED = array(
		'publish',
		'future',
		'private',
		'trash',
		'auto-draft',
		'inherit',
		'new',
		'any',
		'all',
		'mine',
		'sticky',
		'-1',
		'0',
	);

	/**
	 * @param array<string, Status> $statuses
	 * @return array<string, Status>
	 */
	public static function statuses( array $statuses ): array {
		/**
		 * Filters the statuses that workflows can use.
		 *
		 * @param array $statuses By slug, arrays of `slug`, `label`, `description` and `color`.
		 */
		$rows = apply_filters(
			'copydesk_statuses',
			array_map( static fn ( Status $status ): array => $status->to_array(), $statuses )
		);

		$filtered = array();
		foreach ( is_array( $rows ) ? $rows : array() as $key => $row ) {
			$status = self::status( $key, $row );
			if ( null === $status || isset( $filtered[ $status->slug ] ) ) {
				Misuse::report(
					'copydesk_statuses',
					__( 'Each status needs a label and a slug of its own: up to 20 lower-case letters, digits, hyphens or underscores. The others were ignored.', 'copydesk' )
				);
				continue;
			}
			$filtered[ $status->slug ] = $status;
		}
		if ( array() === $filtered && array() !== $statuses ) {
			Misuse::report(
				'copydesk_statuses',
				__( 'Return an array with at least one status. The stored statuses were used.', 'copydesk' )
			);
			return $statuses;
		}
		return $filtered;
	}

	/**
	 * @param non-empty-list<string> $slugs
	 * @param array<string, Status>  $statuses
	 * @return non-empty-list<string>
	 */
	public static function order( array $slugs, string $post_type, array $statuses ): array {
		/**
		 * Filters the steps of a post type's workflow.
		 *
		 * @param string[] $slugs     Status slugs, first step first.
		 * @param string   $post_type A post type that has a workflow.
		 */
		$filtered = apply_filters( 'copydesk_status_order', $slugs, $post_type );
		if ( $filtered === $slugs ) {
			return $slugs;
		}
		$filtered = is_array( $filtered ) ? $filtered : array();

		$usable = array_values(
			array_unique(
				array_filter(
					$filtered,
					static fn ( mixed $slug ): bool => is_string( $slug ) && isset( $statuses[ $slug ] )
				)
			)
		);
		if ( array() === $usable ) {
			Misuse::report(
				'copydesk_status_order',
				__( 'Return an array with at least one known status slug. The stored order was used.', 'copydesk' )
			);
			return $slugs;
		}
		if ( count( $usable ) !== count( $filtered ) ) {
			Misuse::report(
				'copydesk_status_order',
				__( 'Return each known status slug at most once. Unknown and repeated slugs were ignored.', 'copydesk' )
			);
		}
		return $usable;
	}

	public static function guard( bool $on, string $post_type ): bool {
		/**
		 * Filters whether Publish Guard is on.
		 *
		 * @param bool   $on        The stored setting.
		 * @param string $post_type A post type that has a workflow.
		 */
		$filtered = apply_filters( 'copydesk_publish_guard_enabled', $on, $post_type );
		if ( ! in_array( $filtered, array( true, false, 1, 0, '1', '0' ), true ) ) {
			// A callback that forgets to return must not switch the guard off.
			Misuse::report(
				'copydesk_publish_guard_enabled',
				__( 'Return true or false. The stored setting was used.', 'copydesk' )
			);
			return $on;
		}
		return (bool) $filtered;
	}

	private static function status( int|string $key, mixed $row ): ?Status {
		if ( ! is_array( $row ) ) {
			return null;
		}
		$slug  = $row['slug'] ?? $key;
		$label = $row['label'] ?? '';
		if (
			! is_string( $slug )
			|| ! preg_match( '/' . Status::SLUG_PATTERN . '/D', $slug )
			|| in_array( $slug, self::RESERVED, true )
			|| ! is_string( $label )
			|| '' === trim( $label )
		) {
			return null;
		}
		$color = is_string( $row['color'] ?? null ) ? sanitize_hex_color( $row['color'] ) : null;
		return new Status(
			$slug,
			$label,
			is_string( $row['description'] ?? null ) ? $row['description'] : '',
			$color ? $color : Status::DEFAULT_COLOR
		);
	}
}
