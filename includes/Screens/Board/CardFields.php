<?php

namespace Copydesk\Screens\Board;

use Copydesk\Features\Assignment\Assignees;
use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Moves\Saves\PostLock;
use WP_Error;
use WP_Post;

/**
 * Sets a card's assignee and due date. WordPress's own route would save the whole post for them.
 *
 * @internal
 */
final class CardFields {
	public function __construct(
		private readonly Assignees $assignees,
		private readonly EditorialFields $editorial_fields,
		private readonly PostLock $post_lock,
		private readonly RowUpdate $row_update,
	) {}

	/**
	 * @return array<string, array<string, mixed>>
	 */
	public static function rest_args(): array {
		return array(
			'assignee'    => array(
				'type'    => 'integer',
				'minimum' => 0,
			),
			'due_date'    => array( 'type' => 'string' ),
			'make_author' => array( 'type' => 'boolean' ),
		);
	}

	/**
	 * @param array<string, mixed> $params Valid by rest_args(). A field that is not given is left alone.
	 */
	public function set( WP_Post $post, array $params ): ?WP_Error {
		$fields = array_intersect_key(
			$this->editorial_fields->all(),
			wp_array_slice_assoc( $params, array( 'assignee', 'due_date' ) )
		);
		foreach ( $fields as $key => $field ) {
			$problem = $field->problem( $params[ $key ] );
			if ( null !== $problem ) {
				return new WP_Error( 'copydesk_invalid_field', $problem, array( 'status' => 400 ) );
			}
		}

		$assignee = $params['assignee'] ?? null;
		$error    = null === $assignee ? null : $this->assignees->refusal( $post, $assignee );
		if ( $assignee && ! empty( $params['make_author'] ) ) {
			$error ??= $this->hand_over( $post, $assignee );
		}
		// The assignee goes last, as it may end this user's access.
		foreach ( $error ? array() : array_reverse( $fields ) as $key => $field ) {
			if ( $params[ $key ] ) {
				update_post_meta( $post->ID, $field->meta_key, $params[ $key ] );
			} else {
				delete_post_meta( $post->ID, $field->meta_key );
			}
		}
		return $error;
	}

	private function hand_over( WP_Post $post, int $user_id ): ?WP_Error {
		if ( ! ReadablePosts::can( $post->post_type, 'edit_others_posts' ) ) {
			$message = __( 'Sorry, you are not allowed to change this post’s author.', 'copydesk' );
			return new WP_Error( 'rest_cannot_edit_others', $message, array( 'status' => 403 ) );
		}
		if ( ! Assignees::can_write( $post, $user_id ) ) {
			$message = __( 'That person cannot write this kind of content, so they cannot be its author.', 'copydesk' );
			return new WP_Error( 'copydesk_invalid_field', $message, array( 'status' => 400 ) );
		}
		try {
			$stored = $this->post_lock->acquire( $post->ID );
			return $stored
				? $this->row_update->write( $stored, array( 'post_author' => $user_id ) )
				: MoveErrors::no_workflow();
		} finally {
			$this->post_lock->release( $post->ID );
		}
	}
}
