<?php

namespace Copydesk\Screens\Editor;

use Copydesk\Moves\Access\StepLock;
use Copydesk\Workflow\Step;
use Copydesk\Workflow\Workflow;
use WP_Post;

/**
 * Tells the editor, and the person in it, what a step's rules mean for saving.
 *
 * @internal
 */
final class EditorHints {
	public function __construct( private readonly StepLock $step_lock ) {}

	/**
	 * @param array<string, mixed> $state
	 * @return array<string, mixed>
	 */
	public function add_to_state( array $state, WP_Post $post, Workflow $workflow ): array {
		$holding         = $state['can_edit'] ? null : $this->step_lock->holding( $post, get_current_user_id() );
		$state['locked'] = $holding ? StepLock::explain( $holding ) : null;

		// Meta boxes are saved by a second request: too late for a requirement or an approval, and
		// refused by a locked step.
		$requirements        = array_column( $workflow->step( $state['status'] )->requirements ?? array(), 'type' );
		$is_strict           = static fn ( Step $step ): bool => $step->has_approvers() || $step->recheck_before_live;
		$state['save_first'] = ! empty( $state['save_first'] )
			|| in_array( 'meta', $requirements, true )
			|| array() !== array_filter( $workflow->steps, $is_strict );
		return $state;
	}

	/** Says who has the post, where core would say only that it cannot be edited. */
	public function explain_lock(): void {
		// phpcs:ignore WordPress.Security.NonceVerification -- Changes nothing.
		$post_id = absint( $_GET['post'] ?? 0 );
		$post    = $post_id ? get_post( $post_id ) : null;
		$holding = $post ? $this->step_lock->holding( $post, get_current_user_id() ) : null;
		if ( $holding && $this->step_lock->could_edit( get_current_user_id(), $post_id ) ) {
			wp_die(
				esc_html( StepLock::explain( $holding ) ),
				'',
				array(
					'response'  => 403,
					'link_url'  => esc_url( admin_url( "edit.php?post_type=$post->post_type" ) ),
					'link_text' => esc_html__( 'Back to the list', 'copydesk' ),
				)
			);
		}
	}
}
