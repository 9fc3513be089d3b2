<?php

namespace Copydesk\Screens\Editor;

use Copydesk\Moves\Texts\Text;
use Copydesk\Platform\PlainText;

/**
 * A text as the "What changed" view takes it, with names and addresses in place of IDs.
 *
 * @internal
 */
final class ReadableText {
	/**
	 * @return array<string, mixed>
	 */
	public static function of( Text $text ): array {
		return array(
			'title'   => $text->title,
			'excerpt' => $text->excerpt,
			'content' => $text->content,
			'image'   => self::image( $text ),
			'terms'   => array_map(
				static fn ( int|string $taxonomy ): array => self::terms( $text, (string) $taxonomy ),
				array_keys( $text->terms )
			),
			'meta'    => array_map( self::meta( ... ), array_keys( $text->meta ), $text->meta ),
		);
	}

	/**
	 * @return array{id: int, url: string}|null
	 */
	private static function image( Text $text ): ?array {
		$id = $text->featured_media;
		if ( 0 === $id ) {
			return null;
		}
		// A request can name any ID.
		$url = $text->names['image'] ?? ( current_user_can( 'read_post', $id ) ? wp_get_attachment_url( $id ) : '' );
		return array(
			'id'  => $id,
			'url' => (string) $url,
		);
	}

	/**
	 * @return array{taxonomy: string, label: string, names: list<string>}
	 */
	private static function terms( Text $text, string $taxonomy ): array {
		$name = static fn ( int|string $term ): string => is_string( $term )
			? $term
			: $text->names['terms'][ $term ] ?? PlainText::text( get_term( $term, $taxonomy )->name ?? "#$term" );
		return array(
			'taxonomy' => $taxonomy,
			'label'    => PlainText::text( get_taxonomy( $taxonomy )->labels->name ?? $taxonomy ),
			'names'    => array_map( $name, $text->terms[ $taxonomy ] ),
		);
	}

	/**
	 * @param list<mixed> $values
	 * @return array{key: string, label: string, value: string}
	 */
	private static function meta( int|string $key, array $values ): array {
		$lines = array();
		foreach ( $values as $value ) {
			$data = is_string( $value ) ? json_decode( $value, true ) : $value;
			if ( 'footnotes' === $key && is_array( $data ) ) {
				$lines = array( ...$lines, ...array_filter( array_column( $data, 'content' ), 'is_string' ) );
			} else {
				$lines[] = is_array( $data ) || is_object( $data )
					? wp_json_encode( $data, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE )
					: $value;
			}
		}
		return array(
			'key'   => (string) $key,
			'label' => 'footnotes' === $key
				? __( 'Footnotes', 'copydesk' )
				/* translators: %s: The name of a custom field. */
				: sprintf( __( 'Field: %s', 'copydesk' ), $key ),
			'value' => implode( "\n", $lines ),
		);
	}
}
