<?php

namespace Copydesk\Settings;

use Copydesk\Workflow\Status;
use WP_Error;

/**
 * Checks a settings document on its own terms. It does not ask whether the post types, roles and
 * users exist: they come and go, and that must not turn stored settings corrupt.
 *
 * @phpstan-import-type Document from Schema
 *
 * @internal
 */
final class Validator {
	/**
	 * @return Document|WP_Error
	 */
	public static function parse( mixed $input ): array|WP_Error {
		$valid = rest_validate_value_from_schema( $input, Schema::get(), 'settings' );
		if ( is_wp_error( $valid ) ) {
			return new WP_Error( 'copydesk_invalid_settings', $valid->get_error_message(), array( 'status' => 400 ) );
		}
		$document = self::complete( (array) rest_sanitize_value_from_schema( $input, Schema::get() ) );

		$known = array_merge( array_column( $document['statuses'], 'slug' ), Status::CORE_STEPS );
		foreach ( $document['workflows'] as $w => $workflow ) {
			foreach ( $workflow['steps'] as $s => $step ) {
				if ( ! in_array( $step['status'], $known, true ) ) {
					/* translators: %s: The path of a setting. */
					return new WP_Error( 'copydesk_invalid_settings', sprintf( __( '%s is not a known status.', 'copydesk' ), "settings[workflows][$w][steps][$s][status]" ), array( 'status' => 400 ) );
				}
			}
		}
		return $document;
	}

	/**
	 * Adds the optional keys and the revision to a valid document.
	 *
	 * @param array<mixed> $document
	 * @return Document
	 */
	public static function complete( array $document ): array {
		$document             = self::with_defaults( $document, Schema::get() );
		$document['revision'] = Settings::revision( $document );
		return $document;
	}

	/**
	 * @param array<string, mixed> $schema
	 */
	private static function with_defaults( mixed $value, array $schema ): mixed {
		if ( 'array' === $schema['type'] ) {
			return array_map( static fn ( mixed $item ): mixed => self::with_defaults( $item, $schema['items'] ), $value );
		}
		if ( 'object' !== $schema['type'] ) {
			return $value;
		}
		$filled = array();
		foreach ( $schema['properties'] as $key => $property ) {
			if ( isset( $value[ $key ] ) || isset( $property['default'] ) ) {
				$filled[ $key ] = self::with_defaults( $value[ $key ] ?? $property['default'], $property );
			}
		}
		return $filled;
	}
}
