<?php

namespace Copydesk\Screens\Board;

use Copydesk\Features\Assignment\Grants;
use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\ChangeTable;

/**
 * The `read_post` capability as SQL, so that counting and paging need not load every post. Each card
 * is also checked against the capability itself, which other plugins can narrow.
 *
 * @internal
 */
final class ReadablePosts {
	public function __construct( private readonly Bylines $bylines, private readonly Grants $grants ) {}

	/** Whether the current user has a post type's version of a capability such as `edit_posts`. */
	public static function can( string $type, string $capability ): bool {
		return current_user_can( get_post_type_object( $type )->cap->$capability ?? 'do_not_allow' );
	}

	public function unpublished( Board $board ): string {
		// WordPress lets people read a colleague's unpublished post if they could edit it.
		$shared    = self::types( $board->types, 'edit_others_posts' );
		$scheduled = self::types( $shared, 'edit_published_posts' );
		$policy    = in_array( 'page', $board->types, true ) ? (int) get_option( 'wp_page_for_privacy_policy' ) : 0;

		$where = array();
		if ( $shared !== $board->types ) {
			$granted = $this->grants->where( get_current_user_id(), $board->types );
			$where[] = BoardSql::any( $this->own_or( $shared, $board ), $granted, $this->changes_to_own( $board ) );
		}
		if ( $scheduled !== $shared ) {
			$where[] = BoardSql::any( "p.post_status <> 'future'", $this->own_or( $scheduled, $board ) );
		}
		if ( $policy && ! current_user_can( 'read_post', $policy ) ) {
			$where[] = "p.ID <> $policy";
		}
		return BoardSql::all( ...$where );
	}

	/**
	 * Published and private posts.
	 *
	 * @param bool $everyones Whether to count colleagues' posts that the user could not edit.
	 */
	public function published( Board $board, bool $everyones ): string {
		$shared  = self::types( self::types( $board->types, 'edit_others_posts' ), 'edit_published_posts' );
		$private = self::types( $board->types, 'read_private_posts' );
		return BoardSql::all(
			BoardSql::in( 'p.post_status', array( 'publish', 'private' ) ),
			BoardSql::any( "p.post_status = 'publish'", $this->own_or( $private, $board ) ),
			$everyones ? BoardSql::all() : $this->own_or( $shared, $board )
		);
	}

	/** Whoever may edit a live post may work on its change, whoever proposed it. */
	private function changes_to_own( Board $board ): string {
		global $wpdb;
		if ( ! get_option( Changes::IN_USE ) ) {
			return BoardSql::NEVER;
		}
		$own = BoardSql::all(
			BoardSql::in( 'p.post_type', self::types( $board->types, 'edit_published_posts' ) ),
			$this->bylines->written_by( get_current_user_id(), $board )
		);
		// In here, `p` is the live post.
		return 'p.ID IN ( SELECT c.post_id FROM ' . ChangeTable::name()
			. " c JOIN $wpdb->posts p ON p.ID = c.open_for WHERE $own )";
	}

	/**
	 * Names the author only where that matters, so that an editor's board is read from the index alone.
	 *
	 * @param list<string> $types Those of which the user may read anyone's posts.
	 */
	private function own_or( array $types, Board $board ): string {
		return $types === $board->types
			? BoardSql::all()
			: BoardSql::any(
				$this->bylines->written_by( get_current_user_id(), $board ),
				BoardSql::in( 'p.post_type', $types )
			);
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
