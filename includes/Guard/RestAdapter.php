<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Mover;
use Copydesk\Moves\Saves\Announcer;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Saves\PostLock;
use Copydesk\Moves\Saves\Save;
use Copydesk\Moves\Saves\SaveStack;
use Copydesk\Platform\Primary;
use Copydesk\Platform\RestRequest;
use Copydesk\Settings\Workflows;
use stdClass;
use WP_Error;
use WP_REST_Request;

/**
 * Guards core's REST routes for posts: create, update, batch and autosave.
 *
 * @internal
 */
final class RestAdapter {
	public function __construct(
		private readonly Announcer $announcer,
		private readonly Mover $mover,
		private readonly PostLock $post_lock,
		private readonly SaveStack $save_stack,
		private readonly Workflows $workflows,
	) {}

	/**
	 * @param mixed $prepared The columns to save, or another filter's error.
	 */
	public function check( mixed $prepared, mixed $request = null ): mixed {
		$post_type = substr( (string) current_filter(), strlen( 'rest_pre_insert_' ) );
		if (
			! $prepared instanceof stdClass
			|| ! $request instanceof WP_REST_Request
			|| ! $this->workflows->covers( $post_type )
		) {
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

		$intent = Intent::from_rest(
			(array) $args,
			IncomingValues::from_request( $request, $post_type, (array) $prepared )
		);
		$status = $prepared->post_status ?? ( $post_id ? null : 'draft' );
		// Core drops a status that the post has already, but the second of two identical moves is a conflict.
		if ( null === $status && null !== $intent->from && $intent->from !== $request['status'] ) {
			$status = $request['status'];
		}

		// Locking this early makes core start from the row as it is, so it fires no stale transition.
		$stored = $post_id ? $this->post_lock->acquire( $post_id ) : null;
		$error  = apply_filters( 'copydesk_internal_rest_save', null, $intent, $stored, $request, $prepared );
		if ( $error instanceof WP_Error ) {
			$this->mover->abandon( $post_id );
			return $error;
		}

		if ( null === $status ) {
			$this->save_stack->claim( $post_id, new Intent( 'rest', changes: $intent->changes, seen: $intent->seen ) );
		} elseif ( $stored && ! $this->post_lock->is_held( $post_id ) ) {
			// The pipeline saves the words and refuses the move.
			$this->save_stack->claim( $post_id, $intent );
		} else {
			$move = $this->mover->clear( $post_id, $post_type, $status, $intent );
			if ( is_wp_error( $move ) ) {
				return $move;
			}
		}
		$save = $this->save_stack->claimed( $post_id );
		( new RestSave( $this->announcer, $this->mover, $request, $save, (array) $prepared, $stored ) )->follow();
		return $prepared;
	}

	/** Core runs the stored text through the user's own KSES rules, which would strip what a colleague may write. */
	public static function keep_unsent_text( Save $save ): void {
		if ( null === $save->stored || 'rest' !== $save->intent->route || $save->intent->is_unclaimed ) {
			return;
		}
		foreach ( array( 'post_title', 'post_content', 'post_excerpt' ) as $column ) {
			$is_untouched = ( $save->row[ $column ] ?? null ) === ( $save->postarr[ $column ] ?? null );
			if ( $is_untouched && ! isset( $save->intent->changes[ $column ] ) ) {
				$save->row[ $column ] = wp_slash( $save->stored->$column );
			}
		}
	}

	public static function read_fresh( mixed $result, mixed $server = null, mixed $request = null ): mixed {
		$is_for_editing = $request instanceof WP_REST_Request && (
			'GET' !== $request->get_method()
			|| 'edit' === ( $request->get_query_params()['context'] ?? null )
			|| str_starts_with( $request->get_route(), '/copydesk/' )
		);
		if ( $is_for_editing && is_user_logged_in() ) {
			Primary::read();
		}
		return $result;
	}
}
