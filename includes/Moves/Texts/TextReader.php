<?php

namespace Copydesk\Moves\Texts;

use Copydesk\Platform\Misuse;
use WP_Post;
use WP_Taxonomy;
use WP_Term;

/**
 * Reads a post's text.
 *
 * @phpstan-import-type Changes from \Copydesk\Workflow\Move
 *
 * @internal
 */
final class TextReader {
	private const META = array(
		'footnotes',
		'_elementor_data',
		'_elementor_edit_mode',
		'_elementor_page_settings',
		'_fl_builder_data',
		'_fl_builder_data_settings',
		'_fl_builder_enabled',
	);

	/**
	 * @param Changes $changes Values that are being saved, to lay over the stored ones.
	 */
	public function of( WP_Post $post, array $changes = array() ): Text {
		$meta = array();
		foreach ( $this->meta_keys( $post, $changes['meta'] ?? array() ) as $key ) {
			$meta[ $key ] = array_key_exists( $key, $changes['meta'] ?? array() )
				? self::incoming_meta( $post, $key, $changes['meta'][ $key ] ?? null )
				: self::stored_meta( $post, $key );
		}
		$terms = array();
		foreach ( self::taxonomies( $post->post_type ) as $taxonomy ) {
			$terms[ $taxonomy ] = self::terms( $post, $taxonomy, $changes['terms'][ $taxonomy ] ?? null );
		}
		$image = $changes['meta']['_thumbnail_id']
			?? $changes['featured_media']
			?? self::stored_meta( $post, '_thumbnail_id' )[0]
			?? 0;

		return new Text(
			// A post that was never saved has a placeholder for a title.
			$changes['post_title'] ?? ( 'auto-draft' === $post->post_status ? '' : $post->post_title ),
			$changes['post_content'] ?? $post->post_content,
			$changes['post_excerpt'] ?? $post->post_excerpt,
			is_numeric( $image ) ? max( 0, (int) $image ) : 0,
			array_filter( $terms ),
			array_filter( $meta )
		);
	}

	/** The text as the database has it: meta and terms may have been cached before the post's lock was taken. */
	public function fresh( WP_Post $post ): Text {
		wp_cache_delete( $post->ID, 'post_meta' );
		clean_object_term_cache( $post->ID, $post->post_type );
		update_object_term_cache( array( $post->ID ), $post->post_type );
		return $this->of( $post );
	}

	/**
	 * Loads what reading many posts would otherwise ask for one by one.
	 *
	 * @param array<WP_Post> $posts
	 */
	public function prime( array $posts ): void {
		if ( array() !== $posts ) {
			update_meta_cache( 'post', array_column( $posts, 'ID' ) );
			update_object_term_cache(
				array_column( $posts, 'ID' ),
				array_unique( array_column( $posts, 'post_type' ) )
			);
		}
	}

	/**
	 * @param array<string, mixed> $incoming Meta that is being saved, which may fill a field for the first time.
	 * @return list<string>
	 */
	public function meta_keys( WP_Post $post, array $incoming = array() ): array {
		$keys   = self::META;
		$stored = (array) get_post_meta( $post->ID );
		foreach ( array_keys( $stored ) as $key ) {
			// ACF stores each field's key beside its value.
			if ( str_starts_with( (string) ( $stored[ "_$key" ][0] ?? '' ), 'field_' ) ) {
				$keys[] = (string) $key;
			}
		}
		foreach ( array_keys( array_diff_key( $incoming, $stored ) ) as $key ) {
			$reference = $incoming[ "_$key" ] ?? null;
			if (
				is_string( $reference )
					? str_starts_with( $reference, 'field_' )
					: function_exists( 'acf_get_field' ) && acf_get_field( $key )
			) {
				$keys[] = (string) $key;
			}
		}

		/**
		 * Filters the meta keys that are part of a post's text, so that changing one outdates its approvals.
		 *
		 * @param string[] $keys Footnotes, ACF fields, and Elementor's and Beaver Builder's data.
		 * @param WP_Post  $post The post.
		 */
		$filtered = apply_filters( 'copydesk_reviewed_meta', $keys, $post );
		if ( ! is_array( $filtered ) || array_filter( $filtered, 'is_string' ) !== $filtered ) {
			Misuse::report(
				'copydesk_reviewed_meta',
				__( 'Return an array of meta keys. What was not a key was ignored.', 'copydesk' )
			);
			$filtered = is_array( $filtered ) ? array_filter( $filtered, 'is_string' ) : $keys;
		}
		return array_values( array_diff( array_unique( $filtered ), array( '', '_thumbnail_id' ) ) );
	}

	public function is_text_meta( WP_Post $post, string $key ): bool {
		return '_thumbnail_id' === $key || in_array( $key, $this->meta_keys( $post ), true );
	}

	/**
	 * Those that a reader or a writer can see. Plugins keep their books in the others.
	 *
	 * @return list<string>
	 */
	public static function taxonomies( string $post_type ): array {
		$is_seen = static fn ( WP_Taxonomy $taxonomy ): bool =>
			$taxonomy->public || $taxonomy->publicly_queryable || $taxonomy->show_ui || $taxonomy->show_in_rest;
		return array_values(
			array_column( array_filter( get_object_taxonomies( $post_type, 'objects' ), $is_seen ), 'name' )
		);
	}

	/**
	 * @return list<mixed>
	 */
	private static function stored_meta( WP_Post $post, string $key ): array {
		// Not by key, which would give a registered default and, in a preview, the autosave's value.
		return array_values(
			array_map( 'maybe_unserialize', ( (array) get_post_meta( $post->ID ) )[ $key ] ?? array() )
		);
	}

	/**
	 * @return list<mixed>
	 */
	private static function incoming_meta( WP_Post $post, string $key, mixed $value ): array {
		$registered = get_registered_meta_keys( 'post', $post->post_type )[ $key ]
			?? get_registered_meta_keys( 'post' )[ $key ]
			?? array();
		$is_list    = is_array( $value ) && false === ( $registered['single'] ?? true );
		return null === $value ? array() : ( $is_list ? array_values( $value ) : array( $value ) );
	}

	/**
	 * @param list<int|string>|null $incoming
	 * @return list<int|string>
	 */
	private static function terms( WP_Post $post, string $taxonomy, ?array $incoming ): array {
		if ( null === $incoming ) {
			$stored = get_the_terms( $post, $taxonomy );
			$terms  = is_array( $stored ) ? array_column( $stored, 'term_id' ) : array();
		} else {
			$terms = array_filter(
				array_map( static fn ( int|string $given ): int|string => self::term( $given, $taxonomy ), $incoming )
			);
		}
		$terms = array_values( array_unique( $terms ) );
		sort( $terms );
		// WordPress adds the default term unasked, to a post that has no other.
		$default = 'category' === $taxonomy
			? 'default_category'
			: ( empty( get_taxonomy( $taxonomy )->default_term ) ? null : "default_term_$taxonomy" );
		return $default && array( (int) get_option( $default ) ) === $terms ? array() : $terms;
	}

	/** As in wp_set_post_terms(): text names a tag, which is created if need be. */
	private static function term( int|string $given, string $taxonomy ): int|string {
		if ( is_int( $given ) || is_taxonomy_hierarchical( $taxonomy ) ) {
			return (int) $given;
		}
		$term = get_term_by( 'slug', $given, $taxonomy );
		$term = $term instanceof WP_Term ? $term : get_term_by( 'name', $given, $taxonomy );
		return $term instanceof WP_Term ? $term->term_id : trim( $given );
	}
}
