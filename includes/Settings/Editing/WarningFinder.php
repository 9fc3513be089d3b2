<?php

namespace Copydesk\Settings\Editing;

use Copydesk\Platform\PlainText;
use Copydesk\Settings\Relocation\StepLayout;
use Copydesk\Settings\SettingsSchema;
use Copydesk\Workflow\Step;
use WP_Post_Type;
use WP_User;

/**
 * Finds what is valid in a document but would leave posts stuck on this site.
 *
 * @phpstan-import-type Document from SettingsSchema
 * @phpstan-import-type StepData from SettingsSchema
 * @phpstan-import-type Requirement from Step
 *
 * @internal
 */
final class WarningFinder {
	/** @var array<string, list<int>> Up to two users of each role that was asked about. */
	private array $members = array();

	/**
	 * @param StepData            $step
	 * @param array<WP_Post_Type> $types
	 */
	public function approvers( array $step, array $types, StepLayout $layout ): ?string {
		$is_open = array() === array_filter( $step['approvers'] );
		if ( $is_open && ! $step['not_author'] ) {
			return null;
		}
		// Without approvers, anyone at all may be that other person.
		$roles = $is_open ? array_column( wp_roles()->role_objects, 'name' ) : $step['approvers']['roles'];
		$ids   = array_unique(
			array_merge( $step['approvers']['users'], ...array_map( $this->members( ... ), $roles ) )
		);
		$users = array_filter( array_map( 'get_userdata', $ids ) );
		if ( array() === $users && ! $is_open ) {
			return __( 'Nobody can pass this step: its approvers no longer exist, or no user has their role.', 'copydesk' );
		}
		foreach ( $types as $type ) {
			$able = array_filter(
				$users,
				static fn ( WP_User $user ): bool => $user->has_cap( $type->cap->edit_others_posts )
			);
			if ( array() === $able && ! $is_open ) {
				return sprintf(
					/* translators: %s: A post type, in the plural. */
					__( 'Nobody can pass this step with other people’s %s: none of its approvers may edit them, and being an approver grants no capability.', 'copydesk' ),
					PlainText::post_type( $type->name )
				);
			}
			// To pass the last step is to publish.
			if ( array_slice( $layout->places( $type->name ), -1 ) === array( $step['status'] ) ) {
				$able = array_filter(
					$able,
					static fn ( WP_User $user ): bool => $user->has_cap( $type->cap->publish_posts )
				);
				if ( array() === $able && ! $is_open ) {
					return sprintf(
						/* translators: %s: A post type, in the plural. */
						__( 'Nobody can pass this step: it is the last, and none of its approvers may publish other people’s %s.', 'copydesk' ),
						PlainText::post_type( $type->name )
					);
				}
			}
			if ( $step['not_author'] && 1 === count( $able ) ) {
				return sprintf(
					/* translators: %s: A user's name. */
					__( 'Only %s can approve here, so nobody can pass this step with their own posts.', 'copydesk' ),
					PlainText::text( current( $able )->display_name )
				);
			}
		}
		return null;
	}

	/**
	 * @return list<int>
	 */
	private function members( string $role ): array {
		return $this->members[ $role ] ??= wp_roles()->is_role( $role ) ? array_values(
			array_map(
				'intval',
				get_users(
					array(
						'role'    => $role,
						'number'  => 2,
						'orderby' => 'ID',
						'fields'  => 'ID',
					)
				)
			)
		) : array();
	}

	/**
	 * @param Requirement         $requirement
	 * @param array<WP_Post_Type> $types
	 */
	public static function requirement( array $requirement, array $types ): ?string {
		$key = $requirement['key'] ?? '';
		if (
			'meta' === $requirement['type']
			&& array() !== $types
			&& ! registered_meta_key_exists( 'post', $key )
			&& array() === array_filter(
				$types,
				static fn ( WP_Post_Type $type ): bool => registered_meta_key_exists( 'post', $key, $type->name )
			)
		) {
			return sprintf(
				/* translators: %s: A post meta key. */
				__( 'This step requires the custom field “%s”, which is not registered for these post types.', 'copydesk' ),
				$key
			);
		}
		return null;
	}
}
