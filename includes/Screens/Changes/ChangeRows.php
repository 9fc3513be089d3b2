<?php

namespace Copydesk\Screens\Changes;

use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\Copies\CopyVisibility;
use Copydesk\Guard\AdminNotices;
use Copydesk\Platform\PlainText;
use Copydesk\Settings\Workflows;
use WP_Post;
use WP_Screen;

/**
 * Changes in a list of posts: on their live post's row and under their step's tab, but not in "All".
 *
 * @internal
 */
final class ChangeRows {
	public function __construct(
		private readonly Changes $changes,
		private readonly CopyVisibility $copy_visibility,
		private readonly ProposeLink $propose_link,
		private readonly Workflows $workflows,
	) {}

	public function load( WP_Screen $screen ): void {
		if ( $this->workflows->covers( $screen->post_type ) ) {
			add_action( 'admin_footer', array( ProposeLink::class, 'print_form' ) );
			add_filter(
				"views_$screen->id",
				fn ( mixed $views ): mixed => is_array( $views ) ? $this->prepare( $views, $screen->post_type ) : $views
			);
		}
	}

	public function add_state( mixed $states, mixed $post = null ): mixed {
		if (
			! is_array( $states )
			|| ! $post instanceof WP_Post
			|| ! $this->workflows->covers( $post->post_type )
			|| ! get_option( Changes::IN_USE )
		) {
			return $states;
		}
		$own  = $this->changes->of_copy( $post );
		$open = $own ? null : $this->changes->open_for( $post );
		if ( $own ) {
			$states['copydesk_change'] = null === $own->due_gmt
				? esc_html__( 'Change to a live post', 'copydesk' )
				: esc_html__( 'Scheduled change to a live post', 'copydesk' );
		} elseif ( $open && current_user_can( 'edit_post', $post->ID ) ) {
			$name                      = PlainText::user_name( (int) get_post_field( 'post_author', $open->post_id ) );
			$states['copydesk_change'] = AdminNotices::escape(
				null === $name
					? __( 'Change proposed', 'copydesk' )
					/* translators: %s: A person's name. */
					: sprintf( __( 'Change proposed by %s', 'copydesk' ), $name )
			);
		}
		return $states;
	}

	public function add_action( mixed $actions, mixed $post = null ): mixed {
		$link = is_array( $actions ) && $post instanceof WP_Post ? $this->propose_link->of( $post ) : null;
		if ( null === $link ) {
			return $actions;
		}
		$html = sprintf(
			'<a href="%s" aria-label="%s">%s</a>',
			esc_url( $link['url'] ),
			AdminNotices::escape(
				/* translators: 1: An action, such as "Move to Assigned". 2: A post's title. */
				sprintf( __( '%1$s: “%2$s”', 'copydesk' ), $link['label'], PlainText::title( $post->post_title ) )
			),
			esc_html( $link['label'] )
		);
		return array_slice( $actions, 0, 1, true ) + array( 'copydesk_change' => $html ) + $actions;
	}

	/**
	 * The tabs are drawn after the query and before the rows.
	 *
	 * @param array<mixed> $views
	 * @return array<mixed>
	 */
	private function prepare( array $views, string $post_type ): array {
		$this->changes->prime(
			array_filter(
				$GLOBALS['wp_query']->posts ?? array(),
				static fn ( mixed $post ): bool => $post instanceof WP_Post
			)
		);
		foreach ( array_filter( $this->copy_visibility->counted( $post_type ) ) as $view => $copies ) {
			$html = $views[ $view ] ?? null;
			if ( ! is_string( $html ) || ! preg_match( '/(<span class="count">\D*)(\d[^<)]*)/', $html, $found ) ) {
				continue;
			}
			$count          = max( 0, (int) preg_replace( '/&#?\w+;|\D/', '', $found[2] ) - $copies );
			$views[ $view ] = str_replace( $found[0], $found[1] . number_format_i18n( $count ), $html );
			// As core does for someone who has no posts.
			if ( 'mine' === $view && 0 === $count && ! str_contains( $html, 'current' ) ) {
				unset( $views[ $view ] );
			}
		}
		return $views;
	}
}
