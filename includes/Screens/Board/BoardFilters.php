<?php

namespace Copydesk\Screens\Board;

/**
 * What the user has narrowed a board to. The page's URL and the REST route use the same names.
 *
 * @internal
 */
final class BoardFilters {
	private const MAX_SEARCH_LENGTH = 200;

	/** Each word costs a scan of the posts' text. More than this are looked for as one phrase. */
	private const MAX_WORDS = 9;

	/**
	 * @param string $assignee A user's ID, `none`, or empty.
	 */
	public function __construct(
		public readonly Board $board,
		public readonly string $type = '',
		public readonly int $author = 0,
		public readonly string $assignee = '',
		public readonly int $category = 0,
		public readonly string $search = '',
		public readonly bool $waiting = false,
	) {}

	/**
	 * @return array<string, array<string, mixed>>
	 */
	public static function rest_args(): array {
		$id = array(
			'type'    => 'integer',
			'minimum' => 0,
		);
		return array(
			'workflow' => array( 'type' => 'string' ),
			'type'     => array( 'type' => 'string' ),
			'author'   => $id,
			'assignee' => array(
				'type'    => 'string',
				'pattern' => '^(none|[1-9][0-9]{0,17})?$',
			),
			'category' => $id,
			'search'   => array(
				'type'      => 'string',
				'maxLength' => self::MAX_SEARCH_LENGTH,
			),
			'waiting'  => array( 'type' => 'boolean' ),
		);
	}

	/**
	 * As in a URL, with an empty string for a filter that is off.
	 *
	 * @return array<string, string>
	 */
	public function to_array(): array {
		return array(
			'workflow' => $this->board->key,
			'type'     => $this->type,
			'author'   => $this->author ? "$this->author" : '',
			'assignee' => $this->assignee,
			'category' => $this->category ? "$this->category" : '',
			'search'   => $this->search,
			'waiting'  => $this->waiting ? '1' : '',
		);
	}

	/**
	 * @return non-empty-list<string>
	 */
	public function types(): array {
		return '' === $this->type ? $this->board->types : array( $this->type );
	}

	/**
	 * @return list<string>
	 */
	public function words(): array {
		preg_match_all( '/\S+/u', $this->search, $words );
		return count( $words[0] ) > self::MAX_WORDS ? array( $this->search ) : $words[0];
	}
}
