<?php

namespace Copydesk\Guard;

use Copydesk\Compat\Date;
use Copydesk\Compat\Slug;
use Copydesk\Settings\Statuses;
use WP_Post;

/**
 * Gives a row another status than the one that core prepared it for, and takes back what core has
 * already done to its slug, dates and password.
 *
 * @internal
 */
final class Row {
	/**
	 * @return array<string, mixed>
	 */
	public static function with_status( Write $write, string $status ): array {
		$row    = array_replace( $write->data, array( 'post_status' => $status ) );
		$stored = $write->stored;
		if ( $status === $write->status() ) {
			return $row;
		}

		if ( $stored && ( 'trash' === $status || Statuses::is_live( $status ) ) ) {
			if ( 'trash' === $status ) {
				// Core has deleted this on the way out of the trash.
				add_post_meta( $stored->ID, '_wp_desired_post_slug', $row['post_name'], true );
			}
			return self::keep( $row, $stored, array( 'post_name', 'post_date', 'post_date_gmt', 'post_password' ) );
		}

		if ( 'trash' !== $stored?->post_status ) {
			$row['post_name'] = Slug::asked( $write->postarr, $stored );
		}
		if ( 'private' === $write->status() ) {
			$password             = (string) ( $write->postarr['post_password'] ?? '' );
			$row['post_password'] = '' === $password ? wp_slash( (string) $stored?->post_password ) : $password;
		}
		// Bulk Edit has no date field, but drops the date of a draft that it publishes.
		if ( $stored && Date::is_bulk_publish( $write->postarr ) ) {
			return self::keep( $row, $stored, array( 'post_date', 'post_date_gmt' ) );
		}
		$is_undated = in_array( $write->postarr['post_date_gmt'] ?? '', array( '', Date::NONE ), true ) && ! empty( get_post_status_object( $status )->date_floating );
		if ( $is_undated || ( $stored && Date::floats( $stored, $write->postarr ) ) ) {
			$row['post_date_gmt'] = Date::NONE;
		}
		return $row;
	}

	/**
	 * @param array<string, mixed> $row
	 * @param list<string>         $columns
	 * @return array<string, mixed>
	 */
	private static function keep( array $row, WP_Post $stored, array $columns ): array {
		return array_replace( $row, wp_slash( wp_array_slice_assoc( get_object_vars( $stored ), $columns ) ) );
	}
}
