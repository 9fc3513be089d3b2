<?php

namespace Copydesk\Moves;

use Copydesk\Workflow\Move;
use WP_Post;

/**
 * Fires `copydesk_moved` once for each move, after the post, its meta and its terms are stored.
 *
 * @internal
 */
final class Announcer {
	/** @var array<int, Move> Allowed, and about to be written. By post ID, with 0 for a new post. */
	private static array $expected = array();

	/** @var array<int, list<Move>> Written, with meta and terms still to come. By post ID. */
	private static array $written = array();

	public static function expect( Move $move ): void {
		self::$expected[ $move->post_id ] = $move;
		// Core skips `wp_after_insert_post` when a save fails half way, or its caller asks it to.
		add_action( 'shutdown', array( self::class, 'flush_all' ), 0 );
	}

	public static function on_written( mixed $status, mixed $earlier_status, mixed $post ): void {
		if ( ! $post instanceof WP_Post ) {
			return;
		}
		$key  = 'new' === $earlier_status ? 0 : $post->ID;
		$move = self::$expected[ $key ] ?? null;
		if ( $move && $move->to === $status ) {
			unset( self::$expected[ $key ] );
			self::$written[ $post->ID ][] = $move->with( post_id: $post->ID, changes: array() );
		}
		PostLock::release( $post->ID );
	}

	public static function on_stored( mixed $post_id, mixed $post, mixed $update, mixed $before ): void {
		$first = self::$written[ (int) $post_id ][0] ?? null;
		// A plugin may save the post again from within the save that moves it. Wait for the outer one.
		if ( $first && ( $before->post_status ?? '' ) !== $first->to ) {
			self::flush( (int) $post_id );
		}
	}

	/**
	 * Takes a post's written moves off the list, so that they are not announced.
	 *
	 * @return list<Move>
	 */
	public static function withdraw( int $post_id ): array {
		$moves = self::$written[ $post_id ] ?? array();
		unset( self::$written[ $post_id ] );
		return $moves;
	}

	public static function flush( int $post_id ): void {
		foreach ( self::withdraw( $post_id ) as $move ) {
			/**
			 * Fires once for each move, after the post, its meta and its terms are stored.
			 *
			 * @param Move $move The move that was made.
			 */
			do_action( 'copydesk_moved', $move );
		}
	}

	public static function flush_all(): void {
		self::$expected = array();
		foreach ( array_keys( self::$written ) as $post_id ) {
			self::flush( $post_id );
		}
	}
}
