<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Intent;
use Copydesk\Moves\Mover;
use Copydesk\Moves\PostLock;
use Copydesk\Settings\Workflows;
use Copydesk\Support\RestRequest;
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
	 * @param mixed $prepared The columns to save, or another filter's error.
	 */
	public static function check( mixed $prepared, mixed $request = null ): mixed {
		$post_type = substr( (string) current_filter(), strlen( 'rest_pre_insert_' ) );
		if ( ! $prepared instanceof stdClass || ! $request instanceof WP_REST_Request || ! Workflows::covers( $post_type ) ) {
			return $prepared;
		}
		$post_id = (int) ( $prepared->ID ?? 0 );

		// An autosave never moves a post, and would take an error from here for post data.
		if ( RestRequest::is_autosave( $request ) ) {
			unset( $prepared->post_status );
			if ( null !== $request['status'] && 'auto-draft' === get_post_status( $post_id ) ) {
				$prepared->post_status = 'draft';
			}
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

		$intent = Intent::from_rest( (array) $args, Incoming::from_request( $request, $post_type, (array) $prepared ) );
		$status = $prepared->post_status ?? ( $post_id ? null : 'draft' );
		// Core drops a status that the post has already, but the second of two identical moves is a conflict.
		if ( null === $status && null !== $intent->from && $intent->from !== $request['status'] ) {
			$status = $request['status'];
		}

		if ( null === $status ) {
			// Locking this early makes core start from the row as it is, so it fires no stale transition.
			PostLock::acquire( $post_id );
			( new Intent( 'rest' ) )->attach( $post_id );
		} else {
			$move = Mover::clear( $post_id, $post_type, $status, $intent );
			if ( is_wp_error( $move ) ) {
				return $move;
			}
		}
		RestSave::follow( $request, $post_type, (array) $prepared, $post_id ? get_post( $post_id ) : null );
		return $prepared;
	}
}
