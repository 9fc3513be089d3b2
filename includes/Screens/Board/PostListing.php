<?php

namespace Copydesk\Screens\Board;

/**
 * Counts and pages the posts that match some SQL.
 *
 * @internal
 */
final class PostListing {
	public const MAX_PINNED = 500;

	/**
	 * @param string $status SQL for the status that a post is listed under.
	 */
	public function __construct( private readonly string $where, private readonly string $status = 'p.post_status' ) {}

	/** The same posts by ID, unless there are many, so that a costly condition is tested only once. */
	public function pinned(): self {
		$ids = $this->ids( $this->where, 'NULL', self::MAX_PINNED + 1, 0 );
		return count( $ids ) > self::MAX_PINNED ? $this : new self( BoardSql::in( 'p.ID', $ids ), $this->status );
	}

	/**
	 * @param list<string> $statuses
	 */
	public function at( array $statuses ): self {
		return new self( BoardSql::all( BoardSql::in( $this->status, $statuses ), $this->where ), $this->status );
	}

	/**
	 * @return array<string, int> By status.
	 */
	public function counts(): array {
		global $wpdb;
		$rows = BoardSql::rows(
			"SELECT $this->status AS listed, COUNT(*) AS total FROM $wpdb->posts p WHERE $this->where GROUP BY listed"
		);
		return array_map( 'intval', array_column( $rows, 'total', 'listed' ) );
	}

	/**
	 * The earliest due date first, and then the newest. Any other column would mean reading whole posts.
	 *
	 * @return list<int>
	 */
	public function by_urgency( int $limit, int $offset = 0 ): array {
		return $this->ids(
			$this->where,
			'COALESCE( ' . BoardSql::due_date() . ", '9999-99-99' ), p.ID DESC",
			$limit,
			$offset
		);
	}

	/**
	 * @return list<int>
	 */
	public function by_date( int $limit, int $offset ): array {
		return $this->ids( $this->where, 'p.post_date, p.ID', $limit, $offset );
	}

	/**
	 * @return list<int>
	 */
	public function newest( int $limit, int $offset = 0 ): array {
		return $this->ids( $this->where, 'p.post_date DESC, p.ID DESC', $limit, $offset );
	}

	public function has( int $post_id ): bool {
		return array() !== $this->ids( BoardSql::all( "p.ID = $post_id", $this->where ), 'p.ID', 1, 0 );
	}

	/**
	 * @return list<int>
	 */
	private function ids( string $where, string $order, int $limit, int $offset ): array {
		global $wpdb;
		return array_map(
			'intval',
			array_column(
				BoardSql::rows(
					"SELECT p.ID FROM $wpdb->posts p WHERE $where ORDER BY $order LIMIT $limit OFFSET $offset"
				),
				'ID'
			)
		);
	}
}
