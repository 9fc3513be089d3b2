<?php

namespace Copydesk\Moves\Approvals;

use Copydesk\Workflow\Step;
use Copydesk\Workflow\Tally;

/**
 * A post's approvals, held against one text.
 *
 * @internal
 */
final class ApprovalSheet {
	/**
	 * @param list<Approval> $rows        Approvals and marks, oldest first.
	 * @param string         $fingerprint May be empty when no approval is open.
	 * @param list<int>      $authors     Everyone who is or has been an author.
	 */
	public function __construct(
		public readonly array $rows = array(),
		public readonly string $fingerprint = '',
		private readonly array $authors = array(),
	) {}

	/**
	 * A step's open approvals. Under `not_author`, one stops counting when its giver becomes an author.
	 *
	 * @return list<Approval>
	 */
	public function given( Step $step ): array {
		$barred = $step->not_author ? $this->authors : array();
		return array_values(
			array_filter(
				$this->at( $step ),
				static fn ( Approval $each ): bool =>
					$each->is_open_yes() && ! in_array( $each->user_id, $barred, true )
			)
		);
	}

	public function holds( Approval $approval ): bool {
		return $approval->holds_for( $this->fingerprint );
	}

	/** A user's open approval at a step, whether or not it holds. */
	public function given_by( int $user_id, Step $step ): ?Approval {
		return 0 === $user_id ? null : array_column( $this->given( $step ), null, 'user_id' )[ $user_id ] ?? null;
	}

	public function tally( Step $step ): Tally {
		$given  = $this->given( $step );
		$valid  = array_filter( $given, $this->holds( ... ) );
		$marks  = array_column(
			array_filter( $this->at( $step ), static fn ( Approval $each ): bool => '' === $each->ended ),
			'kind'
		);
		$record = array_filter( $this->at( $step ), static fn ( Approval $each ): bool => $each->is_record() );
		return new Tally(
			$step,
			array_column( $valid, 'user_id' ),
			array_column( array_diff_key( $given, $valid ), 'user_id' ),
			array() !== $record && ! in_array( Approval::SKIPPED, $marks, true ),
			in_array( Approval::UNMET, $marks, true )
		);
	}

	/**
	 * @return list<Approval> A step's approvals and marks, ended ones too.
	 */
	public function at( Step $step ): array {
		return array_values(
			array_filter( $this->rows, static fn ( Approval $each ): bool => $each->step === $step->status->slug )
		);
	}
}
