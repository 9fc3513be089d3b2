<?php

namespace Copydesk\Moves\Access;

use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Reasons;
use WP_Error;

/**
 * Refusals as WP_Error objects. Their messages are plain text.
 *
 * @internal
 */
final class MoveErrors {
	public function __construct( private readonly Statuses $statuses ) {}

	/**
	 * @param list<Blocker> $blockers
	 */
	public static function blocked( array $blockers ): WP_Error {
		return new WP_Error(
			'copydesk_blocked',
			implode( ' ', array_column( $blockers, 'message' ) ),
			array(
				'status'   => 403,
				'blockers' => array_map(
					static fn ( Blocker $blocker ): array => $blocker->jsonSerialize(),
					$blockers
				),
			)
		);
	}

	public function conflict( string $status_now ): WP_Error {
		return new WP_Error(
			'copydesk_conflict',
			Reasons::conflict( $this->statuses->label( $status_now ) )->message,
			array(
				'status'     => 409,
				'status_now' => $status_now,
			)
		);
	}

	public static function no_workflow(): WP_Error {
		return new WP_Error(
			'copydesk_no_workflow',
			__( 'There is no such post in a workflow.', 'copydesk' ),
			array( 'status' => 404 )
		);
	}
}
