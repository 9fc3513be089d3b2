<?php

namespace Copydesk\Screens\Abilities;

/**
 * The parts that the abilities' descriptions share.
 *
 * @internal
 */
final class AbilitySchema {
	public const READS = array(
		'readonly'    => true,
		'destructive' => false,
		'idempotent'  => true,
	);

	public const PER_PAGE = 20;

	/**
	 * @param string|list<string> $type
	 * @return array<string, mixed>
	 */
	public static function value( string|array $type, string $description = '' ): array {
		return array_filter( compact( 'type', 'description' ) );
	}

	/**
	 * @param array<string, array<string, mixed>> $properties
	 * @return array<string, mixed>
	 */
	public static function record( array $properties ): array {
		return array(
			'type'       => 'object',
			'properties' => $properties,
		);
	}

	/**
	 * @param array<string, array<string, mixed>> $properties Of each item.
	 * @return array<string, mixed>
	 */
	public static function records( array $properties, string $description = '' ): array {
		return self::value( 'array', $description ) + array( 'items' => self::record( $properties ) );
	}

	/**
	 * The input of an ability that concerns one post. A misspelt name is an error, not a default.
	 *
	 * @param array<string, array<string, mixed>> $properties
	 * @param list<string>                        $required
	 * @return array<string, mixed>
	 */
	public static function post_input( array $properties = array(), array $required = array() ): array {
		$id = self::value( 'integer', __( 'The post’s ID.', 'copydesk' ) ) + array( 'minimum' => 1 );
		return self::record( compact( 'id' ) + $properties ) + array(
			'required'             => array( 'id', ...$required ),
			'additionalProperties' => false,
		);
	}

	/** @return array<string, array<string, mixed>> */
	public static function paging(): array {
		$number = static fn ( string $description, int $default, int $maximum ): array =>
			self::value( 'integer', $description ) + compact( 'default', 'maximum' ) + array( 'minimum' => 1 );
		return array(
			'page'     => $number( __( 'Which page of results to give.', 'copydesk' ), 1, 1000 ),
			'per_page' => $number( __( 'How many results a page has.', 'copydesk' ), self::PER_PAGE, 100 ),
		);
	}
}
