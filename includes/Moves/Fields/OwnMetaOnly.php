<?php

namespace Copydesk\Moves\Fields;

use Copydesk\Platform\RestRequest;
use WP_REST_Request;

/**
 * Gives REST a `meta` with Copydesk's keys alone, on a post type that has none. Adding `custom-fields`
 * support would do that too, but would also show other plugins' meta to visitors.
 *
 * @internal
 */
final class OwnMetaOnly {
	public static function register( string $post_type ): void {
		// Posts and pages have `meta` whatever they support, and a plugin may have made its own.
		if (
			in_array( $post_type, array( 'post', 'page' ), true )
			|| post_type_supports( $post_type, 'custom-fields' )
			|| isset( $GLOBALS['wp_rest_additional_fields'][ $post_type ]['meta'] )
		) {
			return;
		}
		// Core reads and writes all registered meta once the schema has this name, so both ways are narrowed.
		register_rest_field(
			$post_type,
			'meta',
			array(
				'get_callback' => static fn ( array $data ): array =>
					self::ours( (array) ( $data['meta'] ?? array() ) ),
				'schema'       => array(
					'description' => __( 'Copydesk’s editorial fields.', 'copydesk' ),
					'type'        => 'object',
					'context'     => array( 'edit' ),
				),
			)
		);
		// First, so that nothing reads the meta that is dropped.
		add_filter( "rest_pre_insert_$post_type", array( self::class, 'narrow' ), PHP_INT_MIN, 2 );
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 */
	public static function narrow( mixed $prepared, WP_REST_Request $request ): mixed {
		if ( isset( $request['meta'] ) && ! RestRequest::is_autosave( $request ) ) {
			$request->set_param( 'meta', self::ours( (array) $request['meta'] ) );
		}
		return $prepared;
	}

	/**
	 * @param array<mixed> $meta
	 * @return array<mixed>
	 */
	private static function ours( array $meta ): array {
		return array_filter(
			$meta,
			static fn ( int|string $key ): bool => str_starts_with( (string) $key, '_copydesk_' ),
			ARRAY_FILTER_USE_KEY
		);
	}
}
