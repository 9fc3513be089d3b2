<?php

namespace Copydesk\Settings\Editing;

use Copydesk\Platform\PlainText;
use Copydesk\Settings\DefaultSettings;
use Copydesk\Settings\DefaultText;
use Copydesk\Settings\LaterKeys;
use Copydesk\Settings\Relocation\StepLayout;
use Copydesk\Settings\Relocation\StepLayouts;
use Copydesk\Settings\SettingsSchema;

/**
 * Says how one settings document differs from another, in plain-text sentences.
 *
 * @phpstan-import-type Document from SettingsSchema
 * @phpstan-import-type StepData from SettingsSchema
 * @phpstan-import-type WorkflowData from SettingsSchema
 *
 * @internal
 */
final class SettingsDiff {
	public function __construct(
		private readonly StepLayouts $step_layouts,
		private readonly UserLogins $user_logins,
	) {}

	/**
	 * @param Document $before
	 * @param Document $after
	 * @return list<string> Empty only when the two are the same.
	 */
	public function between( array $before, array $after ): array {
		$switches = array(
			'publish_guard'            => array(
				__( 'Publish Guard is turned off.', 'copydesk' ),
				__( 'Publish Guard is turned on.', 'copydesk' ),
			),
			'preview_links'            => array(
				__( 'Preview links are turned off.', 'copydesk' ),
				__( 'Preview links are turned on.', 'copydesk' ),
			),
			'delete_data_on_uninstall' => array(
				__( 'Data is kept when the plugin is deleted.', 'copydesk' ),
				__( 'Data is erased when the plugin is deleted.', 'copydesk' ),
			),
			'assignment_grants_access' => array(
				__( 'Assigning no longer gives access.', 'copydesk' ),
				__( 'Assigning gives access: assignees and approvers may edit the posts that wait for them.', 'copydesk' ),
			),
			'guard_inserts'            => array(
				__( 'New posts made by other plugins are no longer guarded.', 'copydesk' ),
				__( 'New posts made by other plugins are guarded.', 'copydesk' ),
			),
		);
		$changes  = array();
		foreach ( $switches as $key => $sentences ) {
			if ( $before[ $key ] !== $after[ $key ] ) {
				$changes[] = $sentences[ (int) $after[ $key ] ];
			}
		}
		if ( $before['skip_roles'] !== $after['skip_roles'] ) {
			$changes[] = sprintf(
				/* translators: %s: A list of roles. */
				__( 'Roles that may skip steps: %s.', 'copydesk' ),
				self::join( array_map( PlainText::role( ... ), $after['skip_roles'] ) )
			);
		}

		$statuses  = self::rows(
			self::statuses( $before ),
			self::statuses( $after ),
			'slug',
			'label',
			array(
				/* translators: %s: Its name. */
				__( 'The status “%s” is added.', 'copydesk' ),
				/* translators: %s: Its name. */
				__( 'The status “%s” is deleted.', 'copydesk' ),
				/* translators: %s: Its name. */
				__( 'The description or color of the status “%s” changes.', 'copydesk' ),
			)
		);
		$fields    = self::rows(
			$before['fields'],
			$after['fields'],
			'key',
			'label',
			array(
				/* translators: %s: Its name. */
				__( 'The field “%s” is added.', 'copydesk' ),
				/* translators: %s: Its name. */
				__( 'The field “%s” is deleted.', 'copydesk' ),
				/* translators: %s: Its name. */
				__( 'The type, description or options of the field “%s” change.', 'copydesk' ),
			)
		);
		$workflows = self::rows(
			$before['workflows'],
			$after['workflows'],
			'id',
			'name',
			array(
				/* translators: %s: Its name. */
				__( 'The workflow “%s” is added.', 'copydesk' ),
				/* translators: %s: Its name. */
				__( 'The workflow “%s” is deleted.', 'copydesk' ),
			)
		);

		$earlier = array_column( $before['workflows'], null, 'id' );
		$layout  = $this->step_layouts->of( $after );
		foreach ( $after['workflows'] as $workflow ) {
			array_push( $workflows, ...$this->workflow( $earlier[ $workflow['id'] ] ?? null, $workflow, $layout ) );
		}
		$changes = array_merge( $changes, $statuses, $workflows, self::freed_types( $before, $after ), $fields );
		return array() === $changes && $before['revision'] !== $after['revision']
			? array( __( 'The order of the statuses, workflows or fields changes.', 'copydesk' ) )
			: $changes;
	}

	/**
	 * @param Document $before
	 * @param Document $after
	 * @return list<string>
	 */
	private static function freed_types( array $before, array $after ): array {
		$freed = array_diff(
			array_merge( ...array_column( $before['workflows'], 'post_types' ) ),
			...array_column( $after['workflows'], 'post_types' )
		);
		return array() === $freed ? array() : array(
			sprintf(
				/* translators: %s: A list of post types. */
				__( 'These no longer have a workflow, and are published without one: %s.', 'copydesk' ),
				self::join( array_map( PlainText::post_type( ... ), $freed ) )
			),
		);
	}

	/**
	 * @param list<array<string, mixed>>              $before
	 * @param list<array<string, mixed>>              $after
	 * @param array{0: string, 1: string, 2?: string} $sentences For a row that is added, deleted, or otherwise changed.
	 * @return list<string>
	 */
	private static function rows( array $before, array $after, string $key, string $name, array $sentences ): array {
		$before  = array_column( $before, null, $key );
		$after   = array_column( $after, null, $key );
		$changes = array();
		foreach ( $after + $before as $id => $row ) {
			$label = DefaultText::translate( $row[ $name ] );
			if ( ! isset( $before[ $id ], $after[ $id ] ) ) {
				$changes[] = sprintf( $sentences[ isset( $before[ $id ] ) ? 1 : 0 ], $label );
				continue;
			}
			if ( $before[ $id ][ $name ] !== $row[ $name ] ) {
				$changes[] = sprintf(
					/* translators: 1: The old name of a status, workflow or field. 2: Its new name. */
					__( '“%1$s” is renamed “%2$s”.', 'copydesk' ),
					DefaultText::translate( $before[ $id ][ $name ] ),
					$label
				);
			}
			if ( isset( $sentences[2] ) && array_replace( $before[ $id ], array( $name => $row[ $name ] ) ) !== $row ) {
				$changes[] = sprintf( $sentences[2], $label );
			}
		}
		return $changes;
	}

	/**
	 * @param WorkflowData|null $before
	 * @param WorkflowData      $after
	 * @return list<string>
	 */
	private function workflow( ?array $before, array $after, StepLayout $layout ): array {
		$name    = DefaultText::translate( $after['name'] );
		$steps   = array_column( $before['steps'] ?? array(), null, 'status' );
		$order   = array_column( $after['steps'], 'status' );
		$changes = array();
		if ( ( $before['post_types'] ?? null ) !== $after['post_types'] ) {
			$types = array_map( PlainText::post_type( ... ), $after['post_types'] );
			/* translators: 1: A workflow. 2: A list of post types. */
			$changes[] = sprintf( __( 'Post types of “%1$s”: %2$s.', 'copydesk' ), $name, self::join( $types ) );
		}
		if ( array_column( $steps, 'status' ) !== $order ) {
			$changes[] = sprintf(
				/* translators: 1: A workflow. 2: A list of statuses. */
				__( 'Steps of “%1$s”: %2$s.', 'copydesk' ),
				$name,
				self::join( array_map( $layout->label( ... ), $order ) )
			);
		}
		foreach ( $after['steps'] as $step ) {
			$earlier = $steps[ $step['status'] ] ?? array();
			$label   = $layout->label( $step['status'] );
			if ( array_filter( $earlier['approvers'] ?? array() ) !== array_filter( $step['approvers'] ) ) {
				$logins    = $this->user_logins->of( $step['approvers']['users'] );
				$users     = array_map(
					static fn ( int $id ): string => $logins[ $id ] ?? __( 'an unknown user', 'copydesk' ),
					$step['approvers']['users']
				);
				$changes[] = sprintf(
					/* translators: 1: A step. 2: Its workflow. 3: A list of roles and users. */
					__( 'Approvers of “%1$s” in “%2$s”: %3$s.', 'copydesk' ),
					$label,
					$name,
					self::join(
						array_merge( array_map( PlainText::role( ... ), $step['approvers']['roles'] ), $users )
					)
				);
			}
			array_push( $changes, ...self::rules( $earlier, $step, $label, $name ) );
			array_push( $changes, ...self::approvals( $earlier + LaterKeys::STEP, $step, $label, $name ) );
		}
		return array_merge( $changes, self::live_edits( $before ?? LaterKeys::WORKFLOW, $after, $layout ) );
	}

	/**
	 * @param array<string, mixed> $before Empty for a new step.
	 * @param StepData             $after
	 * @return list<string>
	 */
	private static function rules( array $before, array $after, string $step, string $workflow ): array {
		$sentences = array();
		if ( ( $before['not_author'] ?? false ) !== $after['not_author'] ) {
			$sentences[] = $after['not_author']
				/* translators: 1: A step. 2: Its workflow. */
				? __( 'Authors may not move their own posts on from “%1$s” in “%2$s”.', 'copydesk' )
				/* translators: 1: A step. 2: Its workflow. */
				: __( 'Authors are no longer barred from moving their own posts on from “%1$s” in “%2$s”.', 'copydesk' );
		}
		if ( ( $before['only_approvers_edit'] ?? false ) !== $after['only_approvers_edit'] ) {
			$sentences[] = $after['only_approvers_edit']
				/* translators: 1: A step. 2: Its workflow. */
				? __( 'Only approvers may edit at “%1$s” in “%2$s”.', 'copydesk' )
				/* translators: 1: A step. 2: Its workflow. */
				: __( 'Editing at “%1$s” in “%2$s” is no longer limited to approvers.', 'copydesk' );
		}
		if ( ( $before['requirements'] ?? array() ) !== $after['requirements'] ) {
			/* translators: 1: A step. 2: Its workflow. */
			$sentences[] = __( 'The requirements of “%1$s” in “%2$s” change.', 'copydesk' );
		}
		return array_map( static fn ( string $text ): string => sprintf( $text, $step, $workflow ), $sentences );
	}

	/**
	 * @param array<string, mixed> $before
	 * @param StepData             $after
	 * @return list<string>
	 */
	private static function approvals( array $before, array $after, string $step, string $workflow ): array {
		$changes = array();
		if ( $before['approvals_needed'] !== $after['approvals_needed'] ) {
			$changes[] = sprintf(
				/* translators: 1: A step. 2: Its workflow. 3: A number. */
				__( 'Approvals needed at “%1$s” in “%2$s”: %3$s.', 'copydesk' ),
				$step,
				$workflow,
				number_format_i18n( $after['approvals_needed'] )
			);
		}
		if ( $before['recheck_before_live'] !== $after['recheck_before_live'] ) {
			$changes[] = sprintf(
				$after['recheck_before_live']
					/* translators: 1: A step. 2: Its workflow. */
					? __( '“%1$s” in “%2$s” is checked again before going live.', 'copydesk' )
					/* translators: 1: A step. 2: Its workflow. */
					: __( '“%1$s” in “%2$s” is no longer checked again before going live.', 'copydesk' ),
				$step,
				$workflow
			);
		}
		return $changes;
	}

	/**
	 * @param array<string, mixed> $before
	 * @param WorkflowData         $after
	 * @return list<string>
	 */
	private static function live_edits( array $before, array $after, StepLayout $layout ): array {
		$name    = DefaultText::translate( $after['name'] );
		$changes = array();
		if ( $before['review_live_edits'] !== $after['review_live_edits'] ) {
			$changes[] = sprintf(
				$after['review_live_edits']
					/* translators: %s: A workflow. */
					? __( 'Changes to live posts must be reviewed in “%s”.', 'copydesk' )
					/* translators: %s: A workflow. */
					: __( 'Changes to live posts no longer need review in “%s”.', 'copydesk' ),
				$name
			);
		}
		if ( $before['live_edit_roles'] !== $after['live_edit_roles'] ) {
			$changes[] = sprintf(
				/* translators: 1: A workflow. 2: A list of roles. */
				__( 'Roles exempt from the review of changes in “%1$s”: %2$s.', 'copydesk' ),
				$name,
				self::join( array_map( PlainText::role( ... ), $after['live_edit_roles'] ) )
			);
		}
		$start = $after['change_starts_at'];
		if ( $before['change_starts_at'] !== $start ) {
			$changes[] = sprintf(
				/* translators: 1: A workflow. 2: A step. */
				__( 'Changes to live posts in “%1$s” start at “%2$s”.', 'copydesk' ),
				$name,
				$layout->label( '' === $start ? $after['steps'][0]['status'] : $start )
			);
		}
		return $changes;
	}

	/**
	 * @param Document $document
	 * @return list<array<string, mixed>> With WordPress's own, which no document can delete.
	 */
	private static function statuses( array $document ): array {
		return array_values( array_column( $document['statuses'], null, 'slug' ) + DefaultSettings::core_statuses() );
	}

	/**
	 * @param array<string> $items
	 */
	private static function join( array $items ): string {
		return array() === $items
			? _x( 'none', 'an empty list', 'copydesk' )
			: implode( wp_get_list_item_separator(), $items );
	}
}
