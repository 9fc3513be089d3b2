<?php

namespace Copydesk\Lists;

use Copydesk\Guard\Notices;
use Copydesk\Moves\Errors;
use Copydesk\Moves\Intent;
use Copydesk\Moves\Mover;
use Copydesk\Moves\State;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Support\Plain;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Reasons;
use Copydesk\Workflow\Workflow;
use WP_Error;

/**
 * Moves the ticked posts, each to its next step or all to one. It never publishes or unpublishes
 * unasked.
 *
 * @internal
 */
final class BulkAction {
	public const PREFIX = 'copydesk_to_';

	private const NEXT = 'copydesk_next';

	/**
	 * @param array<mixed> $actions
	 * @return array<mixed>
	 */
	public static function add( array $actions, Workflow $workflow ): array {
		// The Trash tab has this one.
		if ( isset( $actions['untrash'] ) ) {
			return $actions;
		}
		$moves = array( self::NEXT => esc_html__( 'Move to next step', 'copydesk' ) );
		foreach ( $workflow->steps as $step ) {
			/* translators: %s: A status. */
			$moves[ self::PREFIX . $step->status->slug ] = Notices::escape( sprintf( __( 'Move to %s', 'copydesk' ), $step->status->label ) );
		}
		return $actions + array( __( 'Workflow', 'copydesk' ) => $moves );
	}

	/** Core has checked the nonce. */
	public static function handle( mixed $sendback, mixed $action, mixed $post_ids ): mixed {
		if ( ! is_string( $action ) || ( self::NEXT !== $action && ! str_starts_with( $action, self::PREFIX ) ) ) {
			return $sendback;
		}
		// phpcs:ignore WordPress.Security -- Only compared with the posts' statuses.
		$seen   = wp_unslash( $_REQUEST['copydesk_from'] ?? array() );
		$report = new Report();
		foreach ( wp_parse_id_list( (array) $post_ids ) as $post_id ) {
			$from   = is_array( $seen ) && is_string( $seen[ $post_id ] ?? null ) ? $seen[ $post_id ] : null;
			$result = self::move( $post_id, $from, self::NEXT === $action ? null : substr( $action, strlen( self::PREFIX ) ) );
			if ( $result instanceof Move ) {
				$report->moved( $post_id, $result->to );
			} else {
				$report->refused( $post_id, is_string( $result ) ? $result : $result->get_error_message() );
			}
		}
		$report->send();
		return $sendback;
	}

	/**
	 * @param string|null $from The status that the list showed.
	 * @param string|null $to   Null for the next step.
	 * @return Move|WP_Error|string The move, or why it was not made.
	 */
	private static function move( int $post_id, ?string $from, ?string $to ): Move|WP_Error|string {
		$post = $post_id ? get_post( $post_id ) : null;
		if ( null === $post || ! Workflows::covers( $post->post_type ) ) {
			return Errors::no_workflow();
		}
		if ( ! current_user_can( 'edit_post', $post_id ) ) {
			return Reasons::cannot_edit()->message;
		}
		$intent = new Intent( 'list', $from ?? $post->post_status );
		$next   = State::next( $post );
		$editor = Plain::user_name( (int) wp_check_post_lock( $post_id ) );

		return match ( true ) {
			$intent->is_stale( $post, $post->post_type ) => Errors::conflict( $post->post_status ),
			/* translators: %s: A status, such as "Published". */
			null === $next => sprintf( __( 'A post that is at %s has left the workflow. Change its status with Quick Edit or in the editor.', 'copydesk' ), Statuses::label( $post->post_status ) ),
			null === $to && 'publish' === $next => __( 'This is the last step. To publish, use the post’s own Publish link or Bulk Edit.', 'copydesk' ),
			/* translators: %s: A user's name. */
			null !== $editor => sprintf( __( '%s is editing this post. Try again when they have finished.', 'copydesk' ), $editor ),
			default => Mover::move( $post_id, $to ?? $next, $intent ),
		};
	}
}
