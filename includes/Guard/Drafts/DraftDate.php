<?php

namespace Copydesk\Guard\Drafts;

use WP_Post;

/**
 * A draft's date floats: it is the time of the latest save, until someone sets one or the post goes
 * live. Core honours `date_floating` for the GMT date only, so publishing would backdate the post.
 *
 * @internal
 */
final class DraftDate {
	public const NONE = '0000-00-00 00:00:00';

	public function __construct( private readonly DraftLike $draft_like ) {}

	/**
	 * Does what wp_update_post() and Bulk Edit do for a draft.
	 *
	 * @param array<string, mixed> $data    The row to write, slashed.
	 * @param array<string, mixed> $postarr The caller's array, sanitized and with defaults.
	 * @return array<string, mixed>
	 */
	public function prepare( array $data, array $postarr ): array {
		$stored = empty( $postarr['ID'] ) ? null : get_post( (int) $postarr['ID'] );
		if (
			! $this->draft_like->post( $stored )
			|| ! ( self::floats( $stored, $postarr ) || self::is_bulk_publish( $postarr ) )
		) {
			return $data;
		}
		$data['post_date']     = current_time( 'mysql' );
		$data['post_date_gmt'] = empty( get_post_status_object( $data['post_status'] )->date_floating )
			? get_gmt_from_date( $data['post_date'] )
			: self::NONE;
		if ( 'future' === $data['post_status'] ) {
			$data['post_status'] = 'publish';
		}
		return $data;
	}

	/**
	 * Whether this save leaves the post without a date of its own.
	 *
	 * @param array<string, mixed> $postarr
	 */
	public static function floats( WP_Post $stored, array $postarr ): bool {
		// Only wp_update_post() lets a date float, and it passes the whole stored post along.
		return self::NONE === $stored->post_date_gmt
			&& empty( $postarr['edit_date'] )
			&& isset( $postarr['ancestors'] );
	}

	/**
	 * Bulk Edit passes its form along, which lists the selected posts.
	 *
	 * @param array<string, mixed> $postarr
	 */
	public static function is_bulk_publish( array $postarr ): bool {
		return 'publish' === $postarr['post_status']
			&& isset( $postarr['post_ID'] )
			&& is_array( $postarr['post'] ?? null );
	}
}
