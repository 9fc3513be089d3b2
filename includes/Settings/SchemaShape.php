<?php

namespace Copydesk\Settings;

use WP_Error;

/**
 * Holds a value to the JSON schema. WordPress judges each single value. The walk is ours, because
 * WordPress's counts a list only after checking all of it, reads "a,b" as a list, and does not
 * say in its error's data which field failed.
 *
 * @internal
 */
final class SchemaShape {
	/**
	 * @param array<string, mixed> $schema
	 * @return mixed The value with its types cast and its defaults added, or a WP_Error.
	 */
	public static function fit( mixed $value, array $schema, string $path = '' ): mixed {
		return match ( $schema['type'] ) {
			'object' => self::fit_object( is_object( $value ) ? get_object_vars( $value ) : $value, $schema, $path ),
			'array' => self::fit_list( $value, $schema, $path ),
			default => self::fit_single( $value, $schema, $path ),
		};
	}

	/**
	 * @param array<string, mixed> $schema
	 * @return array<string, mixed>|WP_Error
	 */
	private static function fit_object( mixed $value, array $schema, string $path ): array|WP_Error {
		if ( ! is_array( $value ) || ( array() !== $value && array_is_list( $value ) ) ) {
			return InvalidSetting::field(
				'' === $path ? 'settings' : $path,
				__( 'This must be an object.', 'copydesk' )
			);
		}
		$path_of = static fn ( string $key ): string => '' === $path ? $key : "{$path}[$key]";
		$fitted  = array();
		foreach ( $schema['properties'] as $key => $property ) {
			if ( array_key_exists( $key, $value ) || isset( $property['default'] ) ) {
				$fitted[ $key ] = self::fit(
					array_key_exists( $key, $value ) ? $value[ $key ] : $property['default'],
					$property,
					$path_of( $key )
				);
				if ( is_wp_error( $fitted[ $key ] ) ) {
					return $fitted[ $key ];
				}
			} elseif ( in_array( $key, $schema['required'] ?? array(), true ) ) {
				return InvalidSetting::field( $path_of( $key ), __( 'This is required.', 'copydesk' ) );
			}
		}
		$unknown = array_key_first( array_diff_key( $value, $fitted ) );
		return null === $unknown
			? $fitted
			: InvalidSetting::field(
				$path_of( mb_substr( (string) $unknown, 0, 50 ) ),
				__( 'There is no such setting.', 'copydesk' )
			);
	}

	/**
	 * @param array<string, mixed> $schema
	 * @return list<mixed>|WP_Error
	 */
	private static function fit_list( mixed $value, array $schema, string $path ): array|WP_Error {
		if ( ! is_array( $value ) || ! wp_is_numeric_array( $value ) ) {
			return InvalidSetting::field( $path, __( 'This must be a list.', 'copydesk' ) );
		}
		if ( count( $value ) > $schema['maxItems'] ) {
			/* translators: %s: A number. */
			return InvalidSetting::field( $path, sprintf( __( 'The limit is %s.', 'copydesk' ), $schema['maxItems'] ) );
		}
		if ( array() === $value && isset( $schema['minItems'] ) ) {
			return InvalidSetting::field( $path, __( 'This must not be empty.', 'copydesk' ) );
		}
		$fitted = array();
		foreach ( array_values( $value ) as $index => $item ) {
			$item = self::fit( $item, $schema['items'], "{$path}[$index]" );
			if ( is_wp_error( $item ) ) {
				return $item;
			}
			if ( isset( $schema['uniqueItems'] ) && in_array( $item, $fitted, true ) ) {
				return InvalidSetting::repeated( "{$path}[$index]", (string) $item );
			}
			$fitted[] = $item;
		}
		return $fitted;
	}

	/**
	 * @param array<string, mixed> $schema
	 */
	private static function fit_single( mixed $value, array $schema, string $path ): mixed {
		if ( is_string( $value ) && 'string' === $schema['type'] ) {
			if ( ! preg_match( '//u', $value ) ) {
				return InvalidSetting::field( $path, __( 'This is not valid UTF-8 text.', 'copydesk' ) );
			}
			// Also because a pattern's `$` would let a final line break through.
			$value = trim( $value );
			if ( isset( $schema['minLength'] ) && ! preg_match( '/[^\p{Z}\p{Cc}\p{Cf}]/u', $value ) ) {
				return InvalidSetting::field( $path, __( 'This must not be blank.', 'copydesk' ) );
			}
		}
		$valid = rest_validate_value_from_schema( $value, $schema, $path );
		if ( is_wp_error( $valid ) && 'rest_invalid_pattern' === $valid->get_error_code() ) {
			return InvalidSetting::field( $path, self::describe( $schema['pattern'] ) );
		}
		return is_wp_error( $valid )
			? InvalidSetting::error( $path, $valid->get_error_message() )
			: rest_sanitize_value_from_schema( $value, $schema, $path );
	}

	/** WordPress would print the pattern itself. The schema has them for slugs of some length, and for colors. */
	private static function describe( string $pattern ): string {
		return preg_match( '/,(\d+)\}\$$/', $pattern, $limit )
			? sprintf(
				/* translators: %s: A number. */
				__( 'Use up to %s of the letters a to z, digits, hyphens and underscores.', 'copydesk' ),
				number_format_i18n( (int) $limit[1] )
			)
			: __( 'Write a color as #rrggbb.', 'copydesk' );
	}
}
