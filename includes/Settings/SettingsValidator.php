<?php

namespace Copydesk\Settings;

use WP_Error;

/**
 * Checks a settings document on its own terms. It does not ask whether the post types, roles and
 * users exist: they come and go, and that must not turn stored settings corrupt.
 *
 * @phpstan-import-type Document from SettingsSchema
 * @phpstan-import-type StepData from SettingsSchema
 *
 * @internal
 */
final class SettingsValidator {
	public const BUILT_IN_FIELDS = array( 'assignee', 'due_date' );

	/** The parameter of each type of requirement that has one. */
	private const PARAMETERS = array(
		'term'       => 'taxonomy',
		'min_length' => 'min',
		'field'      => 'key',
		'meta'       => 'key',
	);

	/**
	 * @return Document|WP_Error The document with its optional keys and its revision.
	 */
	public static function parse( mixed $input ): array|WP_Error {
		/** @var Document|WP_Error $document */
		$document = SchemaShape::fit( $input, SettingsSchema::get() );
		if ( is_wp_error( $document ) ) {
			return $document;
		}
		$document['revision'] = Settings::revision( $document );
		if ( strlen( (string) wp_json_encode( $document, JSON_UNESCAPED_UNICODE ) ) > SettingsSchema::MAX_BYTES ) {
			return InvalidSetting::too_large();
		}
		return self::check_statuses( $document )
			?? self::check_fields( $document )
			?? self::check_workflows( $document )
			?? $document;
	}

	/**
	 * @param Document $document
	 */
	private static function check_statuses( array $document ): ?WP_Error {
		foreach ( $document['statuses'] as $index => $status ) {
			if ( in_array( $status['slug'], SettingsFilters::RESERVED, true ) ) {
				return self::reserved( "statuses[$index][slug]", $status['slug'] );
			}
		}
		return self::check_unique( $document['statuses'], 'statuses', 'slug' );
	}

	/**
	 * @param Document $document
	 */
	private static function check_fields( array $document ): ?WP_Error {
		foreach ( $document['fields'] as $index => $field ) {
			if ( in_array( $field['key'], self::BUILT_IN_FIELDS, true ) ) {
				return self::reserved( "fields[$index][key]", $field['key'] );
			}
			if ( 'select' === $field['type'] && array() === $field['options'] ) {
				return InvalidSetting::field(
					"fields[$index][options]",
					__( 'A select field needs at least one option.', 'copydesk' )
				);
			}
		}
		return self::check_unique( $document['fields'], 'fields', 'key' );
	}

	/**
	 * @param Document $document
	 */
	private static function check_workflows( array $document ): ?WP_Error {
		$fields = array_merge( self::BUILT_IN_FIELDS, array_column( $document['fields'], 'key' ) );
		$taken  = array();
		foreach ( $document['workflows'] as $w => $workflow ) {
			foreach ( $workflow['post_types'] as $t => $type ) {
				if ( isset( $taken[ $type ] ) ) {
					return InvalidSetting::field(
						"workflows[$w][post_types][$t]",
						/* translators: %s: A post type. */
						sprintf( __( '“%s” already has a workflow.', 'copydesk' ), $type )
					);
				}
				$taken[ $type ] = true;
			}
			$error = self::check_unique( $workflow['steps'], "workflows[$w][steps]", 'status' );
			foreach ( $workflow['steps'] as $s => $step ) {
				$error ??= self::check_requirements( $step, "workflows[$w][steps][$s][requirements]", $fields );
			}
			if (
				! in_array(
					$workflow['change_starts_at'],
					array( '', ...array_column( $workflow['steps'], 'status' ) ),
					true
				)
			) {
				$error ??= InvalidSetting::field(
					"workflows[$w][change_starts_at]",
					__( 'This must be one of the workflow’s steps.', 'copydesk' )
				);
			}
			if ( $error ) {
				return $error;
			}
		}
		return self::check_unique( $document['workflows'], 'workflows', 'id' );
	}

	/**
	 * @param StepData     $step
	 * @param list<string> $fields The keys of the editorial fields.
	 */
	private static function check_requirements( array $step, string $path, array $fields ): ?WP_Error {
		foreach ( $step['requirements'] as $r => $requirement ) {
			foreach ( array_unique( self::PARAMETERS ) as $parameter ) {
				$needed = ( self::PARAMETERS[ $requirement['type'] ] ?? null ) === $parameter;
				if ( isset( $requirement[ $parameter ] ) !== $needed ) {
					return InvalidSetting::field(
						"{$path}[$r][$parameter]",
						$needed ? __( 'This is required.', 'copydesk' ) : __( 'There is no such setting.', 'copydesk' )
					);
				}
			}
			if ( 'field' === $requirement['type'] && ! in_array( $requirement['key'] ?? '', $fields, true ) ) {
				return InvalidSetting::missing( "{$path}[$r][key]", $requirement['key'] ?? '' );
			}
			if ( array_search( $requirement, $step['requirements'], true ) !== $r ) {
				return InvalidSetting::repeated( "{$path}[$r]", $requirement['type'] );
			}
		}
		return null;
	}

	/**
	 * @param list<array<string, mixed>> $rows
	 */
	private static function check_unique( array $rows, string $path, string $key ): ?WP_Error {
		$values = array_column( $rows, $key );
		$index  = array_key_first( array_diff_key( $values, array_unique( $values ) ) );
		return null === $index ? null : InvalidSetting::repeated( "{$path}[$index][$key]", $values[ $index ] );
	}

	private static function reserved( string $field, string $value ): WP_Error {
		/* translators: %s: A slug or key. */
		return InvalidSetting::field( $field, sprintf( __( '“%s” is reserved.', 'copydesk' ), $value ) );
	}
}
