<?php

namespace Copydesk\Screens\Changes;

use Copydesk\Features\Changes\CarriedData;
use Copydesk\Features\Changes\Copies\TrustedMarkup;
use Copydesk\Features\Changes\Merge\PostVersion;
use Copydesk\Features\Changes\PostVersions;
use Copydesk\Guard\IncomingValues;
use WP_Error;
use WP_Post;
use WP_REST_Request;

/**
 * Reads the edits that someone made in a live post's editor before proposing a change, and filters them as
 * saving them would have.
 *
 * @internal
 */
final class TypedEdits {
	/**
	 * @param array<string, mixed> $edits Named as in the post's REST route.
	 */
	public static function patch( WP_Post $live, array $edits ): PostVersion|WP_Error {
		$fields = array();
		foreach ( wp_array_slice_assoc( $edits, array( 'title', 'content', 'excerpt' ) ) as $field => $given ) {
			$column           = PostVersions::COLUMNS[ $field ];
			$fields[ $field ] = TrustedMarkup::keep(
				$column,
				$given,
				TrustedMarkup::filter( $column, $given ),
				(string) $live->$column
			);
		}

		$request = new WP_REST_Request( 'POST' );
		$request->set_body_params( $edits );
		$incoming = IncomingValues::from_request( $request, $live->post_type, array( 'ID' => $live->ID ) );

		$terms = array();
		foreach (
			wp_array_slice_assoc(
				$incoming['terms'] ?? array(),
				CarriedData::taxonomies( $live->post_type )
			) as $taxonomy => $ids
		) {
			$ids = array_filter(
				wp_parse_id_list( $ids ),
				static fn ( int $id ): bool =>
					(bool) term_exists( $id, $taxonomy ) && current_user_can( 'assign_term', $id )
			);
			sort( $ids );
			$terms[ $taxonomy ] = $ids;
		}

		$meta = array();
		foreach ( $incoming['meta'] ?? array() as $key => $value ) {
			$values = self::meta( $live, (string) $key, $value );
			if ( is_wp_error( $values ) ) {
				return $values;
			}
			$meta += null === $values ? array() : array( $key => $values );
		}
		$image = $incoming['featured_media'] ?? null;
		if ( $image && ! wp_get_attachment_image( $image ) ) {
			return new WP_Error(
				'rest_invalid_featured_media',
				__( 'That featured image does not exist.', 'copydesk' ),
				array( 'status' => 400 )
			);
		}
		return new PostVersion(
			$fields,
			$meta + (
				null === $image ? array() : array( '_thumbnail_id' => $image ? array( (string) $image ) : array() )
			),
			$terms
		);
	}

	/**
	 * @return list<string>|WP_Error|null Null for a value that is unchanged: the editor sends all keys or none.
	 */
	private static function meta( WP_Post $live, string $key, mixed $value ): array|WP_Error|null {
		$args   = get_registered_meta_keys( 'post', $live->post_type )[ $key ]
			?? get_registered_meta_keys( 'post' )[ $key ];
		$schema = ( $args['show_in_rest']['schema'] ?? array() ) + array( 'type' => $args['type'] );
		$given  = null === $value ? array() : ( $args['single'] ? array( $value ) : array_values( (array) $value ) );
		$stored = $args['single']
			? array( get_post_meta( $live->ID, $key, true ) )
			: (array) get_post_meta( $live->ID, $key, false );
		$clean  = static fn ( mixed $each ): mixed => rest_sanitize_value_from_schema( $each, $schema );
		if ( array_map( $clean, $given ) === array_map( $clean, $stored ) ) {
			return null;
		}
		$values = array();
		foreach ( $given as $each ) {
			$valid = rest_validate_value_from_schema( $each, $schema, "meta.$key" );
			if ( is_wp_error( $valid ) ) {
				return new WP_Error( 'rest_invalid_param', $valid->get_error_message(), array( 'status' => 400 ) );
			}
			$values[] = (string) maybe_serialize( sanitize_meta( $key, $clean( $each ), 'post', $live->post_type ) );
		}
		return $values;
	}
}
