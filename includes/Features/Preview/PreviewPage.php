<?php

namespace Copydesk\Features\Preview;

use WP;
use WP_Comment_Query;
use WP_HTML_Tag_Processor;
use WP_Post;
use WP_Query;

/**
 * Has the theme draw a shared post. The post's status and the visitor's capabilities stay as they
 * are, so every other query on the page is still a visitor's.
 *
 * @internal
 */
final class PreviewPage {
	/**
	 * @param bool $at_once Whether to show the whole post, whatever page breaks it has.
	 */
	public static function show( WP $wp, Admission $admission, bool $at_once = false ): void {
		$post = $admission->shown();
		$page = $wp->query_vars['page'] ?? 0;

		// The token alone says which post this is.
		$wp->query_vars            = 'page' === $post->post_type ? array( 'page_id' => $post->ID ) : array(
			'p'         => $post->ID,
			'post_type' => $post->post_type,
		);
		$wp->query_vars['preview'] = 'true';
		if ( is_numeric( $page ) && $page > 1 ) {
			$wp->query_vars['page'] = (int) $page;
		}

		// As the posts page it would be a list of other posts, which WordPress refuses while the page is unpublished.
		add_filter( 'option_page_for_posts', static fn ( mixed $id ): mixed => (int) $id === $post->ID ? 0 : $id );

		// WP_Query has dropped the post by now. Asking for its status would spread to queries copied from this one.
		add_filter(
			'the_posts',
			static fn ( mixed $posts, mixed $query = null ): mixed =>
				self::asks_for( $query, $post ) ? array( $post ) : $posts,
			PHP_INT_MIN,
			2
		);
		// Last, as any redirect would lose the token.
		add_filter( 'redirect_canonical', '__return_false', PHP_INT_MAX );

		if ( $at_once ) {
			self::join_pages( $post );
		}
		self::keep_token_in_links( $post );
		self::hide_comments( $post );
		PreviewContents::open( $post );
		PreviewBar::add( $admission->link );
	}

	private static function join_pages( WP_Post $post ): void {
		// Last, after any plugin that splits the post.
		add_filter(
			'content_pagination',
			static fn ( mixed $pages, mixed $paged = null ): mixed =>
				( $paged->ID ?? 0 ) === $post->ID ? array( implode( "\n\n", (array) $pages ) ) : $pages,
			PHP_INT_MAX,
			2
		);
	}

	private static function asks_for( mixed $query, WP_Post $post ): bool {
		return $query instanceof WP_Query
			&& $query->is_main_query()
			&& $query->is_singular()
			&& in_array( $post->ID, array( $query->get( 'p' ), $query->get( 'page_id' ) ), true );
	}

	private static function keep_token_in_links( WP_Post $post ): void {
		// Last, after any plugin that rebuilds the links.
		add_filter(
			'wp_link_pages_link',
			static function ( mixed $html, mixed $page = 1 ) use ( $post ): mixed {
				$tags = new WP_HTML_Tag_Processor( is_string( $html ) ? $html : '' );
				if ( get_the_ID() !== $post->ID || ! $tags->next_tag( array( 'tag_name' => 'a' ) ) ) {
					return $html;
				}
				$tags->set_attribute( 'href', PreviewVisit::address( (int) $page ) );
				return $tags->get_updated_html();
			},
			PHP_INT_MAX,
			2
		);
		// The editors' preview address may hold a secret of the site's front end.
		add_filter( 'preview_post_link', static fn (): string => PreviewVisit::address(), PHP_INT_MAX );
	}

	private static function hide_comments( WP_Post $post ): void {
		// These filters are last, so that no plugin shows or opens the comments again.
		foreach ( array(
			'comments_open'       => false,
			'pings_open'          => false,
			'get_comments_number' => 0,
		) as $hook => $none ) {
			add_filter(
				$hook,
				static fn ( mixed $value, mixed $post_id = 0 ): mixed =>
					( get_post( $post_id )->ID ?? 0 ) === $post->ID ? $none : $value,
				PHP_INT_MAX,
				2
			);
		}
		add_filter(
			'comments_pre_query',
			static function ( mixed $comments, WP_Comment_Query $query ) use ( $post ): mixed {
				if ( (int) $query->query_vars['post_id'] !== $post->ID ) {
					return $comments;
				}
				return $query->query_vars['count'] ? 0 : array();
			},
			PHP_INT_MAX,
			2
		);
	}
}
