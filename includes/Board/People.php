<?php

namespace Copydesk\Board;

use Copydesk\Fields\Fields;
use Copydesk\Support\Plain;

/**
 * Looks up people's names, as plain text by user ID. One query each, where cache_users() would also
 * load all of their meta.
 *
 * @internal
 */
final class People {
	/**
	 * @param array<int> $user_ids
	 * @return array<int, string>
	 */
	public static function names( array $user_ids ): array {
		return self::find( Sql::in( 'u.ID', array_unique( $user_ids ) ) );
	}

	/** One name, provided that some post matches the SQL. */
	public static function name_if( int $user_id, string $posts ): string {
		global $wpdb;
		return self::find( Sql::all( "u.ID = $user_id", Sql::exists( "$wpdb->posts p WHERE $posts" ) ) )[ $user_id ] ?? '';
	}

	/**
	 * The authors or the assignees of some posts.
	 *
	 * @param string $role  `author` or `assignee`.
	 * @param string $posts SQL about a post `p`.
	 * @param string $users SQL about a user `u`.
	 * @return array<int, string>
	 */
	public static function of_posts( string $role, string $posts, string $users = '1 = 1', int $limit = PHP_INT_MAX ): array {
		global $wpdb;
		$ids = 'author' === $role
			? "SELECT DISTINCT p.post_author AS id FROM $wpdb->posts p WHERE $posts"
			: "SELECT DISTINCT m.meta_value AS id FROM $wpdb->posts p JOIN $wpdb->postmeta m ON m.post_id = p.ID WHERE " . Sql::all( Sql::in( 'm.meta_key', array( Fields::ASSIGNEE ) ), $posts );
		return self::find( "$users ORDER BY u.display_name, u.ID LIMIT $limit", "JOIN ( $ids ) named ON u.ID = named.id" );
	}

	/**
	 * @return array<int, string>
	 */
	private static function find( string $where, string $join = '' ): array {
		global $wpdb;
		return array_map( Plain::text( ... ), array_column( Sql::rows( "SELECT u.ID, u.display_name FROM $wpdb->users u $join WHERE $where" ), 'display_name', 'ID' ) );
	}
}
