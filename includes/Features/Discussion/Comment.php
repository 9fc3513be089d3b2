<?php

namespace Copydesk\Features\Discussion;

use Copydesk\Platform\PlainText;
use stdClass;

/**
 * One comment of a post's discussion.
 *
 * @internal
 */
final class Comment {
	public const MAX_LENGTH = 2000;

	/**
	 * @param string             $text     Plain text.
	 * @param array<string, int> $mentions User IDs by lower-case handle.
	 */
	public function __construct(
		public readonly int $id,
		public readonly int $post_id,
		public readonly int $user_id,
		public readonly string $author_name,
		public readonly string $text,
		public readonly array $mentions,
		public readonly bool $edited,
		public readonly string $date_gmt,
	) {}

	public static function from_row( stdClass $row ): self {
		return new self(
			(int) $row->id,
			(int) $row->post_id,
			(int) $row->user_id,
			$row->author_name,
			$row->body,
			array_map( 'intval', (array) json_decode( $row->mentions, true ) ),
			$row->edits > 0,
			$row->date_gmt
		);
	}

	/** Empty for a deleted user. */
	public function user_name(): string {
		return PlainText::user_name( $this->user_id ) ?? $this->author_name;
	}

	/**
	 * @return list<int>
	 */
	public function mentioned(): array {
		return array_values( array_unique( $this->mentions ) );
	}

	/**
	 * @return array{id: int, user: int, user_name: string, text: string, date_gmt: string, edited: bool,
	 *     mentions: list<int>}
	 */
	public function to_array(): array {
		return array(
			'id'        => $this->id,
			'user'      => $this->user_id,
			'user_name' => $this->user_name(),
			'text'      => $this->text,
			'date_gmt'  => strtr( $this->date_gmt, ' ', 'T' ),
			'edited'    => $this->edited,
			'mentions'  => $this->mentioned(),
		);
	}
}
