<?php

namespace Copydesk\Features\Changes\Copies;

use Copydesk\Features\Changes\Changes;

/**
 * Keeps sticky copies in an option of their own. In WordPress's list, the home page would spend a query on
 * looking for them.
 *
 * @internal
 */
final class CopyStickiness {
	public function __construct( private readonly Changes $changes ) {}

	/** Takes the copies out of the list that WordPress is about to store. */
	public function split( mixed $ids ): mixed {
		if ( ! is_array( $ids ) || ! get_option( Changes::IN_USE ) ) {
			return $ids;
		}
		$copies = array_intersect( $ids, $this->changes->copy_ids() );
		update_option( Changes::STICKY, array_values( $copies ), true );
		return array_values( array_diff( $ids, $copies ) );
	}

	/** Puts them back for whoever asks. A visitor's request never gets here. */
	public static function join( mixed $ids ): mixed {
		$copies = is_array( $ids ) ? (array) get_option( Changes::STICKY, array() ) : array();
		return array() === $copies ? $ids : array_values( array_unique( array_merge( $ids, $copies ) ) );
	}
}
