<?php

namespace Copydesk\Screens\Lists;

use Copydesk\Guard\AdminNotices;
use Copydesk\Moves\PostState;
use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Status;
use WP_Post;

/**
 * Names an unpublished post's status beside its title.
 *
 * @internal
 */
final class StateLabel {
	public function __construct( private readonly PostState $post_state, private readonly Statuses $statuses ) {}

	public function add( mixed $states, mixed $post = null ): mixed {
		if (
			! is_array( $states )
			|| ! $post instanceof WP_Post
			|| null === $this->post_state->next( $post )
			|| 'auto-draft' === $post->post_status
		) {
			return $states;
		}
		// Another plugin's status is for that plugin to name.
		if ( ! isset( $this->statuses->all()[ $post->post_status ] ) && isset( $states[ $post->post_status ] ) ) {
			return $states;
		}
		unset( $states['draft'], $states['pending'] );
		return array( 'copydesk' => $this->html( $post->post_status ) ) + $states;
	}

	/** A status's label, after a dot in its colour. */
	public function html( string $slug ): string {
		return sprintf(
			'<bdi><span class="copydesk-dot" style="background-color:%s"></span>%s</bdi>',
			esc_attr( $this->statuses->all()[ $slug ]->color ?? Status::DEFAULT_COLOR ),
			AdminNotices::escape( $this->statuses->label( $slug ) )
		);
	}
}
