<?php

namespace Copydesk\Moves;

use Copydesk\Support\HookDepth;
use Copydesk\Workflow\Move;
use WP_Post;

/**
 * Fires `copydesk_moved` once for each move, after the post, its meta and its terms are stored.
 * Its lists are by site and then by post ID, with 0 for a post about to be created.
 *
 * @internal
 */
final class Announcer {
	/** @var array<int, array<int, array<int, Move>>> Allowed, and about to be written. Lastly by the save's hook depth. */
	private static array $expected = array();

	/** @var array<int, array<int, list<array{Move, int}>>> Written, with meta and terms still to come, each with its hook depth. */
	private static array $written = array();

	/** Call it from a hook of the save that makes the move. */
	public static function expect( Move $move ): void {
		self::$expected[ get_current_blog_id() ][ $move->post_id ][ HookDepth::now() ] = $move;
		// Core skips `wp_after_insert_post` when a save fails half way, or its caller asks it to.
		add_action( 'shutdown', array( self::class, 'flush_all' ), 0 );
	}

	/**
	 * Deals with saves that ended without a status transition: core gives up before writing the row on
	 * a database error, and after writing it on a page template that the theme does not have.
	 *
	 * @param int $depth Saves at a lesser hook depth are still under way.
	 */
	public static function settle( int $post_id, int $depth = 0 ): void {
		$site = get_current_blog_id();
		foreach ( self::$expected[ $site ][ $post_id ] ?? array() as $its_depth => $move ) {
			if ( $its_depth >= $depth ) {
				self::remove_expected( $post_id, $its_depth );
				if ( $post_id && get_post_field( 'post_status', $post_id, 'raw' ) === $move->to ) {
					self::$written[ $site ][ $post_id ][] = array( $move->with( changes: array() ), PHP_INT_MAX );
				}
			}
		}
	}

	public static function on_written( mixed $status, mixed $earlier_status, mixed $post ): void {
		if ( ! $post instanceof WP_Post ) {
			return;
		}
		$site  = get_current_blog_id();
		$depth = HookDepth::now();
		$key   = 'new' === $earlier_status ? 0 : $post->ID;
		$move  = self::$expected[ $site ][ $key ][ $depth ] ?? null;
		if ( $move && $move->to === $status && ( $key || $move->post_type === $post->post_type ) ) {
			self::remove_expected( $key, $depth );
			self::$written[ $site ][ $post->ID ][] = array( $move->with( post_id: $post->ID, changes: array() ), $depth );
		}
		PostLock::release( $post->ID );
	}

	public static function on_stored( mixed $post_id ): void {
		$depths = array_column( self::$written[ get_current_blog_id() ][ (int) $post_id ] ?? array(), 1 );
		// A plugin may save the post again from within the save that moves it. Wait for the outer one.
		if ( array() !== $depths && HookDepth::now() <= min( $depths ) ) {
			self::flush( (int) $post_id );
		}
	}

	/**
	 * Takes a post's written moves off the list, so that they are not announced.
	 *
	 * @return list<Move>
	 */
	public static function withdraw( int $post_id ): array {
		$site  = get_current_blog_id();
		$moves = array_column( self::$written[ $site ][ $post_id ] ?? array(), 0 );
		unset( self::$written[ $site ][ $post_id ] );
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
		foreach ( array_keys( array_filter( self::$expected ) + array_filter( self::$written ) ) as $site ) {
			$switched = get_current_blog_id() !== $site && switch_to_blog( $site );
			foreach ( array_keys( ( self::$expected[ $site ] ?? array() ) + ( self::$written[ $site ] ?? array() ) ) as $post_id ) {
				self::settle( $post_id );
				self::flush( $post_id );
			}
			if ( $switched ) {
				restore_current_blog();
			}
		}
	}

	private static function remove_expected( int $post_id, int $depth ): void {
		$site = get_current_blog_id();
		unset( self::$expected[ $site ][ $post_id ][ $depth ] );
		if ( array() === self::$expected[ $site ][ $post_id ] ) {
			unset( self::$expected[ $site ][ $post_id ] );
		}
	}
}
