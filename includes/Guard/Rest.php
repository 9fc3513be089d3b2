<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Announcer;
use Copydesk\Moves\Intent;
use Copydesk\Moves\Mover;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use stdClass;
use WP_Error;
use WP_REST_Request;

/**
 * Guards core's REST routes for posts: create, update, batch and autosave.
 *
 * @internal
 */
final class Rest {
	/**
	 * @param mixed                                 $prepared The columns to save, or another filter's error.
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public static function check( mixed $prepared, WP_REST_Request $request ): mixed {
		$post_type = substr( (string) current_filter(), strlen( 'rest_pre_insert_' ) );
		if ( ! $prepared instanceof stdClass || ! Workflows::covers( $post_type ) ) {
			return $prepared;
		}
		$post_id = (int) ( $prepared->ID ?? 0 );

		// An autosave never moves a post, and would take an error from here for post data.
		if ( preg_match( '#/autosaves/?$#i', $request->get_route() ) ) {
			unset( $prepared->post_status );
			if ( null !== $request['status'] && 'auto-draft' === get_post_status( $post_id ) ) {
				$prepared->post_status = 'draft';
			}
			return $prepared;
		}

		$status = $prepared->post_status ?? ( $post_id ? null : 'draft' );
		if ( null === $status ) {
			return $prepared;
		}

		$args  = $request['copydesk'] ?? array();
		$valid = rest_validate_value_from_schema(
			$args,
			array(
				'type'       => 'object',
				'properties' => Intent::rest_args(),
			),
			'copydesk'
		);
		if ( is_wp_error( $valid ) ) {
			return new WP_Error( 'rest_invalid_param', $valid->get_error_message(), array( 'status' => 400 ) );
		}

		$move = Mover::clear( $post_id, $post_type, $status, Intent::from_rest( (array) $args, Incoming::from_request( $request, $post_type, (array) $prepared ) ) );
		if ( is_wp_error( $move ) ) {
			return $move;
		}
		self::tidy_up_after( $request, $post_id );
		return $prepared;
	}

	/**
	 * Core can fail before it writes the row, or after it while storing meta and terms.
	 *
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	private static function tidy_up_after( WP_REST_Request $request, int $post_id ): void {
		$tidy = static function ( mixed $response, mixed $handler, WP_REST_Request $finished ) use ( $request, $post_id, &$tidy ): mixed {
			if ( $finished === $request ) {
				remove_filter( 'rest_request_after_callbacks', $tidy );
				Mover::abandon( $post_id );
				if ( is_wp_error( $response ) ) {
					self::take_back( $post_id );
				}
			}
			return $response;
		};
		add_filter( 'rest_request_after_callbacks', $tidy, 10, 3 );
	}

	/** A failed save makes no move: the move was judged on values that were never stored. */
	private static function take_back( int $post_id ): void {
		global $wpdb;
		foreach ( array_reverse( Announcer::withdraw( $post_id ) ) as $move ) {
			$wpdb->query( $wpdb->prepare( "UPDATE $wpdb->posts SET post_status = %s WHERE ID = %d AND post_status = %s", $move->from, $post_id, $move->to ) );
			clean_post_cache( $post_id );
			$post = get_post( $post_id );
			if ( $post && ( Statuses::is_live( $move->to ) || Statuses::is_live( $move->from ) ) ) {
				wp_transition_post_status( $move->from, $move->to, $post );
			}
		}
	}
}
