<?php

namespace Copydesk\Fields;

/**
 * An editorial field. Its value is post meta, and an empty one is stored as no meta or a falsy value.
 *
 * @internal
 */
final class Field {
	public const MAX_TEXT_LENGTH = 1000;

	/**
	 * @param string       $type    `text`, `checkbox`, `date` (Y-m-d), `select` (one of the options) or `user` (an ID).
	 * @param list<string> $options
	 */
	public function __construct(
		public readonly string $key,
		public readonly string $meta_key,
		public readonly string $label,
		public readonly string $type,
		public readonly string $description = '',
		public readonly array $options = array(),
	) {}
}
