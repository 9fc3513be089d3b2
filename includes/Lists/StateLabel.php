<?php

namespace Copydesk\Lists;

use Copydesk\Guard\Notices;
use Copydesk\Moves\State;
use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Status;
use WP_Post;

/**
 * Names an unpublished post's status beside its title.
 *
 * @internal
 */
final class StateLabel {
	public static function add( mixed $states, mixed $post = null ): mixed {
		if ( ! is_array( $states ) || ! $post instanceof WP_Post || null === State::next( $post ) || 'auto-draft' === $post->post_status ) {
			return $states;
		}
		// Another plugin's status is for that plugin to name.
		if ( ! isset( Statuses::all()[ $post->post_status ] ) && isset( $states[ $post->post_status ] ) ) {
			return $states;
		}
		unset( $states['draft'], $states['pending'] );
		return array( 'copydesk' => self::html( $post->post_status ) ) + $states;
	}

	/** A status's label, after a dot in its colour. */
	public static function html( string $slug ): string {
		return sprintf(
			'<bdi><span class="copydesk-dot" style="background-color:%s"></span>%s</bdi>',
			esc_attr( Statuses::all()[ $slug ]->color ?? Status::DEFAULT_COLOR ),
			Notices::escape( Statuses::label( $slug ) )
		);
	}
}
