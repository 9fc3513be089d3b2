<?php

namespace Copydesk\Features\Changes\LiveEdits;

use Copydesk\Features\Changes\Merge\PostVersion;
use Copydesk\Moves\Texts\TextReader;
use WP_Post;

/**
 * Holds writes to the meta that is part of a live post's text. Page builders and meta boxes make them without
 * saving the post, and taking `edit_post` away would stop comment moderation too.
 *
 * @internal
 */
final class LiveMetaGuard {
	/** @var array<string, list<string>> By site, post and key: what other meta held before this request wrote it. */
	private array $earlier = array();

	private bool $is_restoring = false;

	public function __construct( private readonly HeldWords $held_words, private readonly TextReader $text_reader ) {}

	public function add( mixed $check, mixed $post_id, mixed $key, mixed $value, mixed $unique = false ): mixed {
		return $this->hold(
			$check,
			$post_id,
			$key,
			static fn ( array $values ): array =>
				$unique && array() !== $values ? $values : array( ...$values, self::raw( $value ) )
		);
	}

	public function update( mixed $check, mixed $post_id, mixed $key, mixed $value, mixed $previous = '' ): mixed {
		$replace = static fn ( string $old ): string =>
			empty( $previous ) || self::raw( $previous ) === $old ? self::raw( $value ) : $old;
		return $this->hold(
			$check,
			$post_id,
			$key,
			static fn ( array $values ): array =>
				array() === $values ? array( self::raw( $value ) ) : array_map( $replace, $values )
		);
	}

	/** Deleting a key from every post, as for an image that is gone, is no edit to one of them. */
	public function delete(
		mixed $check,
		mixed $post_id,
		mixed $key,
		mixed $value = '',
		mixed $from_all = false
	): mixed {
		$is_any = in_array( $value, array( '', null, false ), true );
		return $from_all
			? $check
			: $this->hold(
				$check,
				$post_id,
				$key,
				static fn ( array $values ): array =>
					$is_any ? array() : array_diff( $values, array( self::raw( $value ) ) )
			);
	}

	/** The Custom Fields box and XML-RPC name a row, and can also give it another key. */
	public function update_row( mixed $check, mixed $meta_id, mixed $value, mixed $key = false ): mixed {
		$row  = null === $check ? get_metadata_by_mid( 'post', (int) $meta_id ) : false;
		$post = $row ? get_post( (int) $row->post_id ) : null;
		if ( ! $row || ! $post || ! $this->held_words->holds( $post ) ) {
			return $check;
		}
		$key   = is_string( $key ) ? $key : $row->meta_key;
		$value = sanitize_meta( $key, $value, 'post', $post->post_type );
		if ( $key === $row->meta_key ) {
			return $this->update( $check, $post->ID, $key, $value, $row->meta_value );
		}
		if (
			! $this->text_reader->is_text_meta( $post, $key )
			&& ! $this->text_reader->is_text_meta( $post, $row->meta_key )
		) {
			return $check;
		}
		$former = $row->meta_key;
		$left   = array_diff( $this->values( $post, $former ), array( self::raw( $row->meta_value ) ) );
		$patch  = array(
			$former => array_values( $left ),
			$key    => array( ...$this->values( $post, $key ), self::raw( $value ) ),
		);
		$this->held_words->add( $post->ID, new PostVersion( meta: $patch ) );
		return true;
	}

	public function delete_row( mixed $check, mixed $meta_id ): mixed {
		$row = null === $check ? get_metadata_by_mid( 'post', (int) $meta_id ) : false;
		return $row ? $this->delete( $check, $row->post_id, $row->meta_key, $row->meta_value ) : $check;
	}

	/**
	 * @param callable(list<string>): array<string> $write Gives the key's values after the write.
	 */
	private function hold( mixed $check, mixed $post_id, mixed $key, callable $write ): mixed {
		$post = null === $check && is_string( $key ) && ! $this->is_restoring && $post_id
			? get_post( (int) $post_id )
			: null;
		if ( null === $post || ! $this->held_words->holds( $post ) ) {
			return $check;
		}
		$values  = $this->values( $post, $key );
		$after   = array_values( $write( $values ) );
		$is_held = isset( $this->held_words->of( $post->ID )->meta[ $key ] );
		if ( ! $is_held && ! $this->text_reader->is_text_meta( $post, $key ) ) {
			$this->earlier[ get_current_blog_id() . ":$post->ID:$key" ] ??= $values;
			return array() === $values && str_starts_with( $key, '_' ) && str_starts_with( $after[0] ?? '', 'field_' )
				? $this->take_back( $post, substr( $key, 1 ), $after )
				: $check;
		}
		if ( ! $is_held && PostVersion::are_alike( $after, $values ) ) {
			return $check;
		}
		$this->held_words->add( $post->ID, new PostVersion( meta: array( $key => $after ) ) );
		return true;
	}

	/**
	 * ACF marks a key as a field only after it has stored the first value.
	 *
	 * @param list<string> $reference
	 */
	private function take_back( WP_Post $post, string $key, array $reference ): mixed {
		$earlier = $this->earlier[ get_current_blog_id() . ":$post->ID:$key" ] ?? null;
		$written = $this->values( $post, $key );
		if ( null === $earlier || PostVersion::are_alike( $earlier, $written ) ) {
			return null;
		}
		$this->is_restoring = true;
		delete_metadata( 'post', $post->ID, wp_slash( $key ) );
		foreach ( $earlier as $value ) {
			add_metadata( 'post', $post->ID, wp_slash( $key ), wp_slash( maybe_unserialize( $value ) ) );
		}
		$this->is_restoring = false;
		$this->held_words->add(
			$post->ID,
			new PostVersion(
				meta: array(
					$key    => $written,
					"_$key" => $reference,
				)
			)
		);
		return true;
	}

	/**
	 * @return list<string> As the request has left them so far.
	 */
	private function values( WP_Post $post, string $key ): array {
		return $this->held_words->of( $post->ID )->meta[ $key ]
			?? array_values( array_map( 'strval', ( (array) get_post_meta( $post->ID ) )[ $key ] ?? array() ) );
	}

	private static function raw( mixed $value ): string {
		return (string) maybe_serialize( $value );
	}
}
