<?php

namespace Copydesk\Guard;

/**
 * Reads the object in which a REST request carries the values of Advanced Custom Fields.
 *
 * @internal
 */
final class AcfValues {
	/**
	 * Only those that ACF will store: one that it ignores must not meet a requirement, or hide an edit.
	 *
	 * @param int $post_id 0 for a new post.
	 * @return array<string, mixed> By meta key.
	 */
	public static function of( mixed $given, string $post_type, int $post_id ): array {
		if ( ! is_array( $given ) ) {
			return array();
		}
		$scope   = array_filter( (array) ( $given['_acf_field_group_scope'] ?? null ) );
		$names   = self::names( $post_type, $post_id, $scope );
		$aliases = (array) ( $given['_acf_field_key_map'] ?? null );
		$values  = array();
		foreach ( $given as $label => $value ) {
			$label = $aliases[ $label ] ?? $label;
			if ( is_string( $label ) && isset( $names[ $label ] ) ) {
				$values[ $names[ $label ] ] = $value;
			}
		}
		return $values;
	}

	/**
	 * @param array<mixed> $scope The keys of the groups that the request is limited to, if any.
	 * @return array<string, string> The name of each field that REST can write, by its key and by its name.
	 */
	private static function names( string $post_type, int $post_id, array $scope ): array {
		if ( ! function_exists( 'acf_get_field_groups' ) || ! function_exists( 'acf_get_fields' ) ) {
			return array();
		}
		$names = array();
		foreach ( acf_get_field_groups( $post_id ? compact( 'post_id' ) : compact( 'post_type' ) ) as $group ) {
			$is_asked = array() === $scope || in_array( $group['key'], $scope, true );
			if ( $is_asked && ! empty( $group['show_in_rest'] ) ) {
				$fields = acf_get_fields( $group );
				$names += array_column( $fields, 'name', 'key' ) + array_column( $fields, 'name', 'name' );
			}
		}
		return $names;
	}
}
