<?php

namespace Copydesk\Features\Import;

use Copydesk\Moves\Fields\EditorialField;
use Copydesk\Platform\BulkStatus;
use stdClass;
use WP_Error;

/**
 * Copies one field's values, a batch at a time. It writes by SQL, so no post is modified and nobody
 * is notified, and it never replaces a value, so any batch can safely be done again.
 *
 * @phpstan-type Job array{
 *     label: string,
 *     from: string,
 *     to: string,
 *     format: string,
 *     post_types: list<string>,
 *     fill_empty: bool,
 *     after: int,
 *     last: int,
 *     read: int,
 *     copied: int,
 *     shortened: list<int>,
 *     unreadable: list<int>,
 *     shortened_count: int,
 *     unreadable_count: int,
 * }
 *
 * @internal
 */
final class ValueCopier {
	public const BATCH = 1000;

	/** How far through the meta IDs one batch looks, so that a rare key in a huge table is quick too. */
	private const REACH = 200000;

	/** How many posts a report names. */
	private const EXAMPLES = 10;

	/**
	 * @param list<string> $post_types
	 * @param bool         $fill_empty Whether an empty Copydesk value is replaced. The editor stores those
	 *                                 by itself, but after a first import they may be someone's choice.
	 * @return Job
	 */
	public static function job(
		ForeignField $field,
		ValueFormat $format,
		string $meta_key,
		array $post_types,
		bool $fill_empty
	): array {
		return array(
			'label'            => $field->label(),
			'from'             => $field->meta_key,
			'to'               => $meta_key,
			'format'           => $format->value,
			'post_types'       => $post_types,
			'fill_empty'       => $fill_empty,
			'after'            => 0,
			'last'             => 0,
			'read'             => 0,
			'copied'           => 0,
			'shortened'        => array(),
			'unreadable'       => array(),
			'shortened_count'  => 0,
			'unreadable_count' => 0,
		);
	}

	/**
	 * @param Job $job
	 */
	public static function max_length( array $job ): int {
		return EditorialField::max_length_of( ValueFormat::from( $job['format'] )->field_type() );
	}

	/**
	 * How many values there are to read, how many are new to Copydesk, how many of those are too
	 * long, and how many belong to post types without a workflow. Their meta IDs are from `first` to `last`.
	 *
	 * @param Job $job
	 * @return array{all: int, new: int, long: int, elsewhere: int, first: int, last: int}
	 */
	public function count( array $job ): array {
		global $wpdb;
		$has_values = null !== $wpdb->get_var(
			$wpdb->prepare( "SELECT 1 FROM $wpdb->postmeta WHERE meta_key = %s LIMIT 1", $job['to'] )
		);

		$new    = $has_values
			? "NOT EXISTS ( SELECT 1 FROM $wpdb->postmeta t WHERE t.post_id = m.post_id AND " . $this->is_ours( $job )
				. ' AND ' . self::is_taken( $job ) . ' )'
			: '1';
		$long   = 'CHAR_LENGTH(m.meta_value) > ' . self::max_length( $job );
		$counts = array_fill_keys( array( 'all', 'new', 'long', 'elsewhere', 'last' ), 0 )
			+ array( 'first' => PHP_INT_MAX );
		foreach (
			$wpdb->get_results(
				// phpcs:ignore WordPress.DB.PreparedSQL -- Each part is prepared.
				"SELECT p.post_type, COUNT(*), SUM($new), SUM($long AND $new), MIN(m.meta_id), MAX(m.meta_id) "
					// phpcs:ignore WordPress.DB.PreparedSQL -- Each part is prepared.
					. $this->source( $job, 'm.meta_key' ) . ' GROUP BY p.post_type',
				ARRAY_N
			) as $row
		) {
			$counts['all']  += (int) $row[1];
			$counts['first'] = min( $counts['first'], (int) $row[4] );
			$counts['last']  = max( $counts['last'], (int) $row[5] );
			if ( in_array( $row[0], $job['post_types'], true ) ) {
				$counts['new']  += (int) $row[2];
				$counts['long'] += (int) $row[3];
			} elseif ( ! in_array( $row[0], array( null, 'revision' ), true ) ) {
				$counts['elsewhere'] += (int) $row[1];
			}
		}
		return $counts;
	}

	/**
	 * @param Job $job
	 * @return Job|WP_Error The job after one more batch.
	 */
	public function copy( array $job ): array|WP_Error {
		global $wpdb;
		$until = min( $job['last'], $job['after'] + self::REACH );
		// phpcs:disable WordPress.DB.PreparedSQL -- Each part is prepared, or a list of integers.
		$rows = $wpdb->get_results(
			'SELECT m.meta_id, m.post_id, m.meta_value, p.post_type ' . $this->source( $job, self::unindexed( 'm' ) )
				. $wpdb->prepare(
					' AND m.meta_id > %d AND m.meta_id <= %d ORDER BY m.meta_id LIMIT %d',
					$job['after'],
					$until,
					self::BATCH
				)
		);
		if ( $this->failed() ) {
			return self::error();
		}
		$job['after'] = count( $rows ) < self::BATCH ? $until : (int) $rows[ self::BATCH - 1 ]->meta_id;
		if ( array() === $rows ) {
			return $job;
		}
		$post_ids = array_map( 'intval', array_column( $rows, 'post_id' ) );
		$existing = $this->existing( $job, $post_ids );
		if ( is_wp_error( $existing ) ) {
			return $existing;
		}
		$taken = array_column(
			array_filter( $existing, static fn ( stdClass $row ): bool => (bool) $row->is_taken ),
			'meta_id',
			'post_id'
		);

		$inserts = array();
		foreach ( $rows as $row ) {
			$post_id = (int) $row->post_id;
			if (
				isset( $taken[ $post_id ] )
				|| isset( $inserts[ $post_id ] )
				|| ! in_array( $row->post_type, $job['post_types'], true )
			) {
				continue;
			}
			$value = ValueFormat::from( $job['format'] )->convert( $row->meta_value );
			if ( null === $value ) {
				$job['unreadable'] = array_slice( array( ...$job['unreadable'], $post_id ), 0, self::EXAMPLES );
				++$job['unreadable_count'];
				continue;
			}
			if ( mb_strlen( $value ) > self::max_length( $job ) ) {
				$value            = mb_substr( $value, 0, self::max_length( $job ) - 1 ) . '…';
				$job['shortened'] = array_slice( array( ...$job['shortened'], $post_id ), 0, self::EXAMPLES );
				++$job['shortened_count'];
			}
			if ( '' !== $value ) {
				$inserts[ $post_id ] = $wpdb->prepare( '(%d, %s, %s)', $post_id, $job['to'], $value );
			}
		}

		$empty = array_column(
			array_filter(
				$existing,
				static fn ( stdClass $row ): bool => isset( $inserts[ $row->post_id ] ) && ! $row->is_taken
			),
			'meta_id'
		);
		if (
			array() !== $empty
			&& false === $wpdb->query(
				"DELETE FROM $wpdb->postmeta WHERE meta_id IN (" . BulkStatus::id_list( $empty )
					. ") AND COALESCE(meta_value, '') IN ('', '0')"
			)
		) {
			return self::error();
		}
		if (
			array() !== $inserts
			&& false === $wpdb->query(
				"INSERT INTO $wpdb->postmeta (post_id, meta_key, meta_value) VALUES " . implode( ',', $inserts )
			)
		) {
			return self::error();
		}
		// phpcs:enable

		// All of them, as a request may have died between its write and this line.
		wp_cache_delete_multiple( $post_ids, 'post_meta' );
		wp_cache_set_posts_last_changed();
		$job['read']   += count( $rows );
		$job['copied'] += count( $inserts );
		return $job;
	}

	/**
	 * The rows that some posts already have for the Copydesk field.
	 *
	 * @param Job       $job
	 * @param list<int> $post_ids
	 * @return list<stdClass>|WP_Error
	 */
	private function existing( array $job, array $post_ids ): array|WP_Error {
		global $wpdb;
		$rows = array();
		// For a list of 200 or more, the database trusts its statistics and may scan the whole table.
		foreach ( array_chunk( $post_ids, 100 ) as $chunk ) {
			array_push(
				$rows,
				...$wpdb->get_results(
					// phpcs:ignore WordPress.DB.PreparedSQL -- Each part is prepared, or a list of integers.
					'SELECT t.meta_id, t.post_id, ' . self::is_taken( $job )
						// phpcs:ignore WordPress.DB.PreparedSQL -- Each part is prepared, or a list of integers.
						. " AS is_taken FROM $wpdb->postmeta t WHERE t.post_id IN (" . BulkStatus::id_list( $chunk )
						// phpcs:ignore WordPress.DB.PreparedSQL -- Each part is prepared, or a list of integers.
						. ') AND ' . $this->is_ours( $job )
				)
			);
			if ( $this->failed() ) {
				return self::error();
			}
		}
		return $rows;
	}

	/**
	 * A left join, so that the database starts from the meta and not from every post.
	 *
	 * @param Job $job
	 */
	private function source( array $job, string $key ): string {
		global $wpdb;
		return "FROM $wpdb->postmeta m LEFT JOIN $wpdb->posts p ON p.ID = m.post_id WHERE $key"
			. $wpdb->prepare( ' = %s AND ', $job['from'] ) . self::is_filled( 'm', $job );
	}

	/**
	 * A meta key that the database cannot look up by its index, which would read all of a key's rows for each batch.
	 */
	private static function unindexed( string $table ): string {
		return "CONCAT($table.meta_key, '')";
	}

	/**
	 * @param Job $job
	 */
	private function is_ours( array $job ): string {
		global $wpdb;
		return self::unindexed( 't' ) . $wpdb->prepare( ' = %s', $job['to'] );
	}

	/**
	 * @param Job $job
	 */
	private static function is_taken( array $job ): string {
		return $job['fill_empty'] ? '(' . self::is_filled( 't', $job ) . ')' : '1';
	}

	/**
	 * @param Job $job
	 */
	private static function is_filled( string $table, array $job ): string {
		return ValueFormat::from( $job['format'] )->is_text()
			? "$table.meta_value <> ''"
			: "$table.meta_value NOT IN ('', '0')";
	}

	/**
	 * @phpstan-impure
	 */
	private function failed(): bool {
		global $wpdb;
		return '' !== $wpdb->last_error;
	}

	private static function error(): WP_Error {
		return new WP_Error(
			'copydesk_import_failed',
			__( 'The database refused to copy the field values. Nothing is lost: continue the import to try again.', 'copydesk' ),
			array( 'status' => 500 )
		);
	}
}
