<?php

namespace Copydesk\Settings\Editing;

use Copydesk\Settings\InvalidSetting;
use Copydesk\Settings\Relocation\StepLayouts;
use Copydesk\Settings\SettingsSchema;
use Copydesk\Settings\Statuses;
use WP_Error;

/**
 * Checks what a document adds against this site. What is stored already always passes, so that a
 * deleted user or a plugin that is switched off never stops a save.
 *
 * @phpstan-import-type Document from SettingsSchema
 *
 * @internal
 */
final class SiteCheck {
	public function __construct(
		private readonly StepLayouts $step_layouts,
		private readonly UserLogins $user_logins,
	) {}

	/** Media, menus, templates and the like have no drafts. */
	public static function can_have_workflow( string $post_type ): bool {
		return in_array( $post_type, array( 'post', 'page' ), true )
			|| empty( get_post_type_object( $post_type )->_builtin );
	}

	/**
	 * Refuses a new status whose slug is another plugin's.
	 *
	 * @param Document $document
	 * @param Document $stored
	 */
	public function slugs( array $document, array $stored ): ?WP_Error {
		$ours = $this->step_layouts->of( $stored )->statuses;
		foreach ( array_column( $document['statuses'], 'slug' ) as $index => $slug ) {
			if ( ! isset( $ours[ $slug ] ) && get_post_status_object( $slug ) && ! Statuses::is_custom( $slug ) ) {
				return InvalidSetting::field(
					"statuses[$index][slug]",
					/* translators: %s: A status slug. */
					sprintf( __( '“%s” belongs to WordPress or to another plugin.', 'copydesk' ), $slug )
				);
			}
		}
		return null;
	}

	/**
	 * Refuses a post type that cannot have a workflow, and a step that is no status.
	 *
	 * @param Document $document
	 * @param Document $stored
	 */
	public function workflows( array $document, array $stored ): ?WP_Error {
		$known = array_merge(
			array_column( $document['statuses'], 'slug' ),
			array_column( $this->step_layouts->of( $document )->statuses, 'slug' ),
			// Steps whose status was defined by code that is gone for now.
			array_diff( array_column( self::steps( $stored ), 'status' ), array_column( $stored['statuses'], 'slug' ) )
		);
		foreach ( $document['workflows'] as $w => $workflow ) {
			foreach ( $workflow['post_types'] as $t => $type ) {
				if ( ! self::can_have_workflow( $type ) ) {
					return InvalidSetting::field(
						"workflows[$w][post_types][$t]",
						/* translators: %s: A post type. */
						sprintf( __( '“%s” cannot have a workflow.', 'copydesk' ), $type )
					);
				}
			}
			foreach ( $workflow['steps'] as $s => $step ) {
				if ( ! in_array( $step['status'], $known, true ) ) {
					return InvalidSetting::missing( "workflows[$w][steps][$s][status]", $step['status'] );
				}
			}
		}
		return null;
	}

	/**
	 * The post types, roles, users and taxonomies that a document names and the site lacks.
	 *
	 * @param Document $document
	 * @return array<string, array{string, string}> The kind and the name of each, by path.
	 */
	public function absent( array $document ): array {
		$named = array();
		foreach ( $document['skip_roles'] as $index => $role ) {
			$named[ "skip_roles[$index]" ] = array( 'role', $role );
		}
		foreach ( $document['workflows'] as $w => $workflow ) {
			foreach ( $workflow['live_edit_roles'] as $index => $role ) {
				$named[ "workflows[$w][live_edit_roles][$index]" ] = array( 'role', $role );
			}
			foreach ( $workflow['post_types'] as $index => $type ) {
				$named[ "workflows[$w][post_types][$index]" ] = array( 'post_type', $type );
			}
			foreach ( $workflow['steps'] as $s => $step ) {
				$path = "workflows[$w][steps][$s]";
				foreach ( $step['approvers']['roles'] as $index => $role ) {
					$named[ "{$path}[approvers][roles][$index]" ] = array( 'role', $role );
				}
				foreach ( array_filter( $step['approvers']['users'] ) as $index => $user_id ) {
					$named[ "{$path}[approvers][users][$index]" ] = array( 'user', (string) $user_id );
				}
				foreach ( $step['requirements'] as $index => $requirement ) {
					if ( isset( $requirement['taxonomy'] ) ) {
						$named[ "{$path}[requirements][$index][taxonomy]" ] = array(
							'taxonomy',
							$requirement['taxonomy'],
						);
					}
				}
			}
		}
		$users = $this->user_logins->of( self::user_ids( $document ) );
		return array_filter(
			$named,
			static fn ( array $name ): bool => ! match ( $name[0] ) {
				'role' => wp_roles()->is_role( $name[1] ),
				'user' => isset( $users[ (int) $name[1] ] ),
				'post_type' => post_type_exists( $name[1] ),
				default => taxonomy_exists( $name[1] ),
			}
		);
	}

	/**
	 * Refuses a newly named thing that the site lacks, which is likely a slip.
	 *
	 * @param Document $document
	 * @param Document $stored
	 */
	public function names( array $document, array $stored ): ?WP_Error {
		$already = $this->absent( $stored );
		foreach ( $this->absent( $document ) as $path => $name ) {
			if ( ! in_array( $name, $already, true ) ) {
				return InvalidSetting::missing( $path, $name[1] );
			}
		}
		return null;
	}

	/**
	 * @param Document $document
	 * @return list<int>
	 */
	public static function user_ids( array $document ): array {
		return array_values(
			array_unique(
				array_merge( ...array_column( array_column( self::steps( $document ), 'approvers' ), 'users' ) )
			)
		);
	}

	/**
	 * @param Document $document
	 * @return list<array<string, mixed>>
	 */
	private static function steps( array $document ): array {
		return array_merge( ...array_column( $document['workflows'], 'steps' ) );
	}
}
