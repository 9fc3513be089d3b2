<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Announcer;
use Copydesk\Moves\Intent;
use Copydesk\Moves\PostLock;
use Copydesk\Moves\RecentMoves;
use Copydesk\Moves\Standing;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Support\HookDepth;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Reasons;
use WP_Post;

/**
 * Guards wp_insert_post(), which nearly every route ends in. It cannot return an error from here,
 * so a refused move keeps the status and saves the rest.
 *
 * @internal
 */
final class PostWrite {
	/**
	 * @param mixed $data    The row to write, slashed.
	 * @param mixed $postarr The caller's array, sanitized and with defaults.
	 * @param mixed $raw     The caller's array as given.
	 */
	public static function filter( mixed $data, mixed $postarr = array(), mixed $raw = array() ): mixed {
		if ( ! is_array( $data ) || ! is_array( $postarr ) || ! is_string( $data['post_type'] ?? null ) || ! is_string( $data['post_status'] ?? null ) ) {
			return $data;
		}
		$post_id = (int) ( $postarr['ID'] ?? 0 );
		$seen    = $post_id ? get_post( $post_id ) : null;
		// A post that is leaving for a type without a workflow still answers to its old one.
		$type = Workflows::covers( $data['post_type'] ) ? $data['post_type'] : (string) $seen?->post_type;
		if ( ! Workflows::covers( $type ) ) {
			return $data;
		}

		$given  = wp_parse_args( $raw );
		$stored = $seen ? PostLock::acquire( $post_id ) : null;
		if ( $seen && $stored ) {
			$data = Overlap::merge( $data, $seen, $stored, $given );
		}
		// Nothing that a failed save left behind may touch this one.
		Announcer::settle( $post_id, HookDepth::now() );
		Postponed::forget( $post_id );

		$write  = new Write( $data, $postarr, $given, $stored, $type );
		$intent = Intent::take( $post_id ) ?? Forms::intent( $write ) ?? XmlRpc::intent( $write ) ?? Trash::intent( $write ) ?? Customizer::intent( $write ) ?? Email::intent() ?? Code::intent( $write );
		// An unsaved post is not in the workflow yet, and throwing it away is no move.
		if ( null === $intent || ( Standing::is_new( $stored ) && in_array( $write->status(), array( 'auto-draft', 'trash' ), true ) ) ) {
			return $data;
		}
		return TypeChange::leave( $write ) ?? self::guard( $write, $intent, $seen );
	}

	/** A post that is turned into an attachment takes another filter, and fires no transition to end its lock. */
	public static function filter_attachment( mixed $data, mixed $postarr = array(), mixed $raw = array() ): mixed {
		$row = self::filter( $data, $postarr, $raw );
		PostLock::release( is_array( $postarr ) ? (int) ( $postarr['ID'] ?? 0 ) : 0 );
		return $row;
	}

	/**
	 * @param WP_Post|null $seen The post as this request first read it.
	 * @return array<string, mixed>
	 */
	private static function guard( Write $write, Intent $intent, ?WP_Post $seen ): array {
		$stored   = $write->stored;
		$move     = TypeChange::enter( $intent->move( $stored, $write->post_type, $intent->to ?? $write->status() ), $stored );
		$is_stale = $intent->is_stale( $stored, $write->post_type );
		if ( $move->from === $move->to && ! $is_stale ) {
			return Row::with_status( $write, $move->to );
		}

		$move = $move->with( changes: $move->changes + Incoming::from_post_array( $write->data, $write->postarr ) );
		if ( $is_stale || ( $seen?->post_status !== $stored?->post_status && 'trash' !== $move->to ) ) {
			$blockers = array( Reasons::conflict( Statuses::label( $move->from ) ) );
		} elseif ( Postponed::take_over( $write, $move, $intent ) ) {
			return Row::with_status( $write, $move->from );
		} else {
			$blockers = self::blockers( $move, $intent, $stored );
		}

		if ( array() !== $blockers ) {
			// The type stays too, or asking twice would get round the old type's workflow.
			$row = array_replace( Row::with_status( $write, $move->from ), array( 'post_type' => $stored->post_type ?? $write->post_type ) );
			Refusal::report( $move, $blockers );
			return $row;
		}

		Trash::remember_status( $move );
		Announcer::expect( $move->with( undo: RecentMoves::is_undone_by( $move ) && ( $move->undo || self::goes_back( $move ) ) ) );
		return Row::with_status( $write, $move->to );
	}

	/**
	 * @return list<Blocker>
	 */
	private static function blockers( Move $move, Intent $intent, ?WP_Post $stored ): array {
		$allowed = $intent->allowed;
		if ( $allowed && array( $allowed->post_type, $allowed->from, $allowed->user_id ) === array( $move->post_type, $move->from, $move->user_id ) ) {
			// WordPress picks between `publish` and `future` after the route has asked.
			if ( $allowed->to === $move->to || ( Statuses::is_live( $allowed->to ) && Statuses::is_live( $move->to ) ) ) {
				return array();
			}
		}
		$blockers = TypeChange::blockers( $move, $stored );
		return array() === $blockers ? $intent->blockers( $move ) : $blockers;
	}

	private static function goes_back( Move $move ): bool {
		$workflow = Workflows::for_type( $move->post_type );
		$to       = $workflow?->position( $move->to );
		return null !== $to && $to < ( $workflow->position( $move->from ) ?? PHP_INT_MAX );
	}
}
