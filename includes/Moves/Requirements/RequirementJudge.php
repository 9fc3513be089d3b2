<?php

namespace Copydesk\Moves\Requirements;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Step;

/**
 * Judges steps' requirements for one post, each of them once.
 *
 * @phpstan-import-type Requirement from Step
 *
 * @internal
 */
final class RequirementJudge {
	/** @var array<string, ChecklistItem|null> */
	private array $items = array();

	public function __construct(
		private readonly EditorialFields $editorial_fields,
		private readonly OpenNotes $open_notes,
		private readonly Move $move,
	) {}

	/**
	 * @return list<Blocker>
	 */
	public function unmet( Step $step ): array {
		$blockers = array();
		foreach ( $step->requirements as $requirement ) {
			$item = $this->item( $requirement );
			if ( $item && ! $item->met ) {
				$blockers[] = new Blocker( $item->code, $item->message, array( 'requirement' => $requirement ) );
			}
		}
		return $blockers;
	}

	/**
	 * @param Requirement $requirement
	 */
	public function item( array $requirement ): ?ChecklistItem {
		return $this->items[ implode( ':', $requirement ) ] ??= ( new RequirementChecks(
			$this->editorial_fields,
			$this->open_notes,
			$this->move
		) )->judge( $requirement );
	}
}
