<?php

namespace Copydesk\Screens\Lists;

use Copydesk\Guard\AdminNotices;
use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Access\Standing;
use Copydesk\Moves\Mover;
use Copydesk\Moves\PostState;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Platform\PlainText;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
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

	public function __construct(
		private readonly AdminNotices $admin_notices,
		private readonly MoveErrors $move_errors,
		private readonly Mover $mover,
		private readonly PostState $post_state,
		private readonly Standing $standing,
		private readonly Statuses $statuses,
		private readonly Workflows $workflows,
	) {}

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
			$moves[ self::PREFIX . $step->status->slug ] = AdminNotices::escape(
				/* translators: %s: A status. */
				sprintf( __( 'Move to %s', 'copydesk' ), $step->status->label )
			);
		}
		return $actions + array( __( 'Workflow', 'copydesk' ) => $moves );
	}

	/** Core has checked the nonce. */
	public function handle( mixed $sendback, mixed $action, mixed $post_ids ): mixed {
		if ( ! is_string( $action ) || ( self::NEXT !== $action && ! str_starts_with( $action, self::PREFIX ) ) ) {
			return $sendback;
		}
		// phpcs:ignore WordPress.Security -- Only compared with the posts' statuses.
		$seen   = wp_unslash( $_REQUEST['copydesk_from'] ?? array() );
		$report = new BulkReport( $this->admin_notices, $this->statuses );
		foreach ( wp_parse_id_list( (array) $post_ids ) as $post_id ) {
			$from   = is_array( $seen ) && is_string( $seen[ $post_id ] ?? null ) ? $seen[ $post_id ] : null;
			$result = $this->move(
				$post_id,
				$from,
				self::NEXT === $action ? null : substr( $action, strlen( self::PREFIX ) )
			);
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
	private function move( int $post_id, ?string $from, ?string $to ): Move|WP_Error|string {
		$post = $post_id ? get_post( $post_id ) : null;
		if ( null === $post || ! $this->workflows->covers( $post->post_type ) ) {
			return MoveErrors::no_workflow();
		}
		if ( ! current_user_can( 'edit_post', $post_id ) ) {
			return Reasons::cannot_edit()->message;
		}
		$intent = new Intent( 'list', $from ?? $post->post_status );
		$next   = $this->post_state->next( $post );
		$editor = PlainText::user_name( (int) wp_check_post_lock( $post_id ) );

		return match ( true ) {
			$this->standing->is_stale(
				$intent,
				$post,
				$post->post_type
			) => $this->move_errors->conflict( $post->post_status ),
			null === $next => sprintf(
				/* translators: %s: A status, such as "Published". */
				__( 'A post that is at %s has left the workflow. Change its status with Quick Edit or in the editor.', 'copydesk' ),
				$this->statuses->label( $post->post_status )
			),
			null === $to
				&& 'publish'
					=== $next => __( 'This is the last step. To publish, use the post’s own Publish link or Bulk Edit.', 'copydesk' ),
			null !== $editor => sprintf(
				/* translators: %s: A user's name. */
				__( '%s is editing this post. Try again when they have finished.', 'copydesk' ),
				$editor
			),
			default => $this->mover->move( $post_id, $to ?? $next, $intent ),
		};
	}
}
