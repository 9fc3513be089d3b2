<?php

namespace Copydesk\Features\Changes\Copies;

use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\ChangeTable;
use Copydesk\Settings\Workflows;
use WP_Query;

/**
 * Keeps copies out of pickers, searches, exports and the "All" list. They show where one status is asked for.
 *
 * @internal
 */
final class CopyVisibility {
	public function __construct( private readonly Changes $changes, private readonly Workflows $workflows ) {}

	public function hide( WP_Query $query ): void {
		$statuses = wp_parse_list( $query->get( 'post_status', array() ) );
		$types    = array_filter( (array) $query->get( 'post_type' ) );
		if ( array() === $statuses ? ! is_admin() : 1 === count( $statuses ) && 'any' !== current( $statuses ) ) {
			return;
		}
		if ( $query->is_singular() || $query->get( 'post__in' ) || $query->get( 'copydesk_changes' ) ) {
			return;
		}
		if ( array() === $types || array_intersect( $types, array( 'any', ...$this->workflows->post_types() ) ) ) {
			$query->set(
				'post__not_in',
				array_merge( wp_parse_id_list( $query->get( 'post__not_in', array() ) ), $this->changes->copy_ids() )
			);
		}
	}

	/** The exporter has no filter for its posts, but asks for them in a query of a known form. */
	public function hide_from_export(): void {
		global $wpdb;
		$ids    = implode( ',', $this->changes->copy_ids() );
		$filter = static function ( mixed $sql ) use ( $wpdb, $ids, &$filter ): mixed {
			if (
				! is_string( $sql )
				|| ! str_starts_with( $sql, "SELECT ID FROM $wpdb->posts " )
				|| ! str_contains( $sql, "$wpdb->posts.post_status" )
			) {
				return $sql;
			}
			remove_filter( 'query', $filter );
			return "$sql AND $wpdb->posts.ID NOT IN ($ids)";
		};
		if ( '' !== $ids ) {
			add_filter( 'query', $filter );
		}
	}

	/**
	 * How many copies core has counted in a list's "All" and "Mine".
	 *
	 * @return array{all: int, mine: int}
	 */
	public function counted( string $post_type ): array {
		global $wpdb;
		$authors = array() === $this->changes->copy_ids() ? array() : $wpdb->get_col(
			$wpdb->prepare(
				"SELECT p.post_author FROM %i c JOIN $wpdb->posts p ON p.ID = c.post_id
				WHERE c.open_for IS NOT NULL AND p.post_type = %s",
				ChangeTable::name(),
				$post_type
			)
		);
		return array(
			'all'  => count( $authors ),
			'mine' => count( array_keys( array_map( 'intval', $authors ), get_current_user_id(), true ) ),
		);
	}
}
