<?php

namespace Copydesk\Guard;

use Copydesk\Moves\MoveCheck;
use Copydesk\Moves\Saves\Save;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use WP_Post;

/**
 * Keeps a change of post type from being a way round a workflow.
 *
 * @internal
 */
final class TypeChange {
	public function __construct(
		private readonly MoveCheck $move_check,
		private readonly StatusRow $status_row,
		private readonly Workflows $workflows,
	) {}

	/**
	 * The row of a post that leaves for a type without a workflow, where our statuses mean nothing.
	 *
	 * @return array<string, mixed>|null Null unless it is leaving, or when it is going live on the way.
	 */
	public function leave( Save $save ): ?array {
		// The public can read an `inherit` post that has no parent.
		$is_going_live = ( Statuses::is_live( $save->status() ) || 'inherit' === $save->status() )
			&& ! Statuses::is_live( (string) $save->stored?->post_status );
		if ( $this->workflows->covers( $save->row['post_type'] ) || $is_going_live ) {
			return null;
		}
		return Statuses::is_custom( $save->status() ) ? $this->status_row->with_status( $save, 'draft' ) : $save->row;
	}

	/** A post that enters another workflow starts at its first step, unless it could have jumped to where it stands. */
	public function enter( Move $move, ?WP_Post $stored ): Move {
		if ( null === $stored || $stored->post_type === $move->post_type || $move->from !== $move->to ) {
			return $move;
		}
		$workflow = $this->workflows->for_type( $move->post_type );
		if (
			null === $workflow?->step( $move->to )
			|| $this->workflows->for_type( $stored->post_type )?->id === $workflow->id
			|| array() === $this->move_check->blockers( $move->with( from: '' ) )
		) {
			return $move;
		}
		return $move->with(
			to: $workflow->first()->status->slug,
			note: __( 'The post changed type, so it starts its new workflow.', 'copydesk' )
		);
	}

	/**
	 * A post that goes live while it changes type needs the consent of its old workflow too.
	 *
	 * @return list<Blocker>
	 */
	public function blockers( Move $move, ?WP_Post $stored ): array {
		return $stored && $stored->post_type !== $move->post_type && Statuses::is_live( $move->to )
			? $this->move_check->blockers( $move->with( post_type: $stored->post_type ) )
			: array();
	}
}
