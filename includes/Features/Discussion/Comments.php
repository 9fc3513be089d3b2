<?php

namespace Copydesk\Features\Discussion;

/**
 * Stores and reads comments. It checks nobody's rights: that is Discussion's job.
 *
 * @internal
 */
final class Comments {
	public function find( int $id ): ?Comment {
		global $wpdb;
		$row = $wpdb->get_row(
			$wpdb->prepare( 'SELECT * FROM %i WHERE id = %d AND post_id > 0', CommentTable::name(), $id )
		);
		return $row ? Comment::from_row( $row ) : null;
	}

	/**
	 * @return list<Comment> Newest first.
	 */
	public function of_post( int $post_id, int $limit, int $offset = 0 ): array {
		return $this->page( 'post_id', $post_id, $limit, $offset );
	}

	/**
	 * @return list<Comment> Newest first.
	 */
	public function of_user( int $user_id, int $limit, int $offset = 0 ): array {
		return $this->page( 'user_id', $user_id, $limit, $offset );
	}

	/**
	 * @param array<int> $post_ids
	 * @return array<int, int> By post ID, without the posts that have none.
	 */
	public function counts( array $post_ids ): array {
		global $wpdb;
		if ( array() === $post_ids ) {
			return array();
		}
		$rows = $wpdb->get_results(
			$wpdb->prepare(
				'SELECT post_id, COUNT(*) AS comments FROM %i WHERE post_id IN ('
					. implode( ',', array_fill( 0, count( $post_ids ), '%d' ) ) . ') GROUP BY post_id',
				CommentTable::name(),
				...$post_ids
			)
		);
		return array_map( 'intval', array_column( $rows, 'comments', 'post_id' ) );
	}

	/** Changes whenever one of the post's comments is added, edited or deleted. */
	public function stamp( int $post_id ): string {
		global $wpdb;
		$row = $wpdb->get_row(
			$wpdb->prepare(
				'SELECT COUNT(*) AS comments, MAX(id) AS latest, SUM(edits) AS edits FROM %i WHERE post_id = %d',
				CommentTable::name(),
				$post_id
			),
			ARRAY_N
		);
		return implode( ':', (array) $row );
	}

	/**
	 * @param array<string, int> $mentions
	 */
	public function insert( int $post_id, int $user_id, string $text, array $mentions ): ?Comment {
		global $wpdb;
		$row = array(
			'post_id'  => $post_id,
			'user_id'  => $user_id,
			'body'     => self::storable( $text ),
			'mentions' => (string) wp_json_encode( (object) $mentions ),
			'date_gmt' => gmdate( 'Y-m-d H:i:s' ),
		);
		if ( ! $wpdb->insert( CommentTable::name(), $row ) ) {
			return null;
		}
		$comment = new Comment( $wpdb->insert_id, $post_id, $user_id, '', $text, $mentions, false, $row['date_gmt'] );
		self::announce( $post_id );
		return $comment;
	}

	/**
	 * @param array<string, int> $mentions
	 */
	public function update( Comment $comment, string $text, array $mentions ): ?Comment {
		global $wpdb;
		$updated = $wpdb->query(
			$wpdb->prepare(
				'UPDATE %i SET body = %s, mentions = %s, edits = edits + 1 WHERE id = %d AND post_id > 0',
				CommentTable::name(),
				self::storable( $text ),
				wp_json_encode( (object) $mentions ),
				$comment->id
			)
		);
		return $updated ? $this->find( $comment->id ) : null;
	}

	public function delete( Comment $comment ): bool {
		$deleted = $this->remove( 'id', $comment->id );
		self::announce( $comment->post_id );
		return $deleted;
	}

	/** Whether there were any. */
	public function delete_of_user( int $user_id ): bool {
		return $this->remove( 'user_id', $user_id );
	}

	public function delete_of_post( int $post_id ): void {
		global $wpdb;
		$wpdb->delete( CommentTable::name(), array( 'post_id' => $post_id ) );
	}

	public function hand_over( int $from, int $to ): void {
		global $wpdb;
		$wpdb->update( CommentTable::name(), array( 'post_id' => $to ), array( 'post_id' => $from ) );
	}

	/**
	 * Adds another plugin's comment and tells nobody. False if its key was ever imported.
	 *
	 * @param string $author_name Shown when there is no such user.
	 */
	public function import(
		string $key,
		int $post_id,
		int $user_id,
		string $author_name,
		string $text,
		string $date_gmt
	): bool {
		global $wpdb;
		return 1 === $wpdb->query(
			$wpdb->prepare(
				"INSERT IGNORE INTO %i (source, post_id, user_id, author_name, body, mentions, date_gmt)
				VALUES (%s, %d, %d, %s, %s, '{}', %s)",
				CommentTable::name(),
				$key,
				$post_id,
				$user_id,
				$user_id ? '' : mb_substr( self::storable( CommentText::clean( $author_name ) ), 0, 250 ),
				self::storable( CommentText::clean( $text ) ),
				$date_gmt
			)
		);
	}

	/**
	 * Those of some keys that were ever imported.
	 *
	 * @param list<string> $keys
	 * @return list<string>
	 */
	public function imported( array $keys ): array {
		global $wpdb;
		return array() === $keys ? array() : array_values(
			$wpdb->get_col(
				$wpdb->prepare(
					'SELECT source FROM %i WHERE source IN (' . implode( ',', array_fill( 0, count( $keys ), '%s' ) )
						. ')',
					CommentTable::name(),
					...$keys
				)
			)
		);
	}

	/**
	 * @return list<Comment>
	 */
	private function page( string $column, int $id, int $limit, int $offset ): array {
		global $wpdb;
		$rows = $wpdb->get_results(
			$wpdb->prepare(
				'SELECT * FROM %i WHERE %i = %d ORDER BY date_gmt DESC, id DESC LIMIT %d OFFSET %d',
				CommentTable::name(),
				$column,
				$id,
				$limit,
				$offset
			)
		);
		return array_values( array_map( Comment::from_row( ... ), $rows ) );
	}

	private function remove( string $column, int $id ): bool {
		global $wpdb;
		$table   = CommentTable::name();
		$deleted = $wpdb->query(
			$wpdb->prepare( 'DELETE FROM %i WHERE %i = %d AND source IS NULL', $table, $column, $id )
		);
		$emptied = $wpdb->query(
			$wpdb->prepare(
				"UPDATE %i SET post_id = 0, user_id = 0, author_name = '', body = '', mentions = '{}' WHERE %i = %d",
				$table,
				$column,
				$id
			)
		);
		return $deleted || $emptied;
	}

	/** A table in the three-byte charset would refuse the whole row over one emoji. */
	private static function storable( string $text ): string {
		global $wpdb;
		return 'utf8mb4' === $wpdb->charset ? $text : wp_encode_emoji( $text );
	}

	private static function announce( int $post_id ): void {
		do_action( 'copydesk_internal_card_changed', $post_id );
	}
}
