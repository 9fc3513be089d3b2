<?php

namespace Copydesk\Moves\Approvals;

/**
 * One change to a post's text or date, proposed or made, and what it does to an approval.
 *
 * @internal
 */
final class Edit {
	private const FLOATING = '0000-00-00 00:00:00';

	/**
	 * @param string $before      A fingerprint.
	 * @param string $after       A fingerprint.
	 * @param string $date_before The post's `post_date_gmt`.
	 */
	public function __construct(
		public readonly string $before,
		public readonly string $after,
		private readonly string $date_before,
		private readonly string $date_after,
	) {}

	/**
	 * @param bool $is_kept Whether the editing user is one whose edits keep this approval.
	 */
	public function apply( Approval $approval, bool $is_kept ): Approval {
		// A post without a date of its own goes live at once.
		$date    = self::FLOATING === $this->date_after ? gmdate( 'Y-m-d H:i:s' ) : $this->date_after;
		$embargo = $approval->embargo_gmt ?? ( $is_kept ? null : $this->date_before );
		return $approval->with(
			covers: $is_kept && $approval->holds_for( $this->before ) ? $this->after : $approval->covers,
			embargo_gmt: null !== $embargo && $date < $embargo ? $embargo : null
		);
	}
}
