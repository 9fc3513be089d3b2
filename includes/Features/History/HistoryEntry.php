<?php

namespace Copydesk\Features\History;

use stdClass;

/**
 * One row of the history.
 *
 * @internal
 */
final class HistoryEntry {
	/**
	 * @param string $kind `created`, `move`, `back`, `skip`, `undo`, or `return` for a scheduled post.
	 */
	public function __construct(
		public readonly int $id,
		public readonly int $post_id,
		public readonly int $user_id,
		public readonly string $from,
		public readonly string $to,
		public readonly string $kind,
		public readonly string $route,
		public readonly string $note,
		public readonly string $date_gmt,
		public readonly string $fingerprint = '',
		public readonly int $change_id = 0,
	) {}

	public static function from_row( stdClass $row ): self {
		return new self(
			(int) $row->id,
			(int) $row->post_id,
			(int) $row->user_id,
			$row->from_status,
			$row->to_status,
			$row->kind,
			$row->route,
			$row->note,
			$row->date_gmt,
			$row->fingerprint ?? '',
			(int) ( $row->change_id ?? 0 )
		);
	}

	/** A send-back within five minutes of the user's own move is recorded as an undo, but has a reason. */
	public static function is_send_back( string $kind, string $note ): bool {
		return 'back' === $kind || ( 'undo' === $kind && '' !== $note );
	}

	public function timestamp(): int {
		return (int) strtotime( "$this->date_gmt UTC" );
	}
}
