<?php

namespace Copydesk\Workflow;

/**
 * An ordered list of steps.
 *
 * @internal
 */
final class Workflow {
	/** @var array<string, int> */
	private readonly array $positions;

	/** The slug of the step at which a change to a live post starts. */
	public readonly string $change_starts_at;

	/**
	 * @param non-empty-list<Step> $steps
	 * @param list<string>         $live_edit_roles  Exempt from `$review_live_edits`.
	 * @param string               $change_starts_at Anything that is no step means the first.
	 */
	public function __construct(
		public readonly string $id,
		public readonly string $name,
		public readonly array $steps,
		public readonly bool $review_live_edits = false,
		public readonly array $live_edit_roles = array(),
		string $change_starts_at = '',
	) {
		$this->positions        = array_flip( $this->slugs() );
		$this->change_starts_at = ( $this->step( $change_starts_at ) ?? $this->first() )->status->slug;
	}

	/**
	 * @return non-empty-list<string>
	 */
	public function slugs(): array {
		return array_map( static fn ( Step $step ): string => $step->status->slug, $this->steps );
	}

	public function first(): Step {
		return $this->steps[0];
	}

	public function last(): Step {
		return $this->steps[ count( $this->steps ) - 1 ];
	}

	public function position( string $status ): ?int {
		return $this->positions[ $status ] ?? null;
	}

	public function step( string $status ): ?Step {
		$position = $this->position( $status );
		return null === $position ? null : $this->steps[ $position ];
	}

	/** Whether any step has approvers, or is checked again before going live. */
	public function has_checks(): bool {
		return array() !== array_filter(
			$this->steps,
			static fn ( Step $step ): bool => $step->has_approvers() || $step->recheck_before_live
		);
	}

	/** The step after an unpublished status: the first for one that is no step, none after the last. */
	public function after( string $status ): ?Step {
		return $this->steps[ ( $this->position( $status ) ?? -1 ) + 1 ] ?? null;
	}
}
