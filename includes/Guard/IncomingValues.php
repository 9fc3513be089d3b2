<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Saves\Save;
use Copydesk\Workflow\Move;
use WP_REST_Request;

/**
 * Reads the values that are being saved with a move. Core stores terms, meta and the featured image
 * after the row, too late for the check to find them there.
 *
 * @phpstan-import-type Changes from Move
 *
 * @internal
 */
final class IncomingValues {
	/**
	 * What the route knows and what the row says. The row's columns win, as filters have had their say.
	 *
	 * @return Changes
	 */
	public static function of( Save $save ): array {
		return self::columns( wp_unslash( $save->row ) )
			+ $save->intent->changes
			+ self::from_post_array( $save->row, $save->postarr );
	}

	/**
	 * @param array<string, mixed> $data    The row to write, slashed.
	 * @param array<string, mixed> $postarr The array given to wp_insert_post(), slashed.
	 * @return Changes
	 */
	private static function from_post_array( array $data, array $postarr ): array {
		$changes = array();
		$postarr = wp_unslash( $postarr );
		// Only what core will store counts.
		if (
			is_scalar( $postarr['_thumbnail_id'] ?? null )
			&& post_type_supports( $data['post_type'], 'thumbnail' )
			&& current_theme_supports( 'post-thumbnails', $data['post_type'] )
		) {
			$changes += self::image( (int) $postarr['_thumbnail_id'], -1 );
		}
		if ( is_array( $postarr['meta_input'] ?? null ) ) {
			$changes['meta'] = $postarr['meta_input'];
		}
		$terms = array(
			'category' => $postarr['post_category'] ?? null,
			'post_tag' => $postarr['tags_input'] ?? null,
		);
		foreach ( (array) ( $postarr['tax_input'] ?? array() ) as $name => $given ) {
			$taxonomy = get_taxonomy( (string) $name );
			if ( $taxonomy && current_user_can( $taxonomy->cap->assign_terms ) ) {
				$terms[ $name ] = $given;
			}
		}
		foreach ( $terms as $taxonomy => $given ) {
			if ( null !== $given ) {
				$changes['terms'][ (string) $taxonomy ] = array_values(
					array_filter( is_array( $given ) ? $given : array_map( 'trim', explode( ',', (string) $given ) ) )
				);
			}
		}
		return $changes;
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @param array<string, mixed>                  $columns The post's columns that the request sets.
	 * @return Changes
	 */
	public static function from_request( WP_REST_Request $request, string $post_type, array $columns ): array {
		$changes = self::columns( $columns );
		if ( is_numeric( $request['featured_media'] ) && post_type_supports( $post_type, 'thumbnail' ) ) {
			$changes += self::image( (int) $request['featured_media'], 0 );
		}
		// Only what core will store counts.
		if ( is_array( $request['meta'] ) ) {
			foreach (
				array_merge(
					get_registered_meta_keys( 'post' ),
					get_registered_meta_keys( 'post', $post_type )
				) as $key => $meta
			) {
				$name = $meta['show_in_rest']['name'] ?? $key;
				if (
					$meta['show_in_rest']
					&& array_key_exists( $name, $request['meta'] )
					&& ( empty( $columns['ID'] ) || current_user_can( 'edit_post_meta', $columns['ID'], $key ) )
				) {
					$changes['meta'][ (string) $key ] = $request['meta'][ $name ];
				}
			}
		}
		foreach ( AcfValues::of( $request['acf'], $post_type, (int) ( $columns['ID'] ?? 0 ) ) as $key => $value ) {
			$changes['meta'][ $key ] = $value;
		}
		if ( is_string( $request['format'] ) && post_type_supports( $post_type, 'post-formats' ) ) {
			$format = 'standard' === $request['format'] ? null : "post-format-{$request['format']}";
			$term   = $format ? get_term_by( 'slug', $format, 'post_format' ) : null;

			$changes['terms']['post_format'] = $format ? array( $term->term_id ?? $format ) : array();
		}
		foreach ( get_object_taxonomies( $post_type, 'objects' ) as $taxonomy ) {
			$given = $request[ $taxonomy->rest_base ? (string) $taxonomy->rest_base : $taxonomy->name ];
			if ( $taxonomy->show_in_rest && is_array( $given ) ) {
				$changes['terms'][ $taxonomy->name ] = array_values( wp_parse_id_list( $given ) );
			}
		}
		return $changes;
	}

	/**
	 * As in set_post_thumbnail(), which drops the sign, and leaves the stored image if the ID is nothing's.
	 *
	 * @param int $removal The value that asks for no image.
	 * @return array{featured_media?: int}
	 */
	private static function image( int $given, int $removal ): array {
		$id = abs( $given );
		return match ( true ) {
			$removal === $given => array( 'featured_media' => 0 ),
			0 === $id || null === get_post( $id ) => array(),
			default => array( 'featured_media' => wp_get_attachment_image( $id, 'thumbnail' ) ? $id : 0 ),
		};
	}

	/**
	 * @param array<string, mixed> $row
	 * @return Changes
	 */
	private static function columns( array $row ): array {
		$changes = array();
		foreach ( array( 'post_title', 'post_content', 'post_excerpt', 'post_date_gmt' ) as $column ) {
			if ( is_string( $row[ $column ] ?? null ) ) {
				$changes[ $column ] = $row[ $column ];
			}
		}
		if ( isset( $row['post_author'] ) ) {
			$changes['post_author'] = (int) $row['post_author'];
		}
		return $changes;
	}
}
