<?php

namespace Copydesk\Features\Changes\Copies;

use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\Merge\Arbiter;
use Copydesk\Features\Changes\Merge\PostVersion;
use Copydesk\Features\Changes\PostVersions;
use WP;
use WP_HTML_Tag_Processor;
use WP_Post;
use WP_Query;

/**
 * Shows a change at its live post's address and as that post, so that it gets the same template, menu and
 * conditions. Filters lay the change over the post, and nothing of it enters a cache.
 *
 * @internal
 */
final class CopyPreview {
	public const ARG = 'copydesk_change';

	/** These keep files and caches by post ID, and would fill the live post's from the change. */
	private const BUILDERS = array( '_elementor_edit_mode', '_fl_builder_enabled', '_et_pb_use_builder' );

	public function __construct( private readonly Changes $changes, private readonly PostVersions $post_versions ) {}

	public function permalink( mixed $link, WP_Post $copy ): mixed {
		$live = $this->live_post( $copy );
		return $live ? add_query_arg( self::ARG, $copy->ID, (string) get_permalink( $live ) ) : $link;
	}

	/** For someone who is logged in. A shared link comes to stand_in() by its token. */
	public function route( WP $wp ): void {
		// phpcs:ignore WordPress.Security -- It only picks a post, which the user must be allowed to read.
		$args    = $_GET;
		$post_id = absint( $args[ self::ARG ] ?? $wp->query_vars['p'] ?? $wp->query_vars['page_id'] ?? 0 );
		$copy    = $post_id ? get_post( $post_id ) : null;
		if ( $post_id && null === $copy && ! isset( $args[ self::ARG ] ) ) {
			$change = $this->changes->read( 'post_id', $post_id );
			if (
				$change
				&& current_user_can( 'read_post', $change->live_id )
				&& wp_safe_redirect( (string) get_permalink( $change->live_id ) )
			) {
				exit;
			}
		}
		if (
			! $copy || ! $this->changes->of_copy( $copy )?->is_open() || ! current_user_can( 'read_post', $copy->ID )
		) {
			return;
		}
		$is_building = array()
			!== array_intersect_key( $args, array_flip( array( 'elementor-preview', 'fl_builder', 'et_fb' ) ) );
		$shown       = $is_building
			? $copy
			: $this->stand_in( $copy, (int) ( $args['preview_id'] ?? 0 ) === $copy->ID );

		$wp->query_vars = array(
			'page' === $shown->post_type ? 'page_id' : 'p' => $shown->ID,
			'post_type'                                    => $shown->post_type,
			'preview'                                      => 'true',
		)
			+ wp_array_slice_assoc( $wp->query_vars, array( 'page' ) );
		// First, so that other plugins work on the post that is shown.
		add_filter(
			'the_posts',
			static fn ( mixed $posts, mixed $query = null ): mixed =>
				$query instanceof WP_Query && $query->is_main_query() && $query->is_singular()
					? array( $shown )
					: $posts,
			PHP_INT_MIN,
			2
		);
		// Last, as any redirect would lose the change.
		add_filter( 'redirect_canonical', '__return_false', PHP_INT_MAX );
		add_filter( 'wp_link_pages_link', static fn ( mixed $link ): mixed => self::keep_in_link( $link, $copy->ID ) );
		add_filter(
			'get_edit_post_link',
			static fn ( mixed $link, mixed $id = 0, mixed $context = 'display' ): mixed =>
				$id === $shown->ID && $id !== $copy->ID ? get_edit_post_link( $copy->ID, (string) $context ) : $link,
			PHP_INT_MAX,
			3
		);
	}

	/**
	 * The post to draw for a copy: the live one as it would be once the change is applied.
	 *
	 * @param bool $unsaved Whether to show the user's autosave.
	 */
	public function stand_in( WP_Post $copy, bool $unsaved = false ): WP_Post {
		$change = $this->changes->of_copy( $copy );
		$live   = $this->live_post( $copy );
		if (
			! $change
			|| ! $live
			|| array_filter(
				self::BUILDERS,
				static fn ( string $key ): bool =>
					! in_array( get_post_meta( $copy->ID, $key, true ), array( '', '0', 'off' ), true )
			)
		) {
			return $copy;
		}
		// It would show the live post's autosave.
		remove_filter( 'the_preview', '_set_preview' );

		$now     = $this->post_versions->of( $live );
		$version = $this->post_versions->of( $copy, $live )
			->with( $unsaved ? self::autosave( $copy ) : new PostVersion() );
		$patch   = PostVersions::merge( $this->changes->version( $change ), $now, $version, new Arbiter() )
			->since( $now );
		$row     = get_object_vars( $live );
		foreach ( array_intersect_key( $patch->fields, PostVersions::COLUMNS ) as $field => $value ) {
			$row[ PostVersions::COLUMNS[ $field ] ] = in_array( $field, array( 'parent', 'menu_order' ), true )
				? (int) $value
				: $value;
		}
		$shown = new WP_Post( (object) $row );
		self::lay_over( $shown, $patch );
		return $shown;
	}

	private function live_post( WP_Post $copy ): ?WP_Post {
		$change = $this->changes->of_copy( $copy );
		$live   = $change ? get_post( $change->live_id ) : null;
		return $live && 'trash' !== $live->post_status && $live->post_type === $copy->post_type ? $live : null;
	}

	private static function autosave( WP_Post $copy ): PostVersion {
		$autosave = wp_get_post_autosave( $copy->ID, get_current_user_id() );
		$meta     = $autosave
			? wp_array_slice_assoc(
				(array) get_post_meta( $autosave->ID ),
				wp_post_revision_meta_keys( $copy->post_type )
			)
			: array();
		// phpcs:ignore WordPress.Security -- Core has checked the preview's nonce.
		$image = isset( $_GET['_thumbnail_id'] )
			// phpcs:ignore WordPress.Security -- Core has checked the preview's nonce.
			? array( '_thumbnail_id' => array( (string) max( 0, (int) $_GET['_thumbnail_id'] ) ) )
			: array();
		return new PostVersion(
			$autosave
				? array(
					'title'   => $autosave->post_title,
					'content' => $autosave->post_content,
					'excerpt' => $autosave->post_excerpt,
				)
				: array(),
			$image + $meta
		);
	}

	private static function lay_over( WP_Post $shown, PostVersion $patch ): void {
		$is_shown = static fn ( mixed $post ): bool => ( $post->ID ?? (int) $post ) === $shown->ID;
		$filters  = array(
			'the_title'         => static fn ( mixed $title, mixed $id = 0 ): mixed =>
				$is_shown( $id ) ? $patch->fields['title'] ?? $title : $title,
			'get_the_excerpt'   => static fn ( mixed $text, mixed $post = 0 ): mixed =>
				$is_shown( $post ) ? $patch->fields['excerpt'] ?? $text : $text,
			'get_the_terms'     => static function (
				mixed $terms,
				mixed $id = 0,
				mixed $taxonomy = ''
			) use ( $is_shown, $patch ): mixed {
				$ids = $is_shown( $id ) ? $patch->terms[ $taxonomy ] ?? null : null;
				return null === $ids ? $terms : array_values( array_filter( array_map( 'get_term', $ids ) ) );
			},
			'get_post_metadata' => static function (
				mixed $value,
				mixed $id = 0,
				mixed $key = '',
				mixed $single = false
			) use ( $is_shown, $patch ): mixed {
				$values = $is_shown( $id ) ? $patch->meta[ $key ] ?? null : null;
				return null === $values
					? $value
					: array_map( 'maybe_unserialize', $single && array() === $values ? array( '' ) : $values );
			},
		);
		// First, so that other plugins filter the change's values as they would stored ones.
		foreach ( $filters as $hook => $filter ) {
			add_filter( $hook, $filter, PHP_INT_MIN, 4 );
		}
		// What is cached while the change is drawn is not true of the live post.
		foreach ( array( 'add_post_metadata', 'update_post_metadata' ) as $hook ) {
			add_filter(
				$hook,
				static fn ( mixed $check, mixed $id = 0 ): mixed => $is_shown( $id ) ? true : $check,
				PHP_INT_MIN,
				2
			);
		}
		nocache_headers();
	}

	private static function keep_in_link( mixed $html, int $post_id ): mixed {
		$tags = new WP_HTML_Tag_Processor( is_string( $html ) ? $html : '' );
		if ( ! $tags->next_tag( array( 'tag_name' => 'a' ) ) ) {
			return $html;
		}
		$tags->set_attribute( 'href', add_query_arg( self::ARG, $post_id, (string) $tags->get_attribute( 'href' ) ) );
		return $tags->get_updated_html();
	}
}
