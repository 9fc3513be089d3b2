<?php

namespace Copydesk\Features\Import;

/**
 * Another plugin's settings option, in which a missing key means the default.
 *
 * @internal
 */
final class ForeignOptions {
	/** @var array<mixed> */
	private array $values = array();

	/** Where several options have a key, the first one counts. */
	public function __construct( string ...$names ) {
		foreach ( $names as $name ) {
			$stored        = get_option( $name );
			$this->values += is_array( $stored ) || is_object( $stored ) ? (array) $stored : array();
		}
	}

	public function is_on( string $key, bool $by_default = true ): bool {
		return self::means_on( $this->values[ $key ] ?? $by_default );
	}

	public function text( string $key ): string {
		return is_string( $this->values[ $key ] ?? null ) ? $this->values[ $key ] : '';
	}

	/**
	 * @return list<string>
	 */
	public function post_types(): array {
		$types = $this->values['post_types'] ?? null;
		if ( ! is_array( $types ) && ! is_object( $types ) ) {
			return array( 'post', 'page' );
		}
		return array_map( 'strval', array_keys( array_filter( (array) $types, self::means_on( ... ) ) ) );
	}

	private static function means_on( mixed $flag ): bool {
		return 'off' !== $flag && ! empty( $flag );
	}
}
