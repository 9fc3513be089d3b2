<?php

namespace Copydesk\Features\Notifications\Email;

use Copydesk\Features\Notifications\MessageText;
use Copydesk\Workflow\Move;
use WP_Post;

/**
 * An email's words, and what they are about.
 *
 * @internal
 */
final class EmailMessage {
	private const MAX_LISTED = 200;

	/**
	 * @param string        $type  `moves`, `activity`, `reminder` or `test`.
	 * @param list<WP_Post> $posts
	 * @param list<Move>    $moves
	 */
	public function __construct(
		public readonly string $type,
		public readonly string $subject,
		public readonly string $body,
		public readonly array $posts = array(),
		public readonly array $moves = array(),
	) {}

	/**
	 * A paragraph for each item.
	 *
	 * @template T
	 * @param list<T>                   $items
	 * @param callable(T): list<string> $lines Empty ones are left out.
	 */
	public static function listing( array $items, callable $lines ): string {
		$paragraphs = array_map(
			static fn ( mixed $item ): string => implode( "\n", array_filter( $lines( $item ) ) ),
			array_slice( $items, 0, self::MAX_LISTED )
		);
		if ( count( $items ) > self::MAX_LISTED ) {
			$paragraphs[] = MessageText::more( count( $items ) - self::MAX_LISTED );
		}
		return implode( "\n\n", $paragraphs );
	}
}
