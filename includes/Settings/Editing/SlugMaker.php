<?php

namespace Copydesk\Settings\Editing;

use Copydesk\Settings\SettingsFilters;
use Copydesk\Settings\SettingsSchema;
use Copydesk\Settings\SettingsValidator;

/**
 * Makes the ASCII names of statuses, fields and workflows from labels in any script.
 *
 * @internal
 */
final class SlugMaker {
	/**
	 * A status slug that neither WordPress, nor a plugin, nor any post has.
	 *
	 * @param array<string> $taken Slugs that are not stored yet.
	 */
	public function status( string $label, array $taken = array() ): string {
		global $wpdb;
		$taken = array_merge( $taken, SettingsFilters::RESERVED, get_post_stati() );
		do {
			$slug    = self::make( $label, 'status', 20, $taken );
			$taken[] = $slug;
			// A plugin that is switched off still owns the statuses of its posts.
		} while ( $wpdb->get_var(
			$wpdb->prepare( "SELECT 1 FROM $wpdb->posts WHERE post_status = %s LIMIT 1", $slug )
		) );
		return $slug;
	}

	/**
	 * @param array<string> $taken
	 */
	public static function field( string $label, array $taken = array() ): string {
		return self::make( $label, 'field', 40, array_merge( $taken, SettingsValidator::BUILT_IN_FIELDS ) );
	}

	/**
	 * @param array<string> $taken
	 */
	public static function workflow( string $name, array $taken = array() ): string {
		return self::make( $name, 'workflow', 40, $taken );
	}

	/**
	 * Gives a name to each status, field and workflow of an unchecked document that came without one.
	 *
	 * @param array<mixed> $input
	 * @return array<mixed>
	 */
	public function fill( array $input ): array {
		$lists = array(
			'statuses'  => array( 'slug', 'label', $this->status( ... ) ),
			'fields'    => array( 'key', 'label', self::field( ... ) ),
			'workflows' => array( 'id', 'name', self::workflow( ... ) ),
		);
		foreach ( $lists as $list => list( $key, $source, $make ) ) {
			$rows = $input[ $list ] ?? null;
			if ( ! is_array( $rows ) || count( $rows ) > SettingsSchema::get()['properties'][ $list ]['maxItems'] ) {
				continue;
			}
			foreach ( $rows as $index => $row ) {
				if ( is_array( $row ) && '' === ( $row[ $key ] ?? '' ) ) {
					$label                            = is_string( $row[ $source ] ?? null ) ? $row[ $source ] : '';
					$input[ $list ][ $index ][ $key ] = $make(
						$label,
						array_filter( array_column( $input[ $list ], $key ), 'is_string' )
					);
				}
			}
		}
		return $input;
	}

	/**
	 * @param array<string> $taken
	 */
	private static function make( string $label, string $fallback, int $length, array $taken ): string {
		$text = remove_accents( mb_substr( $label, 0, 100 ) );
		if ( function_exists( 'transliterator_transliterate' ) ) {
			$text = (string) transliterator_transliterate( 'Any-Latin; Latin-ASCII', $text );
		}
		$base = trim(
			(string) preg_replace( '/[^a-z0-9]+/', '-', strtolower( str_replace( array( "'", '’' ), '', $text ) ) ),
			'-'
		);
		// PHP would turn a name of digits alone into an integer wherever it is an array key.
		if ( ! preg_match( '/[a-z]/', substr( $base, 0, $length ) ) ) {
			$base = "$fallback-$base";
		}
		for ( $number = 1; ; $number++ ) {
			$suffix = 1 === $number ? '' : "-$number";
			$slug   = rtrim( substr( $base, 0, $length - strlen( $suffix ) ), '-' ) . $suffix;
			if ( ! in_array( $slug, $taken, true ) ) {
				return $slug;
			}
		}
	}
}
