<?php

namespace Copydesk\Moves\Fields;

/**
 * Keeps user fields true through Tools > Import. The file holds the other site's user IDs, which here
 * may be anyone's, and an assignee can open the post.
 *
 * @internal
 */
final class ImportedUsers {
	public function __construct( private readonly EditorialFields $editorial_fields ) {}

	/** Maps each user as the importer maps authors, and drops one whom it does not know. */
	public function map( mixed $rows ): mixed {
		if ( ! is_array( $rows ) ) {
			return $rows;
		}
		$keys = array_column( wp_list_filter( $this->editorial_fields->all(), array( 'type' => 'user' ) ), 'meta_key' );
		foreach ( $rows as $index => $row ) {
			if ( ! is_array( $row ) || ! in_array( $row['key'] ?? null, $keys, true ) ) {
				continue;
			}
			$old_id  = is_numeric( $row['value'] ?? null ) ? (int) $row['value'] : 0;
			$user_id = $old_id ? self::authors()[ $old_id ] ?? null : null;
			if ( is_numeric( $user_id ) ) {
				$rows[ $index ]['value'] = (string) $user_id;
			} else {
				unset( $rows[ $index ] );
			}
		}
		return array_values( $rows );
	}

	/**
	 * The importer passes its mapping to no hook, and under WP-CLI it is in no global.
	 *
	 * @return array<mixed> This site's user IDs, by those in the file.
	 */
	private static function authors(): array {
		// phpcs:ignore WordPress.PHP.DevelopmentFunctions -- Finds the object that fired the hook.
		foreach ( debug_backtrace( DEBUG_BACKTRACE_PROVIDE_OBJECT | DEBUG_BACKTRACE_IGNORE_ARGS, 10 ) as $frame ) {
			$authors = $frame['object']->processed_authors ?? null;
			if ( is_array( $authors ) ) {
				return $authors;
			}
		}
		return array();
	}
}
