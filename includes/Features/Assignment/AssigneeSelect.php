<?php

namespace Copydesk\Features\Assignment;

use Copydesk\Guard\AdminNotices;
use Copydesk\Platform\PlainText;
use WP_Post;

/**
 * The classic editor's assignee field.
 *
 * @internal
 */
final class AssigneeSelect {
	public function __construct( private readonly Assignees $assignees, private readonly AdminNotices $notices ) {}

	public function html( WP_Post $post, string $id, string $name, int $value ): string {
		$options = sprintf( '<option value="0">%s</option>', esc_html__( '— None —', 'copydesk' ) );
		$ids     = array_column( $this->assignees->search( $post, '', -1 ), 'ID' );
		foreach ( array_unique( array_filter( array( ...$ids, $value ) ) ) as $user_id ) {
			$label = PlainText::user_name( $user_id ) ?? __( 'A deleted user', 'copydesk' );
			if ( null !== $this->assignees->warning( $post, $user_id ) ) {
				/* translators: %s: A person's name. */
				$label = sprintf( __( '%s (will not be able to open it)', 'copydesk' ), $label );
			}
			$selected = selected( $user_id, $value, false );
			$options .= sprintf(
				'<option value="%d"%s>%s</option>',
				$user_id,
				$selected,
				AdminNotices::escape( $label )
			);
		}
		$html = sprintf( '<select id="%s" name="%s">%s</select>', esc_attr( $id ), esc_attr( $name ), $options );
		return ! self::may_set_author( $post ) ? $html : $html . sprintf(
			'<label><input type="checkbox" name="copydesk[make_author]" value="1" /> %s</label>',
			esc_html__( 'Make the assignee its author', 'copydesk' )
		);
	}

	/** Runs before the form is saved, and only changes what it says: core and the fields' box check the nonce. */
	public function on_submit(): void {
		// phpcs:disable WordPress.Security -- See above.
		$post     = empty( $_POST['post_ID'] ) ? null : get_post( (int) $_POST['post_ID'] );
		$assignee = $_POST['copydesk']['fields']['assignee'] ?? null;
		if ( null === $post || ! is_numeric( $assignee ) ) {
			return;
		}
		$assignee   = (int) $assignee;
		$is_changed = (int) ( $_POST['copydesk']['loaded']['assignee'] ?? 0 ) !== $assignee;
		$refusal    = $is_changed ? $this->assignees->refusal( $post, $assignee ) : null;
		if ( $refusal ) {
			unset( $_POST['copydesk']['loaded']['assignee'] );
			$this->notices->add( 'warning', $refusal->get_error_message() );
		} elseif ( ! empty( $_POST['copydesk']['make_author'] ) && self::may_set_author( $post ) ) {
			if ( Assignees::can_write( $post, $assignee ) ) {
				$_POST['post_author_override'] = $assignee;
			} else {
				$this->notices->add(
					'warning',
					__( 'The author was not changed: choose an assignee who can write this kind of content.', 'copydesk' )
				);
			}
		}
		// phpcs:enable
	}

	private static function may_set_author( WP_Post $post ): bool {
		return post_type_supports( $post->post_type, 'author' )
			&& current_user_can( get_post_type_object( $post->post_type )->cap->edit_others_posts ?? 'do_not_allow' );
	}
}
