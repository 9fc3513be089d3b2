<?php

namespace Copydesk\Features\Discussion;

use Copydesk\Moves\Approvals\PostAuthors;
use Copydesk\Moves\Fields\EditorialFields;
use WP_Post;

/**
 * Who follows a post. A follower who cannot open it any more hears nothing, which the caller checks.
 *
 * @internal
 */
final class Followers {
	public function __construct( private readonly PostAuthors $authors ) {}

	/**
	 * Its authors, its assignee and those who joined, less those who left.
	 *
	 * @return list<int>
	 */
	public function of( WP_Post $post ): array {
		$by_role = array(
			...$this->authors->of( $post ),
			(int) get_post_meta( $post->ID, EditorialFields::ASSIGNEE, true ),
		);
		$follows = array_replace( array_fill_keys( array_filter( $by_role ), true ), $this->choices( $post->ID ) );
		return array_keys( array_filter( $follows ) );
	}

	/**
	 * Those who chose to follow, commented or were mentioned.
	 *
	 * @return list<int>
	 */
	public function joined( int $post_id ): array {
		return array_keys( array_filter( $this->choices( $post_id ) ) );
	}

	/** Stores a person's own choice. */
	public function set( int $post_id, int $user_id, bool $follows ): bool {
		global $wpdb;
		$this->add( $post_id, array( $user_id ) );
		return false !== $wpdb->update(
			FollowerTable::name(),
			array( 'follows' => (int) $follows ),
			compact( 'post_id', 'user_id' )
		);
	}

	/**
	 * Adds followers, but none who has left.
	 *
	 * @param array<int> $user_ids
	 * @return int How many were new.
	 */
	public function add( int $post_id, array $user_ids ): int {
		global $wpdb;
		$user_ids = array_unique( array_filter( $user_ids ) );
		return array() === $user_ids ? 0 : (int) $wpdb->query(
			$wpdb->prepare(
				'INSERT IGNORE INTO %i (post_id, user_id) VALUES '
					. implode( ',', array_fill( 0, count( $user_ids ), '(%d, %d)' ) ),
				FollowerTable::name(),
				...array_merge( ...array_map( static fn ( int $id ): array => array( $post_id, $id ), $user_ids ) )
			)
		);
	}

	/**
	 * Those who have joined or left.
	 *
	 * @param array<int> $post_ids
	 * @return array<int, list<int>> By post ID, without the posts that have none.
	 */
	public function known( array $post_ids ): array {
		global $wpdb;
		$rows  = array() === $post_ids ? array() : $wpdb->get_results(
			$wpdb->prepare(
				'SELECT post_id, user_id FROM %i WHERE post_id IN ('
					. implode( ',', array_fill( 0, count( $post_ids ), '%d' ) ) . ') ORDER BY post_id, user_id',
				FollowerTable::name(),
				...$post_ids
			)
		);
		$known = array();
		foreach ( $rows as $row ) {
			$known[ (int) $row->post_id ][] = (int) $row->user_id;
		}
		return $known;
	}

	/**
	 * @return array<int, bool> Whether the user follows, by the ID of each post that they joined or left.
	 */
	public function of_user( int $user_id, int $limit, int $offset ): array {
		global $wpdb;
		$rows = $wpdb->get_results(
			$wpdb->prepare(
				'SELECT post_id, follows FROM %i WHERE user_id = %d ORDER BY post_id LIMIT %d OFFSET %d',
				FollowerTable::name(),
				$user_id,
				$limit,
				$offset
			)
		);
		return array_map( 'boolval', array_column( $rows, 'follows', 'post_id' ) );
	}

	/** Leaving one post is no reason to leave the other, so only those who joined go along. */
	public function hand_over( int $from, int $to ): void {
		$this->add( $to, $this->joined( $from ) );
	}

	public function delete_of_post( int $post_id ): void {
		global $wpdb;
		$wpdb->delete( FollowerTable::name(), array( 'post_id' => $post_id ) );
	}

	/** Whether there were any. */
	public function delete_of_user( int $user_id ): bool {
		global $wpdb;
		return (bool) $wpdb->delete( FollowerTable::name(), array( 'user_id' => $user_id ) );
	}

	/**
	 * @return array<int, bool> By user ID.
	 */
	private function choices( int $post_id ): array {
		global $wpdb;
		$rows = $wpdb->get_results(
			$wpdb->prepare(
				'SELECT user_id, follows FROM %i WHERE post_id = %d ORDER BY user_id',
				FollowerTable::name(),
				$post_id
			)
		);
		return array_map( 'boolval', array_column( $rows, 'follows', 'user_id' ) );
	}
}
