<?php

namespace Copydesk\Features\Changes\Merge;

/**
 * Settles conflicts by the picks that it was given, and lists those that it has none for.
 *
 * @internal
 */
final class Arbiter {
	/** @var list<MergeConflict> */
	private array $unsettled = array();

	/**
	 * @param array<string, Pick> $picks   By the conflict's ID.
	 * @param Pick|null           $default For every other conflict.
	 */
	public function __construct( private readonly array $picks = array(), private readonly ?Pick $default = null ) {}

	/** An unsettled conflict goes the change's way, so that there is a whole text to show. */
	public function settle( MergeConflict $conflict ): Pick {
		$pick = $this->picks[ $conflict->id ] ?? $this->default;
		if ( null === $pick ) {
			$this->unsettled[] = $conflict;
		}
		return $pick ?? Pick::Change;
	}

	/**
	 * @return list<MergeConflict>
	 */
	public function unsettled(): array {
		return $this->unsettled;
	}
}
