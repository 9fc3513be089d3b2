<?php

namespace Copydesk\Features\Changes\LiveEdits;

use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\Merge\PostVersion;
use WP_Post;

/**
 * Finds out an editor that was opened before a change was applied, whose save would put the old text back.
 * Our editors send the mark that the post had when they loaded it.
 *
 * @internal
 */
final class StaleEditors {
	public const ARG = 'copydesk_loaded';

	public function __construct( private readonly Changes $changes ) {}

	public static function mark( int $live_id ): int {
		return (int) get_post_meta( $live_id, Changes::APPLIED_META, true );
	}

	/** The patch that takes the post back to what such an editor shows. Empty for one that is up to date. */
	public function missed( WP_Post $live, mixed $mark ): PostVersion {
		global $wpdb;
		$missed = new PostVersion();
		if ( ! is_numeric( $mark ) || self::mark( $live->ID ) === (int) $mark || ! get_option( Changes::IN_USE ) ) {
			return $missed;
		}
		// A restored change is applied later than its ID suggests.
		$applied = $this->changes->select(
			$wpdb->prepare( 'live_id = %d AND replaced IS NOT NULL ORDER BY date_gmt DESC, id DESC', $live->ID )
		);
		foreach ( $applied as $change ) {
			if ( $change->id === (int) $mark ) {
				break;
			}
			$missed = $missed->with( $this->changes->version( $change, 'replaced' ) );
		}
		return $missed;
	}
}
