<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Intent;
use Copydesk\Moves\Mover;
use Copydesk\Moves\Standing;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Support\HookDepth;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;

/**
 * Meta boxes and XML-RPC store their fields after the row. Where a rule could depend on such a field,
 * the post is saved with its status kept, and the move is judged and made once all is stored.
 *
 * @internal
 */
final class Postponed {
	/** @var array<int, array{Move, int}> By post ID, each with its save's hook depth. */
	private static array $moves = array();

	/** Whether the move will be made later instead of now. */
	public static function take_over( Write $write, Move $move, Intent $intent ): bool {
		$workflow = Workflows::for_type( $move->post_type );
		if ( null === $write->stored || null === $workflow || ! in_array( $move->route, array( 'classic', 'xmlrpc' ), true ) || $intent->allowed ) {
			return false;
		}
		if ( in_array( 'trash', array( $move->from, $write->status() ), true ) || Statuses::is_live( Standing::origin( $move->post_id, $move->from ) ) ) {
			return false;
		}
		// Core has not prepared the row for going live if one of our buttons asked for that.
		$is_unprepared = null !== $intent->to && null === $workflow->step( $intent->to );
		$reads_fields  = array() !== array_filter( array_column( $workflow->steps, 'requirements' ) ) || has_filter( 'copydesk_move_blockers' );
		if ( ! $is_unprepared && ! $reads_fields ) {
			return false;
		}

		// The earlier author still counts, so that handing the post on is no way to approve one's own.
		self::$moves[ $move->post_id ] = array( $move->with( changes: array( 'post_author' => (int) $write->stored->post_author ) ), HookDepth::now() );
		add_action( 'wp_after_insert_post', array( self::class, 'on_stored' ), PHP_INT_MAX );
		return true;
	}

	/** Drops the move of an earlier save that failed. A save from within that save leaves it be. */
	public static function forget( int $post_id ): void {
		if ( HookDepth::now() <= ( self::$moves[ $post_id ][1] ?? -1 ) ) {
			unset( self::$moves[ $post_id ] );
		}
	}

	public static function on_stored( mixed $post_id ): void {
		list( $move, $depth ) = self::$moves[ (int) $post_id ] ?? array( null, 0 );
		if ( 'classic' === $move?->route && HookDepth::now() === $depth ) {
			self::make( $move );
		}
	}

	/** Makes, or else drops, the moves that were waiting for the end of an XML-RPC call. */
	public static function finish( bool $succeeded ): void {
		$waiting     = self::$moves;
		self::$moves = array();
		foreach ( $succeeded ? $waiting : array() as list( $move ) ) {
			self::make( $move );
		}
	}

	private static function make( Move $move ): void {
		unset( self::$moves[ $move->post_id ] );
		$result = Mover::move( $move->post_id, $move->to, new Intent( $move->route, $move->from, $move->note, $move->skip, changes: $move->changes ) );
		if ( is_wp_error( $result ) ) {
			$reasons = $result->get_error_data()['blockers'] ?? array(
				array(
					'code'    => (string) $result->get_error_code(),
					'message' => $result->get_error_message(),
				),
			);
			Refusal::report( $move, array_values( array_map( static fn ( array $reason ): Blocker => new Blocker( $reason['code'], $reason['message'], $reason ), $reasons ) ) );
		}
	}
}
