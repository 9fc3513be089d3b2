<?php

namespace Copydesk\Moves\Requirements;

use Copydesk\Workflow\Move;
use WP_Term;

/**
 * A post as it will be after a move: the values being saved, laid over the stored ones.
 *
 * @internal
 */
final class CandidatePost {
	public function __construct( private readonly Move $move ) {}

	/**
	 * @param 'post_title'|'post_content'|'post_excerpt' $column
	 */
	public function text( string $column ): string {
		$post = $this->move->post_id ? get_post( $this->move->post_id ) : null;
		// A post that was never saved has the placeholder title "Auto Draft".
		return $this->move->changes[ $column ]
			?? ( null === $post || 'auto-draft' === $post->post_status ? '' : $post->$column );
	}

	public function has_featured_image(): bool {
		$image_id = $this->move->changes['featured_media'] ?? (int) $this->meta( '_thumbnail_id' );
		return $image_id > 0 && wp_attachment_is_image( $image_id );
	}

	public function meta( string $key ): mixed {
		$incoming = $this->move->changes['meta'] ?? array();
		if ( array_key_exists( $key, $incoming ) ) {
			return $incoming[ $key ];
		}
		return $this->move->post_id ? get_post_meta( $this->move->post_id, $key, true ) : '';
	}

	/** The default term does not count, as WordPress adds it unasked. */
	public function has_term( string $taxonomy ): bool {
		$default = (int) get_option( 'category' === $taxonomy ? 'default_category' : "default_term_$taxonomy" );
		$stored  = $this->move->post_id ? get_the_terms( $this->move->post_id, $taxonomy ) : false;

		foreach (
			$this->move->changes['terms'][ $taxonomy ] ?? ( is_array( $stored ) ? $stored : array() ) as $given
		) {
			// As in wp_set_post_terms(): text names a tag, which is created if need be.
			$is_name = is_string( $given ) && ! is_taxonomy_hierarchical( $taxonomy );
			$term    = $is_name
				? get_term_by( 'name', $given, $taxonomy )
				: get_term( is_string( $given ) ? (int) $given : $given, $taxonomy );
			if ( $term instanceof WP_Term ? $term->term_id !== $default : $is_name && '' !== trim( $given ) ) {
				return true;
			}
		}
		return false;
	}
}
