<?php

namespace Copydesk\Screens\Changes;

use Copydesk\Features\Changes\Applying\ChangeConflicts;
use Copydesk\Features\Changes\Merge\PostVersion;
use Copydesk\Platform\PlainText;

/**
 * Stored values as the dialogs show them.
 *
 * @internal
 */
final class FieldDisplay {
	/**
	 * One side of a conflict.
	 *
	 * @param list<string> $values
	 * @return array{value: string, is_html: bool, image: string|null}|null Null where that side has deleted it.
	 */
	public static function side( string $field, array $values ): ?array {
		if ( array() === $values ) {
			return null;
		}
		$is_post = in_array( $field, array( 'featured_media', 'parent' ), true ) && (int) $values[0] > 0;
		$image   = $is_post && 'featured_media' === $field
			? wp_get_attachment_image_url( (int) $values[0], 'medium' )
			: false;
		return array(
			// The ID is whatever someone stored.
			'value'   => $is_post && current_user_can( 'read_post', (int) $values[0] )
				? PlainText::title( get_post( (int) $values[0] )->post_title ?? '' )
				: self::text( $values ),
			'is_html' => in_array( $field, array( 'title', 'content', 'excerpt' ), true ),
			'image'   => $image ? $image : null,
		);
	}

	/**
	 * The parts of a version that a patch names, as the "What changed" view takes them.
	 *
	 * @return array<string, mixed>
	 */
	public static function parts( PostVersion $version, PostVersion $patch ): array {
		$parts = wp_array_slice_assoc(
			array_intersect_key( $version->fields, $patch->fields ),
			array( 'title', 'content', 'excerpt' )
		);
		foreach ( array_keys( $patch->terms ) as $taxonomy ) {
			$terms            = array_filter( array_map( 'get_term', $version->terms[ $taxonomy ] ?? array() ) );
			$parts['terms'][] = array(
				'taxonomy' => $taxonomy,
				'label'    => PlainText::text( get_taxonomy( (string) $taxonomy )->label ?? (string) $taxonomy ),
				'names'    => array_map( PlainText::text( ... ), array_column( $terms, 'name' ) ),
			);
		}
		foreach ( array_keys( $patch->meta ) as $key ) {
			$field           = '_thumbnail_id' === $key ? 'featured_media' : "meta:$key";
			$parts['meta'][] = array(
				'key'   => (string) $key,
				'label' => ChangeConflicts::label( $field ),
				'value' => self::side( $field, $version->meta[ $key ] ?? array() )['value'] ?? '',
			);
		}
		return $parts;
	}

	/**
	 * @param list<string> $values
	 */
	private static function text( array $values ): string {
		$readable = static fn ( string $value ): string => is_serialized( $value )
			? (string) wp_json_encode( maybe_unserialize( $value ), JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES )
			: $value;
		return implode( "\n", array_map( $readable, $values ) );
	}
}
