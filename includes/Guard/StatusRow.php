<?php

namespace Copydesk\Guard;

use Copydesk\Guard\Drafts\DraftDate;
use Copydesk\Guard\Drafts\DraftSlug;
use Copydesk\Moves\Saves\Save;
use Copydesk\Settings\Statuses;
use WP_Post;

/**
 * Gives a row another status than the one that core prepared it for, and takes back what core has
 * already done to its slug, dates and password.
 *
 * @internal
 */
final class StatusRow {
	/**
	 * @return array<string, mixed>
	 */
	public function with_status( Save $save, string $status ): array {
		$row    = array_replace( $save->row, array( 'post_status' => $status ) );
		$stored = $save->stored;
		if ( $status === $save->status() ) {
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
			$row['post_name'] = DraftSlug::asked( $save->postarr, $stored );
		}
		if ( 'private' === $save->status() ) {
			$password             = (string) ( $save->postarr['post_password'] ?? '' );
			$row['post_password'] = '' === $password ? wp_slash( (string) $stored?->post_password ) : $password;
		}
		// Bulk Edit has no date field, but drops the date of a draft that it publishes.
		if ( $stored && DraftDate::is_bulk_publish( $save->postarr ) ) {
			return self::keep( $row, $stored, array( 'post_date', 'post_date_gmt' ) );
		}
		$is_undated = in_array( $save->postarr['post_date_gmt'] ?? '', array( '', DraftDate::NONE ), true )
			&& ! empty( get_post_status_object( $status )->date_floating );
		if ( $is_undated || ( $stored && DraftDate::floats( $stored, $save->postarr ) ) ) {
			$row['post_date_gmt'] = DraftDate::NONE;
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
