<?php

namespace Copydesk\Features\Import;

use Copydesk\Platform\PlainText;

/**
 * Reads other plugins' terms by SQL, because their taxonomies are not registered while those plugins
 * are off, and get_term_meta() would unserialize objects.
 *
 * @internal
 */
final class ForeignTerms {
	public function count( string $taxonomy ): int {
		global $wpdb;
		return (int) $wpdb->get_var(
			$wpdb->prepare( "SELECT COUNT(*) FROM $wpdb->term_taxonomy WHERE taxonomy = %s", $taxonomy )
		);
	}

	/**
	 * By position. Terms with none, or with one that is taken, go last by name.
	 *
	 * @param int $first_position Positions below this one count as none.
	 * @return list<ForeignTerm>
	 */
	public function all( string $taxonomy, int $first_position = 1 ): array {
		$placed = array();
		$rest   = array();
		foreach ( $this->by_name( $taxonomy ) as $term ) {
			$position = $term->text( 'position' );
			if ( is_numeric( $position ) && $position >= $first_position && ! isset( $placed[ (int) $position ] ) ) {
				$placed[ (int) $position ] = $term;
			} else {
				$rest[] = $term;
			}
		}
		ksort( $placed );
		return array_merge( $placed, $rest );
	}

	/**
	 * @return list<ForeignTerm>
	 */
	private function by_name( string $taxonomy ): array {
		global $wpdb;
		$meta = array();
		foreach (
			$wpdb->get_results(
				$wpdb->prepare(
					"SELECT m.term_id, m.meta_key, m.meta_value FROM $wpdb->termmeta m
					JOIN $wpdb->term_taxonomy x ON x.term_id = m.term_id WHERE x.taxonomy = %s ORDER BY m.meta_id",
					$taxonomy
				)
			) as $row
		) {
			$meta[ $row->term_id ][ (string) $row->meta_key ] ??= self::unserialize( (string) $row->meta_value );
		}

		$terms = array();
		foreach (
			$wpdb->get_results(
				$wpdb->prepare(
					"SELECT t.term_id, t.slug, t.name, x.description FROM $wpdb->terms t
					JOIN $wpdb->term_taxonomy x ON x.term_id = t.term_id WHERE x.taxonomy = %s
					ORDER BY t.name, t.term_id",
					$taxonomy
				)
			) as $row
		) {
			$packed      = self::unpack( $row->description );
			$description = $packed['description'] ?? $packed['desc'] ?? '';
			$terms[]     = new ForeignTerm(
				(int) $row->term_id,
				$row->slug,
				self::plain( $row->name ),
				is_string( $description ) && '-' !== $description ? self::plain( $description ) : '',
				( $meta[ $row->term_id ] ?? array() ) + $packed
			);
		}
		return $terms;
	}

	/**
	 * A description is base64 of a serialized array, or JSON, or just a description.
	 *
	 * @return array<mixed>
	 */
	private static function unpack( string $description ): array {
		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- The other plugins' format.
		$decoded = (string) base64_decode( $description, true );
		if ( is_serialized( $decoded ) ) {
			$packed = self::unserialize( $decoded );
			return is_array( $packed ) ? $packed : array();
		}
		$packed = json_decode( $description, true )
			?? json_decode( stripslashes( html_entity_decode( $description, ENT_QUOTES, 'UTF-8' ) ), true );
		return is_array( $packed ) && ! array_is_list( $packed ) ? $packed : array( 'description' => $description );
	}

	/** Text that is not serialized, or is damaged, comes back as it is. */
	private static function unserialize( string $text ): mixed {
		// No class is allowed, and damage raises a notice.
		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions, WordPress.PHP.NoSilencedErrors
		$value = is_serialized( $text ) ? @unserialize( trim( $text ), array( 'allowed_classes' => false ) ) : $text;
		return false === $value && 'b:0;' !== $text ? $text : $value;
	}

	/** WordPress stores a term's words as HTML. */
	private static function plain( string $html ): string {
		return trim( PlainText::text( wp_check_invalid_utf8( $html, true ) ) );
	}
}
