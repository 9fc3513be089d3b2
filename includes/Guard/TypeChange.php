<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Check;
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
	/**
	 * The row of a post that leaves for a type without a workflow, where our statuses mean nothing.
	 *
	 * @return array<string, mixed>|null Null unless it is leaving, or when it is going live on the way.
	 */
	public static function leave( Write $write ): ?array {
		// The public can read an `inherit` post that has no parent.
		$is_going_live = ( Statuses::is_live( $write->status() ) || 'inherit' === $write->status() ) && ! Statuses::is_live( (string) $write->stored?->post_status );
		if ( Workflows::covers( $write->data['post_type'] ) || $is_going_live ) {
			return null;
		}
		return Statuses::is_custom( $write->status() ) ? Row::with_status( $write, 'draft' ) : $write->data;
	}

	/** A post that enters another workflow starts at its first step, unless it could have jumped to where it stands. */
	public static function enter( Move $move, ?WP_Post $stored ): Move {
		if ( null === $stored || $stored->post_type === $move->post_type || $move->from !== $move->to ) {
			return $move;
		}
		$workflow = Workflows::for_type( $move->post_type );
		if ( null === $workflow?->step( $move->to ) || Workflows::for_type( $stored->post_type )?->id === $workflow->id || array() === Check::blockers( $move->with( from: '' ) ) ) {
			return $move;
		}
		return $move->with( to: $workflow->first()->status->slug, note: __( 'The post changed type, so it starts its new workflow.', 'copydesk' ) );
	}

	/**
	 * A post that goes live while it changes type needs the consent of its old workflow too.
	 *
	 * @return list<Blocker>
	 */
	public static function blockers( Move $move, ?WP_Post $stored ): array {
		return $stored && $stored->post_type !== $move->post_type && Statuses::is_live( $move->to ) ? Check::blockers( $move->with( post_type: $stored->post_type ) ) : array();
	}
}
