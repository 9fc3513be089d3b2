<?php

namespace Copydesk\Features\Changes;

use Copydesk\Features\Changes\Merge\Arbiter;
use Copydesk\Features\Changes\Merge\PostVersion;
use Copydesk\Features\Changes\Merge\VersionMerge;
use Copydesk\Moves\Texts\Markup;
use Copydesk\Moves\Texts\Text;
use Copydesk\Moves\Texts\TextReader;
use WP_Post;

/**
 * Reads what a change carries of a post.
 *
 * @internal
 */
final class PostVersions {
	/** By field. The slug, date, status and author stay with each post. */
	public const COLUMNS = array(
		'title'            => 'post_title',
		'content'          => 'post_content',
		'excerpt'          => 'post_excerpt',
		'content_filtered' => 'post_content_filtered',
		'password'         => 'post_password',
		'parent'           => 'post_parent',
		'menu_order'       => 'menu_order',
		'comment_status'   => 'comment_status',
		'ping_status'      => 'ping_status',
	);

	public function __construct(
		private readonly CarriedData $carried_data,
		private readonly TextReader $text_reader
	) {}

	/**
	 * @param WP_Post|null $live The post that this is a copy of.
	 */
	public function of( WP_Post $post, ?WP_Post $live = null ): PostVersion {
		$fields           = array_map( static fn ( string $column ): string => (string) $post->$column, self::COLUMNS );
		$fields['sticky'] = (string) is_sticky( $post->ID );

		$meta = (array) get_post_meta( $post->ID );
		$meta = array_intersect_key(
			$meta,
			array_flip( $this->carried_data->meta_keys( array_keys( $meta ), $live ?? $post ) )
		);

		$terms = array();
		update_object_term_cache( array( $post->ID ), $post->post_type );
		foreach ( CarriedData::taxonomies( $post->post_type ) as $taxonomy ) {
			$terms[ $taxonomy ] = self::term_ids( $post->ID, $taxonomy );
		}
		return new PostVersion(
			$fields,
			array_map( static fn ( array $values ): array => array_values( array_map( 'strval', $values ) ), $meta ),
			$terms
		);
	}

	/** The same, past caches that were filled before the post's lock was taken. */
	public function fresh( WP_Post $post, ?WP_Post $live = null ): PostVersion {
		wp_cache_delete( $post->ID, 'post_meta' );
		clean_object_term_cache( $post->ID, $post->post_type );
		return $this->of( $post, $live );
	}

	public static function merge(
		PostVersion $base,
		PostVersion $live,
		PostVersion $change,
		Arbiter $arbiter
	): PostVersion {
		return VersionMerge::of( $base, $live, $change, Markup::canonical( ... ), $arbiter );
	}

	/** The part of a version that readers get. */
	public function text( PostVersion $version, WP_Post ...$posts ): Text {
		$keys = array_merge( ...array_map( $this->text_reader->meta_keys( ... ), $posts ) );
		$meta = array_map(
			static fn ( array $values ): array => array_map( 'maybe_unserialize', $values ),
			array_intersect_key( $version->meta, array_flip( $keys ) )
		);
		return new Text(
			$version->fields['title'] ?? '',
			$version->fields['content'] ?? '',
			$version->fields['excerpt'] ?? '',
			max( 0, (int) ( $version->meta['_thumbnail_id'][0] ?? 0 ) ),
			$this->text_reader->of( $posts[0], array( 'terms' => $version->terms ) )->terms,
			array_filter( $meta )
		);
	}

	/**
	 * @return list<int>
	 */
	public static function term_ids( int $post_id, string $taxonomy ): array {
		$terms = get_object_term_cache( $post_id, $taxonomy );
		$terms = is_array( $terms ) ? $terms : wp_get_object_terms( $post_id, $taxonomy );
		$ids   = is_array( $terms ) ? array_map( 'intval', array_column( $terms, 'term_id' ) ) : array();
		sort( $ids );
		return $ids;
	}
}
