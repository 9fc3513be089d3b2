<?php

namespace Copydesk\Workflow;

/**
 * A change of a post's status, either proposed or made.
 *
 * @phpstan-type Changes array{
 *     post_title?: string,
 *     post_content?: string,
 *     post_excerpt?: string,
 *     post_author?: int,
 *     post_date_gmt?: string,
 *     featured_media?: int,
 *     terms?: array<string, list<int|string>>,
 *     meta?: array<string, mixed>,
 * }
 */
final class Move {
	/**
	 * @param int     $post_id 0 while a new post is being judged.
	 * @param int     $user_id 0 when nobody is logged in, as in WP-Cron.
	 * @param string  $route   How the move arrived, such as `rest`, `classic` or `php`.
	 * @param bool    $skip    Whether it skips steps and rules for breaking news.
	 * @param bool    $undo    Whether it takes back the user's latest move.
	 * @param Changes $changes Values that are saved with the move, and so are not stored yet while it is judged.
	 * @param string  $fingerprint The text's, once the move has been saved. Not public.
	 * @param bool    $returned    Whether Copydesk returns a scheduled post that may no longer go live.
	 * @param list<Blocker> $blockers Why it is returned. Not public.
	 *
	 * @internal The properties are public API; the constructor is not.
	 */
	public function __construct(
		public readonly int $post_id,
		public readonly string $post_type,
		public readonly string $from,
		public readonly string $to,
		public readonly int $user_id,
		public readonly string $route = 'php',
		public readonly string $note = '',
		public readonly bool $skip = false,
		public readonly bool $undo = false,
		public readonly array $changes = array(),
		public readonly string $fingerprint = '',
		public readonly bool $returned = false,
		public readonly array $blockers = array(),
	) {}

	/**
	 * A copy with some properties replaced, given as named arguments.
	 *
	 * @internal
	 */
	public function with( mixed ...$properties ): self {
		return new self( ...array_merge( get_object_vars( $this ), $properties ) );
	}
}
