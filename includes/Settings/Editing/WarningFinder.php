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
 * @phpstan-import-type WorkflowData from SettingsSchema
 * @phpstan-import-type StepData from SettingsSchema
 * @phpstan-import-type Requirement from Step
 *
 * @internal
 */
final class WarningFinder {
	/** @var array<string, list<int>> Some users of each role that was asked about: one more than a step can need. */
	private array $members = array();

	/**
	 * @param bool $grants_access Whether approvers may open the posts that wait for them.
	 */
	public function __construct( private readonly bool $grants_access ) {}

	/**
	 * @param StepData            $step
	 * @param array<WP_Post_Type> $types
	 */
	public function approvers( array $step, array $types, StepLayout $layout ): ?string {
		if ( array() === array_filter( $step['approvers'] ) ) {
			return $this->open_step( $step, $types, $layout );
		}
		$users = $this->users( $step['approvers']['roles'], $step['approvers']['users'] );
		if ( array() === $users ) {
			return __( 'Nobody can pass this step: its approvers no longer exist, or no user has their role.', 'copydesk' );
		}
		foreach ( $types as $type ) {
			$able       = self::with_cap(
				$users,
				$this->grants_access ? $type->cap->edit_posts : $type->cap->edit_others_posts
			);
			$publishers = self::passers( $able, $step, $type, $layout );
			$message    = match ( true ) {
				array() === $able && $this->grants_access =>
					/* translators: %s: A post type, in the plural. */
					__( 'Nobody can pass this step: none of its approvers has a role that may edit %s.', 'copydesk' ),
				array() === $able =>
					/* translators: %s: A post type, in the plural. */
					__( 'Nobody can pass this step with other people’s %s: none of its approvers may edit them, and being an approver grants no capability while “Assigning gives access” is off.', 'copydesk' ),
				array() === $publishers =>
					/* translators: %s: A post type, in the plural. */
					__( 'Nobody can pass this step: it is the last, and none of its approvers may publish other people’s %s.', 'copydesk' ),
				default => null,
			};
			$message = null === $message
				? self::too_few( count( $able ), $step ) ?? self::alone( $publishers, $step )
				: sprintf( $message, PlainText::post_type( $type->name ) );
			if ( null !== $message ) {
				return $message;
			}
		}
		return null;
	}

	/**
	 * @param StepData            $step
	 * @param array<WP_Post_Type> $types
	 */
	private function open_step( array $step, array $types, StepLayout $layout ): ?string {
		if ( $step['approvals_needed'] > 1 ) {
			return __( 'This step needs several approvals but has no approvers, so it asks for none.', 'copydesk' );
		}
		// Without approvers, anyone at all may be that other person.
		$users = $step['not_author'] ? $this->users( array_column( wp_roles()->role_objects, 'name' ) ) : array();
		foreach ( $types as $type ) {
			$able    = self::passers( self::with_cap( $users, $type->cap->edit_others_posts ), $step, $type, $layout );
			$message = self::alone( $able, $step );
			if ( null !== $message ) {
				return $message;
			}
		}
		return null;
	}

	/**
	 * @param StepData $step
	 */
	private static function too_few( int $count, array $step ): ?string {
		$needed = $step['approvals_needed'];
		if ( $count < $needed ) {
			return sprintf(
				/* translators: 1: A number of approvals, at least 2. 2: A smaller number of people. */
				_n(
					'This step needs %1$s approvals, but only %2$s person can approve here, so nobody can pass it.',
					'This step needs %1$s approvals, but only %2$s people can approve here, so nobody can pass it.',
					$count,
					'copydesk'
				),
				number_format_i18n( $needed ),
				number_format_i18n( $count )
			);
		}
		if ( $count === $needed && $needed > 1 && $step['not_author'] ) {
			return sprintf(
				/* translators: %s: A number of people, at least 2. */
				_n(
					'Only %s person can approve here, so their own posts can never pass this step.',
					'Only %s people can approve here and all must, so their own posts can never pass this step.',
					$count,
					'copydesk'
				),
				number_format_i18n( $count )
			);
		}
		return null;
	}

	/**
	 * @param array<WP_User> $users
	 * @param StepData       $step
	 */
	private static function alone( array $users, array $step ): ?string {
		if ( ! $step['not_author'] || 1 !== count( $users ) ) {
			return null;
		}
		return sprintf(
			/* translators: %s: A user's name. */
			__( 'Only %s can approve here, so their own posts can never pass this step.', 'copydesk' ),
			PlainText::text( current( $users )->display_name )
		);
	}

	/**
	 * To pass the last step is to publish.
	 *
	 * @param array<WP_User> $users
	 * @param StepData       $step
	 * @return array<WP_User>
	 */
	private static function passers( array $users, array $step, WP_Post_Type $type, StepLayout $layout ): array {
		$is_last = array_slice( $layout->places( $type->name ), -1 ) === array( $step['status'] );
		return $is_last ? self::with_cap( $users, $type->cap->publish_posts ) : $users;
	}

	/**
	 * @param array<WP_User> $users
	 * @return array<WP_User>
	 */
	private static function with_cap( array $users, string $capability ): array {
		return array_filter( $users, static fn ( WP_User $user ): bool => $user->has_cap( $capability ) );
	}

	/**
	 * @param list<string> $roles
	 * @param list<int>    $ids
	 * @return array<WP_User>
	 */
	private function users( array $roles, array $ids = array() ): array {
		$ids = array_filter( array_unique( array_merge( $ids, ...array_map( $this->members( ... ), $roles ) ) ) );
		cache_users( $ids );
		return array_filter( array_map( 'get_userdata', $ids ) );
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
						'number'  => SettingsSchema::max_approvals() + 1,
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

	/**
	 * What is wrong with a step because of where changes to live posts start.
	 *
	 * @param WorkflowData $workflow
	 */
	public static function changes( array $workflow, int $position ): ?string {
		$step          = $workflow['steps'][ $position ];
		$start         = (int) array_search(
			$workflow['change_starts_at'],
			array_column( $workflow['steps'], 'status' ),
			true
		);
		$has_approvers = array() !== array_filter( $step['approvers'] );
		if ( $position < $start && ( $has_approvers || $step['not_author'] || array() !== $step['requirements'] ) ) {
			return __( 'Changes to live posts start after this step, so they skip its rules.', 'copydesk' );
		}
		if (
			$position === $start && $workflow['review_live_edits'] && $has_approvers && $step['only_approvers_edit']
		) {
			return __( 'Changes to live posts start at this step, where only approvers may edit, so nobody else can write one.', 'copydesk' );
		}
		return null;
	}

	public static function post_type( WP_Post_Type $type ): ?string {
		if ( ! OwnStatusTypes::includes( $type->name ) ) {
			return null;
		}
		return sprintf(
			/* translators: %s: A post type, in the plural. */
			__( '%s have statuses of their own. A workflow would stop them from changing status, so take them out of it.', 'copydesk' ),
			PlainText::post_type( $type->name )
		);
	}
}
