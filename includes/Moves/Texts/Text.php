<?php

namespace Copydesk\Moves\Texts;

use Closure;

/**
 * What a reader gets of a post.
 *
 * @phpstan-type Names array{terms?: array<int, string>, image?: string}
 *
 * @internal
 */
final class Text {
	private const CACHE_GROUP = 'copydesk-texts';

	/** @var array<string, string>|null */
	private ?array $digests = null;

	/**
	 * @param array<string, list<int|string>> $terms IDs by taxonomy. A string names a tag that is yet to be made.
	 * @param array<string, list<mixed>>      $meta  Every value of each key.
	 * @param Names                           $names What the IDs stood for when a copy was made. Not part of the text.
	 */
	public function __construct(
		public readonly string $title = '',
		public readonly string $content = '',
		public readonly string $excerpt = '',
		public readonly int $featured_media = 0,
		public readonly array $terms = array(),
		public readonly array $meta = array(),
		public readonly array $names = array(),
	) {}

	/** Approvals store it, so a change to how it is made outdates them all. */
	public function fingerprint(): string {
		return self::hash( $this->digests() );
	}

	/**
	 * @return list<string> Of `title`, `content`, `excerpt`, `featured_media`, `terms:{taxonomy}` and `meta:{key}`.
	 */
	public function differences( self $other ): array {
		return array_keys(
			array_diff_assoc( $this->digests(), $other->digests() )
				+ array_diff_key( $other->digests(), $this->digests() )
		);
	}

	/**
	 * @return array<string, mixed>
	 */
	public function to_array(): array {
		return array_diff_key( get_object_vars( $this ), array( 'digests' => true ) );
	}

	/**
	 * @param array<string, mixed> $parts As to_array() gives them.
	 */
	public static function from_array( array $parts ): self {
		return new self( ...array_intersect_key( $parts, ( new self() )->to_array() ) );
	}

	/**
	 * @return array<string, string> A hash of each part.
	 */
	private function digests(): array {
		if ( null !== $this->digests ) {
			return $this->digests;
		}
		$digests = array(
			'title'          => self::hash( Markup::canonical( $this->title ) ),
			'content'        => self::digest_prose( $this->content ),
			'excerpt'        => self::digest_prose( $this->excerpt ),
			'featured_media' => (string) $this->featured_media,
		);
		foreach ( array_filter( $this->terms ) as $taxonomy => $terms ) {
			sort( $terms );
			$digests[ "terms:$taxonomy" ] = self::hash( $terms );
		}
		foreach ( $this->meta as $key => $values ) {
			$digests[ "meta:$key" ] = self::once(
				array( $key, $values ),
				static fn (): string => self::digest_meta( (string) $key, $values )
			);
		}
		ksort( $digests );
		$this->digests = array_filter( $digests );
		return $this->digests;
	}

	/**
	 * One request asks about the same long content many times.
	 *
	 * @param Closure(): string $digest
	 */
	private static function once( mixed $subject, Closure $digest ): string {
		wp_cache_add_non_persistent_groups( self::CACHE_GROUP );
		$key   = self::hash( $subject );
		$known = wp_cache_get( $key, self::CACHE_GROUP );
		if ( ! is_string( $known ) ) {
			$known = $digest();
			wp_cache_set( $key, $known, self::CACHE_GROUP );
		}
		return $known;
	}

	private static function digest_prose( string $html ): string {
		return self::once( $html, static fn (): string => self::hash( Markup::canonical_prose( $html ) ) );
	}

	/**
	 * Empty for a key without a value, since opening and saving a post stores its empty fields.
	 *
	 * @param list<mixed> $values
	 */
	private static function digest_meta( string $key, array $values ): string {
		$values = array_values(
			array_filter(
				array_map( self::meta_value( ... ), $values ),
				static fn ( mixed $value ): bool => '' !== $value && array() !== $value
			)
		);
		$values = map_deep( $values, static fn ( mixed $value ): string => is_scalar( $value ) ? (string) $value : '' );
		return array() === $values
			? ''
			: self::hash( 'footnotes' === $key ? map_deep( $values, Markup::canonical( ... ) ) : $values );
	}

	/** As the database would give it back, and with JSON read, since plugins encode it anew on each save. */
	private static function meta_value( mixed $value ): mixed {
		$value   = is_scalar( $value ) || null === $value ? (string) $value : $value;
		$decoded = is_string( $value ) ? json_decode( $value, true ) : null;
		return Markup::canonical_data( is_array( $decoded ) ? $decoded : $value );
	}

	private static function hash( mixed $data ): string {
		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- Only hashed. JSON would lose bytes that are not UTF-8.
		return hash( 'sha256', serialize( $data ) );
	}
}
