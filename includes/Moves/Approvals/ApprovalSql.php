<?php

namespace Copydesk\Moves\Approvals;

/**
 * Conditions for lists of posts. `$alias` names the posts table, and must be a literal.
 *
 * @internal
 */
final class ApprovalSql {
	/** The posts that wait for this user to renew an approval. */
	public static function awaits( int $user_id, string $alias = 'p' ): string {
		global $wpdb;
		return "$alias.ID IN "
			. $wpdb->prepare(
				"( SELECT post_id FROM %i WHERE user_id = %d AND user_id > 0 AND standing = 'awaited' )",
				ApprovalTable::name(),
				$user_id
			);
	}

	/** The posts that have this user's valid approval at the step where they stand. */
	public static function has_approved( int $user_id, string $alias = 'p' ): string {
		global $wpdb;
		$mine = $wpdb->prepare(
			"SELECT 1 FROM %i yes WHERE yes.user_id = %d AND yes.standing = 'valid' AND yes.kind = %s",
			ApprovalTable::name(),
			$user_id,
			Approval::YES
		);
		return "EXISTS ( $mine AND yes.post_id = $alias.ID AND yes.step = $alias.post_status )";
	}
}
