<?php

namespace Copydesk\Moves\Access;

use Copydesk\Platform\PlainText;
use Copydesk\Workflow\Step;

/**
 * Names a step's approvers.
 *
 * @internal
 */
final class ApproverNames {
	private const SHOWN = 3;

	/**
	 * @param list<int> $except Users who have approved already.
	 */
	public static function names( Step $step, array $except = array() ): string {
		cache_users( $step->approver_users );
		$names = array_filter(
			array_map( PlainText::user_name( ... ), array_diff( $step->approver_users, $except ) ),
			'is_string'
		);
		foreach ( array_intersect( array_keys( wp_roles()->get_names() ), $step->approver_roles ) as $role ) {
			/* translators: %s: A role, as in "Waiting for any Editor". */
			$names[] = sprintf( __( 'any %s', 'copydesk' ), PlainText::role( (string) $role ) );
		}

		$others = count( $names ) - self::SHOWN;
		if ( $others > 1 ) {
			array_splice(
				$names,
				self::SHOWN,
				$others,
				/* translators: %s: A number of approvers. */
				sprintf( _n( '%s other', '%s others', $others, 'copydesk' ), number_format_i18n( $others ) )
			);
		}
		$last = array_pop( $names ) ?? __( 'an approver whom an administrator has yet to name', 'copydesk' );
		return array() === $names
			? $last
			/* translators: 1: One or more names. 2: The last name. */
			: sprintf( __( '%1$s or %2$s', 'copydesk' ), implode( wp_get_list_item_separator(), $names ), $last );
	}
}
