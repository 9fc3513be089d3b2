<?php

namespace Copydesk\Features\Import;

/**
 * A term that stands for another plugin's status, field or group.
 *
 * @internal
 */
final class ForeignTerm {
	/**
	 * @param array<mixed> $properties Its meta, and whatever was packed into its description.
	 */
	public function __construct(
		public readonly int $id,
		public readonly string $slug,
		public readonly string $name,
		public readonly string $description,
		private readonly array $properties,
	) {}

	public function text( string $key ): string {
		return is_scalar( $this->properties[ $key ] ?? null ) ? (string) $this->properties[ $key ] : '';
	}

	/**
	 * A property that holds a list. An unreadable item is kept as `?`, so that a damaged rule is not
	 * taken for no rule.
	 *
	 * @return list<string>
	 */
	public function items( string $key ): array {
		$value = $this->properties[ $key ] ?? null;
		$items = array_filter( is_array( $value ) ? $value : array( $value ) );
		return array_values(
			array_unique(
				array_map( static fn ( mixed $item ): string => is_scalar( $item ) ? (string) $item : '?', $items )
			)
		);
	}
}
