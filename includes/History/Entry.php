<?php

namespace Copydesk\History;

use Copydesk\Settings\Statuses;
use Copydesk\Support\Plain;
use stdClass;

/**
 * One row of the history.
 *
 * @internal
 */
final class Entry {
	/**
	 * @param string $kind `created`, `move`, `back`, `skip` or `undo`.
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
	) {}

	public static function from_row( stdClass $row ): self {
		return new self( (int) $row->id, (int) $row->post_id, (int) $row->user_id, $row->from_status, $row->to_status, $row->kind, $row->route, $row->note, $row->date_gmt );
	}

	public function timestamp(): int {
		return (int) strtotime( "$this->date_gmt UTC" );
	}

	/**
	 * The entry as REST and WP-CLI show it. `user_name` is empty for nobody, or a deleted user.
	 *
	 * @return array{id: int, from: string, from_label: string, to: string, to_label: string, user: int, user_name: string, note: string, kind: string, skip: bool, route: string, date_gmt: string}
	 */
	public function to_array(): array {
		return array(
			'id'         => $this->id,
			'from'       => $this->from,
			'from_label' => Statuses::label( $this->from ),
			'to'         => $this->to,
			'to_label'   => Statuses::label( $this->to ),
			'user'       => $this->user_id,
			'user_name'  => Plain::user_name( $this->user_id ) ?? '',
			'note'       => $this->note,
			'kind'       => $this->kind,
			'skip'       => 'skip' === $this->kind,
			'route'      => $this->route,
			'date_gmt'   => strtr( $this->date_gmt, ' ', 'T' ),
		);
	}
}
