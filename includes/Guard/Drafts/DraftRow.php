<?php

namespace Copydesk\Guard\Drafts;

/**
 * Mends the row that wp_insert_post() is about to write.
 *
 * @internal
 */
final class DraftRow {
	public function __construct( private readonly DraftDate $draft_date, private readonly DraftSlug $draft_slug ) {}

	/** Runs first, so that other plugins see, and may change, what they would for a draft. */
	public function prepare( mixed $data, mixed $postarr = null ): mixed {
		return self::is_whole( $data, $postarr )
			? $this->draft_slug->prepare( $this->draft_date->prepare( $data, $postarr ), $postarr )
			: $data;
	}

	/** Runs after the guard, which may have picked another status. It leaves the row as it is. */
	public function settle( mixed $data, mixed $postarr = null ): mixed {
		if ( self::is_whole( $data, $postarr ) ) {
			$this->draft_slug->expect( $data, (int) ( $postarr['ID'] ?? 0 ) );
		}
		return $data;
	}

	/** Some plugins apply the filter themselves, to a part of a row. */
	private static function is_whole( mixed $data, mixed $postarr ): bool {
		return is_array( $data ) && is_array( $postarr )
			&& isset(
				$data['post_type'],
				$data['post_status'],
				$data['post_title'],
				$data['post_name'],
				$data['post_parent'],
				$data['post_date'],
				$data['post_date_gmt']
			)
			&& array_key_exists( 'post_status', $postarr ) && array_key_exists( 'post_date_gmt', $postarr );
	}
}
