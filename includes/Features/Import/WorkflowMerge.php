<?php

namespace Copydesk\Features\Import;

use Copydesk\Platform\PlainText;
use Copydesk\Settings\DefaultSettings;
use Copydesk\Settings\Editing\SiteCheck;
use Copydesk\Settings\Editing\SlugMaker;
use Copydesk\Settings\LaterKeys;
use Copydesk\Settings\Relocation\PostCounts;
use Copydesk\Settings\SettingsSchema;
use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Status;
use WP_Post_Type;

/**
 * Gives another plugin's workflow to the post types that it managed. Other types keep theirs.
 *
 * @phpstan-import-type WorkflowData from SettingsSchema
 * @phpstan-import-type StepData from SettingsSchema
 * @phpstan-type Group array{
 *     types: non-empty-list<string>,
 *     steps: non-empty-list<StepData>,
 *     review_live_edits: bool,
 *     live_edit_roles: list<string>,
 *     change_starts_at: string,
 * }
 *
 * @internal
 */
final class WorkflowMerge {
	public function __construct( private readonly PostCounts $post_counts, private readonly Statuses $statuses ) {}

	/**
	 * @param list<ForeignStatus> $statuses
	 * @param array<int, string>  $field_keys
	 * @param list<WorkflowData>  $ours
	 * @return list<WorkflowData>
	 */
	public function rows(
		ImportSource $source,
		ForeignSetup $setup,
		array $statuses,
		array $field_keys,
		array $ours
	): array {
		$groups   = $this->groups( $setup, $statuses, $field_keys, $ours );
		$imported = array_merge( ...array_column( $groups, 'types' ) );
		if ( array() === $imported ) {
			$setup->notes->add(
				__( 'No post type was using its statuses, so the workflows stay as they are.', 'copydesk' )
			);
			return $ours;
		}

		$rows = array();
		foreach ( $ours as $workflow ) {
			$types = $workflow['post_types'];
			$left  = array_values( array_diff( $types, $imported ) );
			// Nobody chose the default's post types, so one that had no workflow before gets none now.
			if ( in_array( $workflow, DefaultSettings::document()['workflows'], true ) ) {
				$left = array_values( array_intersect( $left, $this->types_using( $workflow ) ) );
			}
			$heir = array_key_first(
				array_filter(
					$groups,
					static fn ( array $group ): bool => array() !== array_intersect( $group['types'], $types )
				)
			);
			if ( array() !== $left || array() === $types ) {
				$rows[] = array_replace( $workflow, array( 'post_types' => $left ) );
			} elseif ( null !== $heir ) {
				$rows[] = self::row( $workflow['id'], $workflow['name'], $groups[ $heir ] );
				unset( $groups[ $heir ] );
			}
		}
		foreach ( $groups as $group ) {
			$name = sprintf(
				/* translators: 1: A plugin. 2: A post type, in the plural. */
				_x( '%1$s: %2$s', 'name of an imported workflow', 'copydesk' ),
				$source->title(),
				PlainText::post_type( $group['types'][0] )
			);
			$rows[] = self::row(
				SlugMaker::workflow( $source->value, array_column( array_merge( $ours, $rows ), 'id' ) ),
				mb_substr( $name, 0, 100 ),
				$group
			);
		}
		return $rows;
	}

	/**
	 * The post types that get the same steps share a workflow.
	 *
	 * @param list<ForeignStatus> $statuses
	 * @param array<int, string>  $field_keys
	 * @param list<WorkflowData>  $ours
	 * @return list<Group>
	 */
	private function groups( ForeignSetup $setup, array $statuses, array $field_keys, array $ours ): array {
		$types  = self::post_types( $setup );
		$merge  = new StepMerge( $this->statuses, $field_keys, self::writers( $types ), $setup->notes );
		$groups = array();
		foreach ( $types as $type ) {
			$theirs = array_values(
				array_filter(
					$statuses,
					static fn ( ForeignStatus $status ): bool => $status->is_step_of( $type->name )
				)
			);
			if ( array() === $theirs ) {
				continue;
			}
			$current = current(
				array_filter(
					$ours,
					static fn ( array $workflow ): bool => in_array( $type->name, $workflow['post_types'], true )
				)
			);
			$steps   = $merge->steps( $theirs, $current['steps'] ?? array() );
			$live    = self::live_edits( $current ? $current : LaterKeys::WORKFLOW, $steps );
			$key     = (string) wp_json_encode( array( $steps, $live ) );

			$groups[ $key ] = array(
				'types' => array( ...$groups[ $key ]['types'] ?? array(), $type->name ),
				'steps' => $steps,
			) + $live;
		}
		return array_values( $groups );
	}

	/**
	 * The review of live edits stays as it was. With other steps, changes start at the first, so that they skip none.
	 *
	 * @param array<string, mixed> $current
	 * @param list<StepData>       $steps
	 * @return array{review_live_edits: bool, live_edit_roles: list<string>, change_starts_at: string}
	 */
	private static function live_edits( array $current, array $steps ): array {
		return array(
			'review_live_edits' => $current['review_live_edits'],
			'live_edit_roles'   => $current['live_edit_roles'],
			'change_starts_at'  => ( $current['steps'] ?? null ) === $steps ? $current['change_starts_at'] : '',
		);
	}

	/**
	 * @return list<WP_Post_Type>
	 */
	private static function post_types( ForeignSetup $setup ): array {
		$types = array();
		foreach ( $setup->post_types as $name ) {
			$type = get_post_type_object( $name );
			if ( $type && SiteCheck::can_have_workflow( $name ) ) {
				$types[] = $type;
			} else {
				$setup->notes->add(
					/* translators: %s: A post type. */
					__( 'The post type “%s” is left out: it is not registered, or cannot have a workflow.', 'copydesk' ),
					$name
				);
			}
		}
		return $types;
	}

	/**
	 * @param list<WP_Post_Type> $types
	 * @return list<string>
	 */
	private static function writers( array $types ): array {
		$capabilities = array_flip(
			array_map( static fn ( WP_Post_Type $type ): string => $type->cap->edit_posts, $types )
		);
		return array_column(
			array_filter(
				wp_roles()->role_objects,
				static fn ( \WP_Role $role ): bool =>
					array() !== array_filter( array_intersect_key( $role->capabilities, $capabilities ) )
			),
			'name'
		);
	}

	/**
	 * @param WorkflowData $workflow
	 * @return list<string> The post types that have posts at its custom steps.
	 */
	private function types_using( array $workflow ): array {
		$custom = array_diff( array_column( $workflow['steps'], 'status' ), Status::CORE_STEPS );
		return array_keys( $this->post_counts->at( $custom ) + $this->post_counts->trashed_from( $custom ) );
	}

	/**
	 * @param Group $group
	 * @return WorkflowData
	 */
	private static function row( string $id, string $name, array $group ): array {
		return array(
			'id'                => $id,
			'name'              => $name,
			'post_types'        => $group['types'],
			'steps'             => $group['steps'],
			'review_live_edits' => $group['review_live_edits'],
			'live_edit_roles'   => $group['live_edit_roles'],
			'change_starts_at'  => $group['change_starts_at'],
		);
	}
}
