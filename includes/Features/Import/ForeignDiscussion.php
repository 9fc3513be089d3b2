<?php

namespace Copydesk\Features\Import;

use Copydesk\Platform\BulkStatus;
use stdClass;

/**
 * Reads the editorial comments and followers of Edit Flow and PublishPress Planner, which store them alike.
 *
 * @internal
 */
final class ForeignDiscussion {
	public const BATCH = 500;

	public function __construct( private readonly ForeignTerms $foreign_terms ) {}

	/**
	 * @param list<string> $taxonomies Those that name followers.
	 */
	public function exists( array $taxonomies ): bool {
		global $wpdb;
		return array_sum( array_map( $this->foreign_terms->count( ... ), $taxonomies ) ) > 0
			|| null
				!== $wpdb->get_var( "SELECT 1 FROM $wpdb->comments WHERE comment_type = 'editorial-comment' LIMIT 1" );
	}

	/**
	 * The next comments, each with its post's type, and with no `user_id` if its writer is gone.
	 *
	 * @return list<stdClass>|null Null if the database failed.
	 */
	public function comments( int $after ): ?array {
		global $wpdb;
		$rows = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT c.comment_ID AS id, c.comment_post_ID AS post_id, c.comment_author, c.comment_content,
				c.comment_date, c.comment_parent, p.post_type, u.ID AS user_id FROM $wpdb->comments c
				JOIN $wpdb->posts p ON p.ID = c.comment_post_ID LEFT JOIN $wpdb->users u ON u.ID = c.user_id
				WHERE c.comment_type = 'editorial-comment' AND c.comment_approved NOT IN ('trash', 'spam')
				AND c.comment_ID > %d ORDER BY c.comment_ID LIMIT %d",
				$after,
				self::BATCH
			)
		);
		return '' === $wpdb->last_error ? array_values( $rows ) : null;
	}

	/**
	 * The terms of the next posts that have followers.
	 *
	 * @param list<int> $term_ids
	 * @return array<int, array{type: string, terms: list<int>}>|null By post ID. Null if the database failed.
	 */
	public function followed( array $term_ids, int $after ): ?array {
		global $wpdb;
		if ( array() === $term_ids ) {
			return array();
		}
		// phpcs:disable WordPress.DB.PreparedSQL -- Lists of integers.
		$from = "FROM $wpdb->term_relationships r JOIN $wpdb->term_taxonomy x ON x.term_taxonomy_id = r.term_taxonomy_id
			JOIN $wpdb->posts p ON p.ID = r.object_id
			WHERE x.term_id IN (" . BulkStatus::id_list( $term_ids ) . ") AND r.object_id > $after";
		$ids  = $wpdb->get_col( "SELECT DISTINCT r.object_id $from ORDER BY r.object_id LIMIT " . self::BATCH );
		$rows = array() === $ids ? array() : $wpdb->get_results(
			"SELECT r.object_id, x.term_id, p.post_type $from AND r.object_id <= " . (int) end( $ids )
				. ' ORDER BY r.object_id'
		);
		// phpcs:enable
		$posts = array();
		foreach ( $rows as $row ) {
			$posts[ (int) $row->object_id ] = array(
				'type'  => $row->post_type,
				'terms' => array( ...$posts[ (int) $row->object_id ]['terms'] ?? array(), (int) $row->term_id ),
			);
		}
		return '' === $wpdb->last_error ? $posts : null;
	}

	/**
	 * Whom each term stands for today: a user, or the members of a group or role. Only those who can edit posts.
	 *
	 * @param list<string> $taxonomies
	 * @param list<string> $post_types
	 * @return array<int, list<int>> User IDs, by term ID.
	 */
	public function members( array $taxonomies, array $post_types, ImportNotes $notes ): array {
		$caps    = array_map(
			static fn ( string $type ): string => get_post_type_object( $type )->cap->edit_posts ?? 'edit_posts',
			$post_types
		);
		$writers = get_users(
			array(
				'capability__in' => array_unique( array( 'edit_posts', ...$caps ) ),
				'fields'         => array(
					'ID',
					'user_login',
					'user_email',
				),
			)
		);
		$ids     = array_map( 'intval', array_column( $writers, 'ID' ) );
		$logins  = array_change_key_case( array_column( $writers, 'ID', 'user_login' ) );
		$emails  = array_change_key_case( array_column( $writers, 'ID', 'user_email' ) );

		$members = array();
		$lost    = array();
		foreach ( $taxonomies as $taxonomy ) {
			foreach ( $this->foreign_terms->all( $taxonomy ) as $term ) {
				$name  = strtolower( $term->name );
				$found = match ( $taxonomy ) {
					'ef_usergroup' => $term->items( 'user_ids' ),
					'pp_notify_role' => wp_roles()->is_role( $term->name ) ? get_users(
						array(
							'role'   => $term->name,
							'fields' => 'ID',
						)
					) : array(),
					// Planner takes "Name/address" too.
					'pp_notify_email' => array(
						$emails[ trim( (string) preg_replace( '#^[^/]+/#', '', $name ) ) ] ?? 0,
					),
					default => array( $logins[ $name ] ?? 0 ),
				};
				$members[ $term->id ] = array_values( array_intersect( array_map( 'intval', $found ), $ids ) );
				if ( array() === $members[ $term->id ] ) {
					$lost[] = $term->name;
				}
			}
		}
		if ( array() !== $lost ) {
			$notes->add(
				/* translators: %s: A list of users, groups, roles and email addresses. */
				__( 'These followers are left out, as they name no user of this site who can edit posts: %s.', 'copydesk' ),
				implode(
					wp_get_list_item_separator(),
					count( $lost ) > 20 ? array( ...array_slice( $lost, 0, 20 ), '…' ) : $lost
				)
			);
		}
		return array_filter( $members );
	}
}
