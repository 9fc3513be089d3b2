<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Announcer;
use Copydesk\Moves\Check;
use Copydesk\Moves\Intent;
use Copydesk\Moves\PostLock;
use Copydesk\Moves\RecentMoves;
use Copydesk\Moves\Standing;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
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
	 * @param array<string, mixed> $data    The row to write, slashed.
	 * @param array<string, mixed> $postarr The caller's array, sanitized and with defaults.
	 * @param mixed                $raw     The caller's array as given.
	 * @return array<string, mixed>
	 */
	public static function filter( array $data, array $postarr, mixed $raw = array() ): array {
		$post_id = (int) ( $postarr['ID'] ?? 0 );
		$seen    = $post_id ? get_post( $post_id ) : null;
		// A post that is leaving for a type without a workflow still answers to its old one.
		$type = Workflows::covers( $data['post_type'] ) ? $data['post_type'] : (string) $seen?->post_type;
		if ( ! Workflows::covers( $type ) ) {
			return $data;
		}

		$intent = Intent::take( $post_id );
		if ( 'auto-draft' === $data['post_status'] && Standing::is_new( $seen ) ) {
			return $data;
		}
		if ( null === $intent && null === $seen && ! empty( wp_parse_args( $raw )['post_status'] ) ) {
			return $data;
		}
		$intent ??= Intent::of_code();

		$stored = $seen ? PostLock::acquire( $post_id ) : null;
		if ( $seen && $stored ) {
			$data = Overlap::merge( $data, $seen, $stored );
		}

		$move = $intent->move( $stored, $type, $data['post_status'] );
		$move = $move->with( changes: $move->changes + Incoming::from_post_array( $data, $postarr ) );
		if ( $move->from === $move->to ) {
			return self::with_status( $data, $postarr, $move->to );
		}

		$blockers = self::blockers( $move, $intent, $seen, $stored );
		if ( array() !== $blockers ) {
			/**
			 * Fires when a save goes ahead without the move that it asked for.
			 *
			 * @param Move      $move     The refused move.
			 * @param Blocker[] $blockers Why it was refused.
			 */
			do_action( 'copydesk_move_refused', $move, $blockers );
			return self::with_status( $data, $postarr, $move->from );
		}

		Announcer::expect( $move->with( undo: RecentMoves::is_undone_by( $move ) && ( $move->undo || self::goes_back( $move ) ) ) );
		return self::with_status( $data, $postarr, $move->to );
	}

	/**
	 * @return list<Blocker>
	 */
	private static function blockers( Move $move, Intent $intent, ?WP_Post $seen, ?WP_Post $stored ): array {
		if ( $seen?->post_status !== $stored?->post_status && 'trash' !== $move->to ) {
			return array( Reasons::conflict( Statuses::label( $move->from ) ) );
		}
		$allowed = $intent->allowed;
		// WordPress picks between `publish` and `future` after the route has asked.
		if ( $allowed && $allowed->post_type === $move->post_type && ( $allowed->to === $move->to || ( Statuses::is_live( $allowed->to ) && Statuses::is_live( $move->to ) ) ) ) {
			return array();
		}
		return Check::blockers( $move );
	}

	private static function goes_back( Move $move ): bool {
		$workflow = Workflows::for_type( $move->post_type );
		return $workflow?->position( $move->to ) < ( $workflow?->position( $move->from ) ?? PHP_INT_MAX );
	}

	/**
	 * Sets the status, and takes back what core has already worked out for the one that was asked for.
	 *
	 * @param array<string, mixed> $data
	 * @param array<string, mixed> $postarr
	 * @return array<string, mixed>
	 */
	private static function with_status( array $data, array $postarr, string $status ): array {
		if ( $status !== $data['post_status'] && Statuses::is_live( $data['post_status'] ) && ! Statuses::is_live( $status ) ) {
			$data['post_password'] = $postarr['post_password'] ?? '';
			if ( empty( $postarr['post_name'] ) ) {
				$data['post_name'] = '';
			}
			if ( empty( $postarr['post_date_gmt'] ) || '0000-00-00 00:00:00' === $postarr['post_date_gmt'] ) {
				$data['post_date_gmt'] = '0000-00-00 00:00:00';
			}
		}
		$data['post_status'] = $status;
		return $data;
	}
}
