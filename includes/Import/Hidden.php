<?php

namespace Copydesk\Import;

use Copydesk\Settings\PostCounts;

/**
 * The posts that left WordPress's lists when another plugin was deactivated.
 *
 * @internal
 */
final class Hidden {
	/** How many of them a first import would list again. */
	public static function count( Source $source ): int {
		if ( $source->is_active() || null !== Record::of( $source ) ) {
			return 0;
		}
		$slugs = array_diff( array_column( $source->reader()->read()->statuses, 'slug' ), get_post_stati() );
		return array_sum( array_map( 'array_sum', PostCounts::at( $slugs ) ) );
	}
}
