<?php

namespace Copydesk\Features\Import;

/**
 * Another plugin's editorial field.
 *
 * @internal
 */
final class ForeignField {
	/**
	 * @param string      $meta_key Where posts keep its values.
	 * @param ValueFormat|null $format   Null for a type that Copydesk does not know.
	 */
	public function __construct(
		public readonly ForeignTerm $term,
		public readonly string $meta_key,
		public readonly ?ValueFormat $format,
	) {}

	public function label(): string {
		return '' === $this->term->name ? $this->meta_key : $this->term->name;
	}
}
