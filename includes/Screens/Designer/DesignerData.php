<?php

namespace Copydesk\Screens\Designer;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Platform\PlainText;
use Copydesk\Settings\DefaultSettings;
use Copydesk\Settings\DefaultText;
use Copydesk\Settings\Editing\OwnStatusTypes;
use Copydesk\Settings\Editing\SiteCheck;
use Copydesk\Settings\Relocation\PostCounts;
use Copydesk\Settings\Relocation\Relocation;
use Copydesk\Settings\Settings;
use Copydesk\Settings\SettingsSchema;
use Copydesk\Settings\SettingsValidator;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Transfer\SettingsTemplate;
use Copydesk\Settings\Workflows;
use WP_Post_Type;
use WP_Role;

/**
 * Gathers what the settings page shows. Its shape is `Screen` in src/designer/types.ts.
 *
 * @internal
 */
final class DesignerData {
	public function __construct(
		private readonly EditorialFields $editorial_fields,
		private readonly PostCounts $post_counts,
		private readonly Relocation $relocation,
		private readonly Settings $settings,
		private readonly SettingsReview $settings_review,
		private readonly Statuses $statuses,
		private readonly Workflows $workflows,
	) {}

	/**
	 * @return array<string, mixed>
	 */
	public function data(): array {
		$document = $this->settings->get();
		$fields   = array_intersect_key(
			$this->editorial_fields->all(),
			array_flip( SettingsValidator::BUILT_IN_FIELDS )
		);
		return array(
			'settings'  => $document,
			'review'    => $this->settings_review->of( $document ),
			'remaining' => $this->relocation->remaining(),
			'site'      => array(
				'corrupt'         => $this->settings->is_corrupt(),
				'post_types'      => $this->post_types(),
				'roles'           => self::choices( array_map( 'translate_user_role', wp_roles()->get_names() ) ),
				'counts'          => (object) $this->post_counts->at( array_column( $this->statuses->all(), 'slug' ) ),
				'core_statuses'   => array_values( DefaultSettings::core_statuses() ),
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
				'templates'       => array_map(
					static fn ( SettingsTemplate $template ): array => array(
						'id'      => $template->value,
						'name'    => $template->title(),
						'summary' => $template->summary(),
						'steps'   => $template->steps(),
					),
					SettingsTemplate::cases()
				),
				'limits'          => array(
					'bytes'     => SettingsSchema::MAX_BYTES,
					'approvals' => SettingsSchema::max_approvals(),
				) + array_map(
					static fn ( array $list ): int => $list['maxItems'],
					wp_array_slice_assoc(
						SettingsSchema::get()['properties'],
						array( 'statuses', 'workflows', 'fields' )
					)
				),
			),
		);
	}

	/**
	 * @return list<array<string, mixed>>
	 */
	private function post_types(): array {
		$types = array_filter(
			get_post_types( array(), 'objects' ),
			fn ( WP_Post_Type $type ): bool => $this->workflows->covers( $type->name )
				|| (
					$type->show_ui
					&& SiteCheck::can_have_workflow( $type->name )
					&& ! OwnStatusTypes::includes( $type->name )
				)
		);
		return array_map(
			static fn ( WP_Post_Type $type ): array => array(
				'value'      => $type->name,
				'label'      => PlainText::post_type( $type->name ),
				'taxonomies' => self::choices(
					array_column(
						wp_list_filter( get_object_taxonomies( $type->name, 'objects' ), array( 'show_ui' => true ) ),
						'label',
						'name'
					)
				),
				'writers'    => array_column(
					array_filter(
						wp_roles()->role_objects,
						static fn ( WP_Role $role ): bool => $role->has_cap( $type->cap->edit_posts )
					),
					'name'
				),
				'meta_keys'  => array_values(
					array_filter(
						array_map(
							'strval',
							array_keys(
								get_registered_meta_keys( 'post', $type->name ) + get_registered_meta_keys( 'post' )
							)
						),
						static fn ( string $key ): bool => ! str_starts_with( $key, '_copydesk_' )
					)
				),
			),
			array_values( $types )
		);
	}

	/**
	 * @return list<array{value: string, label: string}> The stored English, and the user's language.
	 */
	private static function default_texts(): array {
		$defaults = DefaultSettings::document();
		$statuses = $defaults['statuses'];
		foreach ( SettingsTemplate::cases() as $template ) {
			$statuses = array_merge( $statuses, $template->data()['statuses'] );
		}
		$texts = array_merge(
			array_column( $statuses, 'label' ),
			array_column( $statuses, 'description' ),
			array_column( $defaults['workflows'], 'name' )
		);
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
				'label' => PlainText::text( $label ),
			),
			array_keys( $labels ),
			$labels
		);
	}
}
