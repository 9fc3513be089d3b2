<?php

namespace Copydesk\Screens\Board;

/**
 * The `read_post` capability as SQL, so that counting and paging need not load every post. Each card
 * is also checked against the capability itself, which other plugins can narrow.
 *
 * @internal
 */
final class ReadablePosts {
	/** Whether the current user has a post type's version of a capability such as `edit_posts`. */
	public static function can( string $type, string $capability ): bool {
		return current_user_can( get_post_type_object( $type )->cap->$capability ?? 'do_not_allow' );
	}

	/** Names the author only where that matters, so that an editor's board is read from the index alone. */
	public static function where( Board $board ): string {
		// WordPress lets people read a colleague's unpublished post if they could edit it.
		$own       = BoardSql::written_by( get_current_user_id() );
		$shared    = self::types( $board->types, 'edit_others_posts' );
		$scheduled = self::types( $shared, 'edit_published_posts' );
		$policy    = in_array( 'page', $shared, true ) ? (int) get_option( 'wp_page_for_privacy_policy' ) : 0;

		$where = array();
		if ( $shared !== $board->types ) {
			$where[] = BoardSql::any( $own, BoardSql::in( 'p.post_type', $shared ) );
		}
		if ( $scheduled !== $shared ) {
			$where[] = BoardSql::any( $own, "p.post_status <> 'future'", BoardSql::in( 'p.post_type', $scheduled ) );
		}
		if ( $policy && ! current_user_can( 'read_post', $policy ) ) {
			$where[] = "p.ID <> $policy";
		}
		return BoardSql::all( ...$where );
	}

	/**
	 * Those of some post types for which the current user has a capability.
	 *
	 * @param list<string> $types
	 * @return list<string>
	 */
	public static function types( array $types, string $capability ): array {
		return array_values(
			array_filter( $types, static fn ( string $type ): bool => self::can( $type, $capability ) )
		);
	}
}
