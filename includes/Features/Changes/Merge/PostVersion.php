<?php

namespace Copydesk\Features\Changes\Merge;

/**
 * What a change carries of a post, or as a patch, the part of it that is to be written.
 *
 * @internal
 */
final class PostVersion {
	/**
	 * @param array<string, string>          $fields By their names in the REST API.
	 * @param array<array-key, list<string>> $meta   Every value as the database holds it. None deletes the key.
	 * @param array<array-key, list<int>>    $terms  Sorted IDs, by taxonomy.
	 */
	public function __construct(
		public readonly array $fields = array(),
		public readonly array $meta = array(),
		public readonly array $terms = array(),
	) {}

	public function with( self $patch ): self {
		return new self(
			array_replace( $this->fields, $patch->fields ),
			array_replace( $this->meta, $patch->meta ),
			array_replace( $this->terms, $patch->terms )
		);
	}

	/** The patch that makes this version of another. */
	public function since( self $earlier ): self {
		return new self(
			array_diff_assoc( $this->fields, $earlier->fields ),
			self::changed( $this->meta, $earlier->meta ),
			self::changed( $this->terms, $earlier->terms )
		);
	}

	public function is_empty(): bool {
		return array() === $this->fields && array() === $this->meta && array() === $this->terms;
	}

	/**
	 * @return array{array<string, string>, array<array-key, list<string>>, array<array-key, list<int>>}
	 */
	public function to_array(): array {
		return array( $this->fields, $this->meta, $this->terms );
	}

	public static function from_array( mixed $stored ): self {
		return is_array( $stored ) ? new self( ...$stored ) : new self();
	}

	/**
	 * Whether two keys' values differ at most by empty ones, which forms store for every blank field.
	 *
	 * @param list<string> $one
	 * @param list<string> $other
	 */
	public static function are_alike( array $one, array $other ): bool {
		$blank = array( '', '[]', 'a:0:{}' );
		return array_values( array_diff( $one, $blank ) ) === array_values( array_diff( $other, $blank ) );
	}

	/**
	 * @template Value
	 * @param array<array-key, list<Value>> $now
	 * @param array<array-key, list<Value>> $earlier
	 * @return array<array-key, list<Value>>
	 */
	private static function changed( array $now, array $earlier ): array {
		$changed = array();
		foreach ( array_keys( $now + $earlier ) as $key ) {
			if ( ( $now[ $key ] ?? array() ) !== ( $earlier[ $key ] ?? array() ) ) {
				$changed[ $key ] = $now[ $key ] ?? array();
			}
		}
		return $changed;
	}
}
