<?php

namespace Copydesk\Designer;

use Copydesk\Fields\Fields;
use Copydesk\Settings\Defaults;
use Copydesk\Settings\DefaultText;
use Copydesk\Settings\PostCounts;
use Copydesk\Settings\Recovery;
use Copydesk\Settings\Relocation;
use Copydesk\Settings\Schema;
use Copydesk\Settings\Settings;
use Copydesk\Settings\SiteCheck;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Validator;
use Copydesk\Settings\Workflows;
use Copydesk\Support\Plain;
use WP_Post_Type;

/**
 * Gathers what the settings page shows. Its shape is `Screen` in src/designer/types.ts.
 *
 * @internal
 */
final class Screen {
	/**
	 * @return array<string, mixed>
	 */
	public static function data(): array {
		$document = Settings::get();
		$fields   = array_intersect_key( Fields::all(), array_flip( Validator::BUILT_IN_FIELDS ) );
		return array(
			'settings'  => $document,
			'review'    => Review::of( $document ),
			'remaining' => Relocation::remaining(),
			'site'      => array(
				'corrupt'         => Recovery::is_corrupt(),
				'post_types'      => self::post_types(),
				'roles'           => self::choices( array_map( 'translate_user_role', wp_roles()->get_names() ) ),
				'counts'          => (object) PostCounts::at( array_column( Statuses::all(), 'slug' ) ),
				'core_statuses'   => array_values( Defaults::core_statuses() ),
				'built_in_fields' => array_values(
					array_map(
						static fn ( $field ): array => array(
							'key'         => $field->key,
							'label'       => $field->label,
							'type'        => $field->type,
							'description' => '',
							'options'     => array(),
						),
						$fields
					)
				),
				'default_texts'   => self::default_texts(),
				'has_notes'       => is_wp_version_compatible( '6.9' ),
				'limits'          => array( 'bytes' => Schema::MAX_BYTES ) + array_map( static fn ( array $list ): int => $list['maxItems'], wp_array_slice_assoc( Schema::get()['properties'], array( 'statuses', 'workflows', 'fields' ) ) ),
			),
		);
	}

	/**
	 * @return list<array<string, mixed>>
	 */
	private static function post_types(): array {
		$types = array_filter(
			get_post_types( array(), 'objects' ),
			static fn ( WP_Post_Type $type ): bool => Workflows::covers( $type->name ) || ( $type->show_ui && SiteCheck::can_have_workflow( $type->name ) )
		);
		return array_map(
			static fn ( WP_Post_Type $type ): array => array(
				'value'      => $type->name,
				'label'      => Plain::post_type( $type->name ),
				'taxonomies' => self::choices( array_column( wp_list_filter( get_object_taxonomies( $type->name, 'objects' ), array( 'show_ui' => true ) ), 'label', 'name' ) ),
				'meta_keys'  => array_values( array_filter( array_map( 'strval', array_keys( get_registered_meta_keys( 'post', $type->name ) + get_registered_meta_keys( 'post' ) ) ), static fn ( string $key ): bool => ! str_starts_with( $key, '_copydesk_' ) ) ),
			),
			array_values( $types )
		);
	}

	/**
	 * @return list<array{value: string, label: string}> The stored English, and the user's language.
	 */
	private static function default_texts(): array {
		$defaults = Defaults::document();
		$texts    = array_merge( array_column( $defaults['statuses'], 'label' ), array_column( $defaults['statuses'], 'description' ), array_column( $defaults['workflows'], 'name' ) );
		return self::choices( array_combine( $texts, array_map( DefaultText::translate( ... ), $texts ) ) );
	}

	/**
	 * @param array<string> $labels
	 * @return list<array{value: string, label: string}>
	 */
	private static function choices( array $labels ): array {
		return array_map(
			static fn ( int|string $value, string $label ): array => array(
				'value' => (string) $value,
				'label' => Plain::text( $label ),
			),
			array_keys( $labels ),
			$labels
		);
	}
}
