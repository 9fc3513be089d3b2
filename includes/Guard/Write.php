<?php

namespace Copydesk\Guard;

use WP_Post;

/**
 * One call of wp_insert_post(), just before it writes the row.
 *
 * @internal
 */
final class Write {
	/**
	 * @param array<string, mixed> $data      The row to write, slashed.
	 * @param array<string, mixed> $postarr   The caller's array, sanitized and with defaults.
	 * @param array<string, mixed> $given     The caller's array as given, slashed. From a form it has every field.
	 * @param WP_Post|null         $stored    The post as it is in the database. Null for a new one.
	 * @param string               $post_type The type whose workflow judges the write.
	 */
	public function __construct(
		public readonly array $data,
		public readonly array $postarr,
		public readonly array $given,
		public readonly ?WP_Post $stored,
		public readonly string $post_type,
	) {}

	/** The status that WordPress is about to write. */
	public function status(): string {
		return (string) $this->data['post_status'];
	}
}
