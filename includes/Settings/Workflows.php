<?php

namespace Copydesk\Settings;

use Copydesk\Workflow\Status;
use Copydesk\Workflow\Step;
use Copydesk\Workflow\Workflow;

/**
 * The workflows in effect: the stored ones, with the filters applied.
 *
 * @phpstan-import-type WorkflowData from SettingsSchema
 * @phpstan-import-type StepData from SettingsSchema
 *
 * @internal
 */
final class Workflows {
	/** @var array<string, array{array<mixed>, Workflow}> By post type, the last one built and what it was made from. */
	private array $built = array();

	public function __construct( private readonly Settings $settings, private readonly Statuses $statuses ) {}

	/**
	 * The registered post types that have a workflow.
	 *
	 * @return list<string>
	 */
	public function post_types(): array {
		return array_values(
			array_filter(
				array_merge( ...array_column( $this->settings->get()['workflows'], 'post_types' ) ),
				fn ( string $type ): bool => post_type_exists( $type ) && $this->covers( $type )
			)
		);
	}

	public function covers( string $post_type ): bool {
		return null !== $this->stored( $post_type );
	}

	/**
	 * @param bool $even_if_paused True for the workflow as designed, while another plugin manages the type.
	 */
	public function for_type( string $post_type, bool $even_if_paused = false ): ?Workflow {
		$stored = $this->stored( $post_type, $even_if_paused );
		if ( null === $stored ) {
			return null;
		}
		$statuses = $this->statuses->all();
		// `copydesk_statuses` may have removed some, or even all.
		$slugs = array_keys( array_intersect_key( array_column( $stored['steps'], null, 'status' ), $statuses ) );
		$slugs = array_map( 'strval', $slugs );
		$slugs = SettingsFilters::order( array() === $slugs ? Status::CORE_STEPS : $slugs, $post_type, $statuses );

		$source = array( $stored, $statuses, $slugs );
		if ( ( $this->built[ $post_type ][0] ?? null ) !== $source ) {
			$this->built[ $post_type ] = array( $source, self::workflow( $stored, $statuses, $slugs ) );
		}
		return $this->built[ $post_type ][1];
	}

	/** Whether any step is for its approvers alone to edit. */
	public function have_locks(): bool {
		foreach ( $this->settings->get()['workflows'] as $workflow ) {
			if ( in_array( true, array_column( $workflow['steps'], 'only_approvers_edit' ), true ) ) {
				return true;
			}
		}
		return false;
	}

	public function is_guarded( string $post_type ): bool {
		return $this->covers( $post_type )
			&& SettingsFilters::guard( $this->settings->get()['publish_guard'], $post_type );
	}

	/**
	 * @return WorkflowData|null
	 */
	private function stored( string $post_type, bool $even_if_paused = false ): ?array {
		foreach ( $this->settings->get()['workflows'] as $workflow ) {
			if ( in_array( $post_type, $workflow['post_types'], true ) ) {
				return ! $even_if_paused && apply_filters( 'copydesk_internal_paused', false, $post_type, $workflow )
					? null
					: $workflow;
			}
		}
		return null;
	}

	/**
	 * @param WorkflowData           $stored
	 * @param array<string, Status>  $statuses
	 * @param non-empty-list<string> $slugs
	 */
	private static function workflow( array $stored, array $statuses, array $slugs ): Workflow {
		$rules = array_column( $stored['steps'], null, 'status' );
		return new Workflow(
			$stored['id'],
			DefaultText::translate( $stored['name'] ),
			array_map(
				static fn ( string $slug ): Step => self::step( $statuses[ $slug ], $rules[ $slug ] ?? null ),
				$slugs
			),
			$stored['review_live_edits'],
			$stored['live_edit_roles'],
			$stored['change_starts_at']
		);
	}

	/**
	 * @param StepData|null $rules
	 */
	private static function step( Status $status, ?array $rules ): Step {
		if ( null === $rules ) {
			return new Step( $status );
		}
		return new Step(
			$status,
			$rules['approvers']['roles'],
			$rules['approvers']['users'],
			$rules['not_author'],
			$rules['only_approvers_edit'],
			$rules['requirements'],
			$rules['approvals_needed'],
			$rules['recheck_before_live']
		);
	}
}
