<?php

namespace Copydesk\Features\Changes;

use stdClass;

/**
 * The record of a working copy.
 *
 * @phpstan-type Job array{
 *     user_id: int,
 *     route: string,
 *     from: string,
 *     note: string,
 *     skip: bool,
 *     fingerprint: string,
 *     status: string,
 *     content?: string,
 * }
 *
 * @internal
 */
final class Change {
	public const OPEN      = 'open';
	public const DISCARDED = 'discarded';

	/** The live post is being written, or that was interrupted. */
	public const APPLYING = 'applying';

	/** The live post is written, and the copy is yet to be deleted. */
	public const APPLIED = 'applied';

	/** Only this record is left. */
	public const DONE = 'done';

	public const UNTOUCHED = 0;

	/** It has had only edits that were made on the live post. */
	public const FED = 1;

	/** Someone has saved the copy itself. */
	public const EDITED = 2;

	/** A copy's GUID starts with this, which tells it from other posts without a query. */
	public const GUID = 'urn:copydesk:change:';

	/**
	 * @param string|null $due_gmt Set while it is scheduled.
	 * @param string      $held    Why it is no longer scheduled.
	 * @param Job|null    $job     The move that is waiting, or under way, and the copy as it was then.
	 */
	private function __construct(
		public readonly int $id,
		public readonly int $post_id,
		public readonly int $live_id,
		public readonly int $user_id,
		public readonly string $state,
		public readonly int $touched,
		public readonly ?string $due_gmt,
		public readonly string $held,
		public readonly ?array $job,
	) {}

	public static function from_row( stdClass $row ): self {
		$job = json_decode( (string) $row->job, true );
		return new self(
			(int) $row->id,
			(int) $row->post_id,
			(int) $row->live_id,
			(int) $row->user_id,
			$row->state,
			(int) $row->touched,
			$row->due_gmt,
			(string) $row->held,
			$job
		);
	}

	public function is_open(): bool {
		return in_array( $this->state, array( self::OPEN, self::APPLYING ), true );
	}

	public function is_applied(): bool {
		return in_array( $this->state, array( self::APPLIED, self::DONE ), true );
	}
}
