<?php

namespace Copydesk\Screens\Board;

use Copydesk\Moves\Fields\EditorialFields;
use stdClass;

/**
 * Prepared pieces of SQL about a post, whose table is named `p`.
 *
 * @internal
 */
final class BoardSql {
	public const NEVER = '0 = 1';

	/**
	 * @param array<int|string> $values
	 */
	public static function in( string $column, array $values ): string {
		global $wpdb;
		$quoted = array_map(
			static fn ( int|string $value ): string => is_int( $value ) ? "$value" : $wpdb->prepare( '%s', $value ),
			$values
		);
		return array() === $values ? self::NEVER : "$column IN (" . implode( ',', $quoted ) . ')';
	}

	public static function all( string ...$conditions ): string {
		return array() === $conditions ? '1 = 1' : '(' . implode( ' AND ', $conditions ) . ')';
	}

	public static function any( string ...$conditions ): string {
		return array() === $conditions ? self::NEVER : '(' . implode( ' OR ', $conditions ) . ')';
	}

	public static function not( string $condition ): string {
		return "NOT ($condition)";
	}

	/**
	 * Like EXISTS, which the database may instead turn into a join that starts from the wrong table and
	 * reads every post on the site.
	 *
	 * @param string $source What follows FROM.
	 */
	public static function exists( string $source ): string {
		return "( SELECT 1 FROM $source LIMIT 1 ) IS NOT NULL";
	}

	public static function between( string $column, string $first, string $last ): string {
		global $wpdb;
		return $column . $wpdb->prepare( ' BETWEEN %s AND %s', $first, $last );
	}

	/** Dated no longer ago than this. */
	public static function since( int $seconds ): string {
		$first = (string) wp_date( 'Y-m-d H:i:s', time() - $seconds );
		return self::between( 'p.post_date', $first, '9999-12-31 23:59:59' );
	}

	public static function has_meta( string $key, int $value ): string {
		global $wpdb;
		return self::exists(
			$wpdb->prepare(
				"$wpdb->postmeta a WHERE a.post_id = p.ID AND a.meta_key = %s AND a.meta_value = %s",
				$key,
				$value
			)
		);
	}

	public static function assigned_to( int $user_id ): string {
		return self::has_meta( EditorialFields::ASSIGNEE, $user_id );
	}

	/** Also true when the assignee's account has been deleted. */
	public static function unassigned(): string {
		global $wpdb;
		return self::not(
			self::exists(
				$wpdb->prepare(
					"$wpdb->postmeta a JOIN $wpdb->users au ON au.ID = a.meta_value
					WHERE a.post_id = p.ID AND a.meta_key = %s",
					EditorialFields::ASSIGNEE
				)
			)
		);
	}

	public static function due_date( string $posts = 'p' ): string {
		return self::date_meta( EditorialFields::DUE_DATE, $posts );
	}

	/** A date that is kept as meta, or NULL. A subquery, as a join would repeat a post whose meta was stored twice. */
	public static function date_meta( string $key, string $posts = 'p' ): string {
		global $wpdb;
		return $wpdb->prepare(
			"( SELECT MIN( d.meta_value ) FROM $wpdb->postmeta d
			WHERE d.post_id = %i.ID AND d.meta_key = %s AND d.meta_value LIKE %s )",
			$posts,
			$key,
			'____-__-__'
		);
	}

	public static function contains( string $column, string $text ): string {
		global $wpdb;
		return $column . $wpdb->prepare( ' LIKE %s', '%' . $wpdb->esc_like( $text ) . '%' );
	}

	/**
	 * @param string $query Made of literals and the pieces above.
	 * @return list<stdClass>
	 */
	public static function rows( string $query ): array {
		global $wpdb;
		// phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared -- Each piece has been prepared.
		return $wpdb->get_results( $query ) ?? array();
	}
}
