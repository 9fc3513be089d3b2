<?php

namespace Copydesk\Features\Import;

use Copydesk\Settings\LaterKeys;
use Copydesk\Settings\SettingsSchema;
use Copydesk\Settings\Statuses;

/**
 * Makes one post type's steps from another plugin's statuses. Rules that were set in Copydesk stay,
 * so an import never opens a step up.
 *
 * @phpstan-import-type StepData from SettingsSchema
 *
 * @internal
 */
final class StepMerge {
	private const NO_RULES = array(
		'approvers'           => array(
			'roles' => array(),
			'users' => array(),
		),
		'not_author'          => false,
		'only_approvers_edit' => false,
		'requirements'        => array(),
	) + LaterKeys::STEP;

	/**
	 * @param array<int, string> $field_keys By the term ID of their field.
	 * @param list<string>       $writers    The roles that can edit any of the imported post types.
	 */
	public function __construct(
		private readonly Statuses $statuses,
		private readonly array $field_keys,
		private readonly array $writers,
		private readonly ImportNotes $notes,
	) {}

	/**
	 * @param StepData $step
	 */
	public static function has_rules( array $step ): bool {
		return array_intersect_key( $step, self::NO_RULES ) !== self::NO_RULES;
	}

	/**
	 * @param non-empty-list<ForeignStatus> $theirs
	 * @param list<StepData>                $ours
	 * @return non-empty-list<StepData>
	 */
	public function steps( array $theirs, array $ours ): array {
		if ( array() !== $this->gatekeepers( $theirs[0] ) ) {
			$this->notes->add(
				/* translators: %s: A status. */
				__( 'Only some roles could set “%s”. It is the first step, so everyone’s new posts start there.', 'copydesk' ),
				$theirs[0]->label
			);
		}
		$stored = array_column( $ours, null, 'status' );
		$steps  = array();
		foreach ( $theirs as $position => $status ) {
			$steps[] = $this->step(
				$status,
				$theirs[ $position + 1 ] ?? null,
				$stored[ $status->slug ] ?? array( 'status' => $status->slug ) + self::NO_RULES
			);
		}

		// From the end, so that each goes before the step that followed it.
		$before = count( $steps );
		foreach ( array_reverse( $ours ) as $step ) {
			$position = array_search( $step['status'], array_column( $steps, 'status' ), true );
			if ( false !== $position ) {
				$before = $position;
			} elseif ( self::has_rules( $step ) ) {
				array_splice( $steps, $before, 0, array( $step ) );
				$this->notes->add(
					/* translators: %s: A status. */
					__( '“%s” stays a step, because it has rules in Copydesk.', 'copydesk' ),
					$this->statuses->label( $step['status'] )
				);
			}
		}
		/** @var non-empty-list<StepData> $steps */
		return $steps;
	}

	/**
	 * @param StepData $step
	 * @return StepData
	 */
	private function step( ForeignStatus $status, ?ForeignStatus $next, array $step ): array {
		$approvers = array(
			'roles' => $next ? $this->gatekeepers( $next ) : array(),
			'users' => $this->users( $status ),
		);
		if ( array() === array_filter( $step['approvers'] ) ) {
			$step['approvers'] = $approvers;
			if ( $next && array() !== $approvers['roles'] ) {
				$this->notes->add(
					/* translators: 1: A status. 2: The status before it. */
					__( 'Only some roles could set “%1$s”. They become the approvers of “%2$s”, so nobody else can take a post past that step.', 'copydesk' ),
					$next->label,
					$status->label
				);
			}
		} elseif ( array() !== array_filter( $approvers ) && $approvers !== $step['approvers'] ) {
			/* translators: %s: A status. */
			$this->notes->add( __( '“%s” keeps the approvers that it has in Copydesk.', 'copydesk' ), $status->label );
		}

		foreach ( $status->required_fields as $term_id ) {
			$requirement = array(
				'type' => 'field',
				'key'  => $this->field_keys[ (int) $term_id ] ?? '',
			);
			if ( '' === $requirement['key'] ) {
				$this->notes->add(
					/* translators: %s: A status. */
					__( '“%s” required a field that was deleted or is left out. That requirement is dropped.', 'copydesk' ),
					$status->label
				);
			} elseif ( ! in_array( $requirement, $step['requirements'], true ) ) {
				$step['requirements'][] = $requirement;
			}
		}
		return $step;
	}

	/**
	 * @return list<string> The roles that may move a post into a status, or none when every writer may.
	 */
	private function gatekeepers( ForeignStatus $status ): array {
		return null === $status->entry_roles || array() === array_diff( $this->writers, $status->entry_roles )
			? array()
			: $status->entry_roles;
	}

	/**
	 * @return list<int>
	 */
	private function users( ForeignStatus $status ): array {
		$ids = array_values(
			array_unique(
				array_map(
					static fn ( string $id ): int => ctype_digit( $id ) ? (int) $id : 0,
					$status->required_users
				)
			)
		);
		cache_users( array_filter( $ids ) );
		$found = array_values( array_filter( $ids, static fn ( int $id ): bool => false !== get_userdata( $id ) ) );
		if ( $found !== $ids ) {
			$this->notes->add(
				/* translators: 1: A status. 2: User IDs. */
				__( 'Approvers of “%1$s” that no longer exist, by user ID: %2$s.', 'copydesk' ),
				$status->label,
				implode(
					wp_get_list_item_separator(),
					array_map(
						static fn ( int $id ): string => 0 === $id ? '?' : (string) $id,
						array_diff( $ids, $found )
					)
				)
			);
		}
		// An empty list would open the step to everyone. 0 is an approver whom nobody can be.
		return array() === $found && array() !== $ids ? array( 0 ) : $found;
	}
}
