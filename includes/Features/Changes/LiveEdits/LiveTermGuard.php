<?php

namespace Copydesk\Features\Changes\LiveEdits;

use Copydesk\Features\Changes\CarriedData;
use Copydesk\Features\Changes\Merge\PostVersion;
use Copydesk\Features\Changes\PostVersions;
use Copydesk\Moves\Texts\TextReader;

/**
 * Holds edits to a live post's terms. WordPress asks no filter, so each row is put back as soon as it is
 * written, before the terms are counted.
 *
 * @internal
 */
final class LiveTermGuard {
	/** How many terms are being deleted, which is no edit to the posts that have them. */
	private int $deleting = 0;

	/** @var array<string> The rows of the post that is about to lose some. Code may remove terms that it never had. */
	private array $had = array();

	public function __construct( private readonly HeldWords $held_words ) {}

	public function on_deleting_term(): void {
		++$this->deleting;
	}

	public function on_deleted_term(): void {
		$this->deleting = max( 0, $this->deleting - 1 );
	}

	public function on_added( mixed $post_id, mixed $tt_id, mixed $taxonomy = '' ): void {
		global $wpdb;
		if ( $this->holds( (int) $post_id, (string) $taxonomy ) ) {
			$wpdb->delete(
				$wpdb->term_relationships,
				array(
					'object_id'        => $post_id,
					'term_taxonomy_id' => $tt_id,
				)
			);
			$this->hold( (int) $post_id, (string) $taxonomy, array( $tt_id ), array() );
		}
	}

	public function on_removed( mixed $post_id, mixed $tt_ids, mixed $taxonomy = '' ): void {
		global $wpdb;
		if ( ! $this->holds( (int) $post_id, (string) $taxonomy ) ) {
			return;
		}
		foreach ( array_intersect( (array) $tt_ids, $this->had ) as $tt_id ) {
			$wpdb->insert(
				$wpdb->term_relationships,
				array(
					'object_id'        => $post_id,
					'term_taxonomy_id' => $tt_id,
				)
			);
		}
		$this->hold( (int) $post_id, (string) $taxonomy, array(), (array) $tt_ids );
	}

	public function on_removing( mixed $post_id, mixed $tt_ids, mixed $taxonomy = '' ): void {
		global $wpdb;
		if ( $this->holds( (int) $post_id, (string) $taxonomy ) ) {
			$this->had = $wpdb->get_col(
				$wpdb->prepare(
					"SELECT term_taxonomy_id FROM $wpdb->term_relationships WHERE object_id = %d",
					$post_id
				)
			);
		}
	}

	private function holds( int $post_id, string $taxonomy ): bool {
		$post = $post_id && ! $this->deleting ? get_post( $post_id ) : null;
		return $post && $this->held_words->holds( $post )
			&& in_array(
				$taxonomy,
				array_intersect(
					TextReader::taxonomies( $post->post_type ),
					CarriedData::taxonomies( $post->post_type )
				),
				true
			);
	}

	/**
	 * @param array<mixed> $added   Term taxonomy IDs.
	 * @param array<mixed> $removed
	 */
	private function hold( int $post_id, string $taxonomy, array $added, array $removed ): void {
		wp_cache_delete( $post_id, "{$taxonomy}_relationships" );
		wp_cache_set_terms_last_changed();
		$term_id = static fn ( mixed $tt_id ): int => get_term_by( 'term_taxonomy_id', (int) $tt_id )->term_id ?? 0;
		$ids     = $this->held_words->of( $post_id )->terms[ $taxonomy ]
			?? PostVersions::term_ids( $post_id, $taxonomy );
		$ids     = array_filter(
			array_unique(
				array_diff( array_merge( $ids, array_map( $term_id, $added ) ), array_map( $term_id, $removed ) )
			)
		);
		sort( $ids );
		$this->held_words->add( $post_id, new PostVersion( terms: array( $taxonomy => $ids ) ) );
	}
}
