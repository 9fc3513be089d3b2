<?php

namespace Copydesk\Screens\Board;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Platform\PlainText;

/**
 * Looks up people's names, as plain text by user ID. One query each, where cache_users() would also
 * load all of their meta.
 *
 * @internal
 */
final class PeopleNames {
	/**
	 * @param array<int> $user_ids
	 * @return array<int, string>
	 */
	public function names( array $user_ids ): array {
		return $this->find( BoardSql::in( 'u.ID', array_unique( $user_ids ) ) );
	}

	/** One name, provided that some post matches the SQL. */
	public function name_if( int $user_id, string $posts ): string {
		global $wpdb;
		return $this->find(
			BoardSql::all( "u.ID = $user_id", BoardSql::exists( "$wpdb->posts p WHERE $posts" ) )
		)[ $user_id ] ?? '';
	}

	/**
	 * The authors or the assignees of some posts.
	 *
	 * @param string $role  `author` or `assignee`.
	 * @param string $posts SQL about a post `p`.
	 * @param string $users SQL about a user `u`.
	 * @return array<int, string>
	 */
	public function of_posts( string $role, string $posts, string $users = '1 = 1', int $limit = PHP_INT_MAX ): array {
		global $wpdb;
		$ids = 'author' === $role
			? "SELECT DISTINCT p.post_author AS id FROM $wpdb->posts p WHERE $posts"
			: "SELECT DISTINCT m.meta_value AS id FROM $wpdb->posts p JOIN $wpdb->postmeta m ON m.post_id = p.ID WHERE "
				. BoardSql::all( BoardSql::in( 'm.meta_key', array( EditorialFields::ASSIGNEE ) ), $posts );
		return $this->find(
			"$users ORDER BY u.display_name, u.ID LIMIT $limit",
			"JOIN ( $ids ) named ON u.ID = named.id"
		);
	}

	/**
	 * @return array<int, string>
	 */
	private function find( string $where, string $join = '' ): array {
		global $wpdb;
		return array_map(
			PlainText::text( ... ),
			array_column(
				BoardSql::rows( "SELECT u.ID, u.display_name FROM $wpdb->users u $join WHERE $where" ),
				'display_name',
				'ID'
			)
		);
	}
}
