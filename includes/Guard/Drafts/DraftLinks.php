<?php

namespace Copydesk\Guard\Drafts;

use WP_Admin_Bar;

/**
 * A draft's links: its future permalink, its preview, and the pages of that preview.
 *
 * @internal
 */
final class DraftLinks {
	public function __construct( private readonly DraftLike $draft_like ) {}

	/** Also gives REST its `generated_slug` and `permalink_template`. The inner call runs everyone else's filters. */
	public function sample(
		mixed $permalink,
		mixed $post_id,
		mixed $title = null,
		mixed $name = null,
		mixed $post = null
	): mixed {
		return $this->draft_like->post( $post )
			? get_sample_permalink( DraftLike::disguise( $post ), $title, $name )
			: $permalink;
	}

	public function sample_html(
		mixed $html,
		mixed $post_id,
		mixed $title = null,
		mixed $name = null,
		mixed $post = null
	): mixed {
		return $this->draft_like->post( $post )
			? get_sample_permalink_html( DraftLike::disguise( $post ), $title, $name )
			: $html;
	}

	/** Core would append `/2/` to `?p=12`. */
	public function page( mixed $link, mixed $number ): mixed {
		$post = get_post();
		if ( ! is_string( $link ) || ! $this->draft_like->post( $post ) ) {
			return $link;
		}
		$broken = _wp_link_page( (int) $number );
		// _wp_link_page() takes no post. Unlike `draft`, `pending` keeps an autosave's preview arguments.
		// phpcs:disable WordPress.WP.GlobalVariablesOverride
		$GLOBALS['post'] = DraftLike::disguise( $post, 'pending' );
		$mended          = _wp_link_page( (int) $number );
		$GLOBALS['post'] = $post;
		// phpcs:enable
		return str_replace( $broken, $mended, $link );
	}

	public function row_actions( mixed $actions, mixed $post = null ): mixed {
		if ( ! is_array( $actions ) || ! isset( $actions['view'] ) || ! $this->draft_like->post( $post ) ) {
			return $actions;
		}
		if ( ! current_user_can( 'edit_post', $post->ID ) ) {
			unset( $actions['view'] );
			return $actions;
		}
		// phpcs:disable WordPress.WP.I18n -- Core's own words, in core's translation.
		$actions['view'] = sprintf(
			'<a href="%s" rel="bookmark" aria-label="%s">%s</a>',
			esc_url( (string) get_preview_post_link( $post ) ),
			esc_attr( sprintf( __( 'Preview &#8220;%s&#8221;' ), _draft_or_post_title( $post ) ) ),
			_x( 'Preview', 'verb' )
		);
		// phpcs:enable
		return $actions;
	}

	/** Turns the toolbar's "View Post" on an edit screen into a preview. */
	public function toolbar( WP_Admin_Bar $toolbar ): void {
		$post = get_post();
		$node = $toolbar->get_node( 'view' );
		if ( $node && 'post' === get_current_screen()?->base && $this->draft_like->post( $post ) ) {
			$toolbar->remove_node( 'view' );
			$toolbar->add_node(
				array(
					'id'   => 'preview',
					'href' => (string) get_preview_post_link( $post ),
					'meta' => array( 'target' => "wp-preview-$post->ID" ),
				) + (array) $node
			);
		}
	}
}
