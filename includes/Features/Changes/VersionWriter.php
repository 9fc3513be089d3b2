<?php

namespace Copydesk\Features\Changes;

use Copydesk\Features\Changes\Merge\PostVersion;
use WP_Error;
use WP_Post;

/**
 * Writes a patch to a post, through WordPress so that other plugins hear of it, but byte for byte. What
 * is in it was filtered for whoever wrote it, and must not be filtered again for whoever applies it.
 *
 * @internal
 */
final class VersionWriter {
	private const TEXT = array( 'post_title', 'post_content', 'post_excerpt', 'post_content_filtered' );

	/** @var array<string, true> By site and post. */
	private array $writing = array();

	public function is_writing( int $post_id ): bool {
		return isset( $this->writing[ get_current_blog_id() . ":$post_id" ] );
	}

	/** The row goes last, so that the revision, and whoever listens for a save, find the rest in place. */
	public function write( WP_Post $post, PostVersion $patch ): ?WP_Error {
		$key                   = get_current_blog_id() . ":$post->ID";
		$this->writing[ $key ] = true;
		try {
			$latest = array(
				'fields'      => 'ids',
				'numberposts' => 1,
			);
			if ( ! wp_get_post_revisions( $post->ID, $latest ) ) {
				$this->keep_revision( $post );
			}
			return $this->write_related( $post, $patch ) ?? $this->write_row( $post, $patch );
		} finally {
			unset( $this->writing[ $key ] );
		}
	}

	/** Saves the post as it stands as a revision, unless the latest is the same. */
	public function keep_revision( WP_Post $post ): void {
		self::exactly( $post, array(), static fn (): mixed => wp_save_post_revision( $post->ID ) );
	}

	private function write_related( WP_Post $post, PostVersion $patch ): ?WP_Error {
		$stored = (array) get_post_meta( $post->ID );
		foreach ( $patch->meta as $key => $values ) {
			if ( ! self::write_meta( $post, (string) $key, $values, $stored[ $key ] ?? array() ) ) {
				return new WP_Error(
					'db_update_error',
					/* translators: %s: A meta key. */
					sprintf( __( 'The custom field “%s” could not be stored.', 'copydesk' ), $key )
				);
			}
		}
		foreach ( $patch->terms as $taxonomy => $ids ) {
			$result = taxonomy_exists( (string) $taxonomy )
				? wp_set_object_terms( $post->ID, $ids, (string) $taxonomy )
				: null;
			if ( is_wp_error( $result ) ) {
				return $result;
			}
		}
		if ( isset( $patch->fields['sticky'] ) ) {
			( $patch->fields['sticky'] ? stick_post( ... ) : unstick_post( ... ) )( $post->ID );
		}
		if ( isset( $patch->fields['content'] ) || array() !== $patch->meta ) {
			foreach ( CarriedData::cache_keys( $post->ID ) as $key ) {
				delete_metadata( 'post', $post->ID, wp_slash( $key ) );
			}
			// @phpstan-ignore function.alreadyNarrowedType (Only the stub is sure to have it.)
			if ( is_callable( 'FLBuilderModel::delete_all_asset_cache' ) ) {
				\FLBuilderModel::delete_all_asset_cache( $post->ID );
			}
		}
		return null;
	}

	/**
	 * @param list<string> $values
	 * @param array<mixed> $stored
	 */
	private static function write_meta( WP_Post $post, string $key, array $values, array $stored ): bool {
		$is_single = 1 === count( $values ) && 1 === count( $stored );
		$failed    = false;
		if ( $values === $stored ) {
			return true;
		}
		if ( ! $is_single ) {
			delete_metadata( 'post', $post->ID, wp_slash( $key ) );
		}
		// The value goes in as the result of its sanitizing, which is after the unslashing too.
		$hook  = "sanitize_post_meta_{$key}_for_$post->post_type";
		$store = $is_single ? update_metadata( ... ) : add_metadata( ... );
		foreach ( $values as $value ) {
			$supply = static fn (): mixed => maybe_unserialize( $value );
			// Last, so that no sanitizer alters what was approved.
			add_filter( $hook, $supply, PHP_INT_MAX );
			try {
				$result = $store( 'post', $post->ID, wp_slash( $key ), '' );
				$failed = $failed || ( false === $result && '' !== $GLOBALS['wpdb']->last_error );
			} finally {
				remove_filter( $hook, $supply, PHP_INT_MAX );
			}
		}
		return ! $failed;
	}

	private function write_row( WP_Post $post, PostVersion $patch ): ?WP_Error {
		$columns = array();
		foreach ( array_intersect_key( $patch->fields, PostVersions::COLUMNS ) as $field => $value ) {
			$columns[ PostVersions::COLUMNS[ $field ] ] = $value;
		}
		$given = array(
			'ID'            => $post->ID,
			// Left alone. Core would fail after writing the row if the theme no longer has the stored one.
			'page_template' => '',
			// The terms are written already, and core would look tags up again by name.
			'tags_input'    => null,
			'post_category' => null,
		) + wp_slash( $columns );

		// @phpstan-ignore argument.type (The stubs allow no null for the terms.)
		$result = self::exactly( $post, $columns, static fn (): mixed => wp_update_post( $given, true ) );
		return is_wp_error( $result ) ? $result : null;
	}

	/**
	 * Runs a save in which the post and its revision get this text, and the post keeps its status and date.
	 *
	 * @param array<string, string> $columns What replaces the post's own.
	 */
	private static function exactly( WP_Post $post, array $columns, callable $save ): mixed {
		$text = wp_slash( wp_array_slice_assoc( $columns + get_object_vars( $post ), self::TEXT ) );
		$pin  = static function ( array $data, array $postarr, mixed $given ) use ( $post, $text ): array {
			$is_revision = 'revision' === $data['post_type'] && (int) $data['post_parent'] === $post->ID;
			if ( ! $is_revision && (int) $postarr['ID'] !== $post->ID ) {
				return $data;
			}
			// A plugin may save the post again from within, with a text of its own.
			$data = array_replace(
				$data,
				array_intersect_assoc( $text, wp_array_slice_assoc( (array) $given, self::TEXT ) )
			);
			// Core would publish a scheduled post that is overdue.
			return $is_revision ? $data : array_replace( $data, array( 'post_status' => $post->post_status ) );
		};
		// First for the guard to see, and last for the database.
		add_filter( 'wp_insert_post_data', $pin, PHP_INT_MIN, 3 );
		add_filter( 'wp_insert_post_data', $pin, PHP_INT_MAX, 3 );
		try {
			return $save();
		} finally {
			remove_filter( 'wp_insert_post_data', $pin, PHP_INT_MIN );
			remove_filter( 'wp_insert_post_data', $pin, PHP_INT_MAX );
		}
	}
}
