<?php

namespace Copydesk\Features\Changes\Applying;

use Copydesk\Features\Changes\Change;
use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\Merge\Arbiter;
use Copydesk\Features\Changes\Merge\MergeConflict;
use Copydesk\Features\Changes\Merge\Pick;
use Copydesk\Features\Changes\Merge\PostVersion;
use Copydesk\Features\Changes\PostVersions;
use Copydesk\Features\Changes\Proposals;
use Copydesk\Features\Changes\VersionWriter;
use Copydesk\Moves\Saves\PostLock;
use WP_Error;
use WP_Post;

/**
 * Compares a change with its live post, and settles what both have changed.
 *
 * @internal
 */
final class ChangeConflicts {
	public function __construct(
		private readonly Changes $changes,
		private readonly PostLock $post_lock,
		private readonly PostVersions $post_versions,
		private readonly VersionWriter $version_writer,
	) {}

	/**
	 * @param array<string, Pick> $picks
	 */
	public function compare( Change $change, WP_Post $copy, WP_Post $live, array $picks = array() ): Comparison {
		$base    = $this->changes->version( $change );
		$now     = $this->post_versions->fresh( $live );
		$version = $this->post_versions->fresh( $copy, $live );
		// An interrupted run has written the merged content, which must not be merged again.
		if ( md5( $live->post_content ) === ( $change->job['content'] ?? null ) ) {
			$base = $base->with( new PostVersion( array( 'content' => $copy->post_content ) ) );
		}
		$arbiter = new Arbiter( $picks );
		$merged  = PostVersions::merge( $base, $now, $version, $arbiter );
		return new Comparison( $now, $version, $merged, $arbiter->unsettled() );
	}

	/**
	 * What "What changed" compares a copy with: the live post, but where that has been edited since and the
	 * copy has not, the copy's own words. Those edits will stay, so they must not show as undone.
	 */
	public function live_text( mixed $before, mixed $since, mixed $copy ): mixed {
		$change = 'live' === $since && $copy instanceof WP_Post ? $this->changes->of_copy( $copy ) : null;
		$live   = $change ? get_post( $change->live_id ) : null;
		if ( ! $change || ! $live ) {
			return $before;
		}
		$base = $this->changes->version( $change );
		$now  = $this->post_versions->of( $live );
		$own  = $this->post_versions->of( $copy, $live );
		// Seen from the merge, each side has undone the other's edits.
		$merged = PostVersions::merge( $base, $now, $own, new Arbiter() );
		$undone = PostVersions::merge( $merged, $now, $own, new Arbiter( array(), Pick::Live ) );
		return $this->post_versions->text( $undone, $live, $copy );
	}

	/**
	 * Writes the merge to the copy, as an edit of the current user's, and starts afresh from the live post.
	 *
	 * @param array<string, Pick> $picks
	 */
	public function settle( int $post_id, array $picks, string $token ): ?WP_Error {
		$copy = $this->post_lock->acquire( $post_id );
		try {
			$change = $this->changes->read( 'post_id', $post_id );
			$live   = $change?->is_open() ? get_post( $change->live_id ) : null;
			if ( ! $copy || ! $change || ! $live ) {
				return Proposals::none();
			}
			if ( $this->compare( $change, $copy, $live )->token() !== $token ) {
				return new WP_Error(
					'copydesk_text_changed',
					__( 'The live post or the change was edited while you chose. Choose again.', 'copydesk' ),
					array( 'status' => 409 )
				);
			}
			$comparison = $this->compare( $change, $copy, $live, $picks );
			if ( array() !== $comparison->conflicts ) {
				return self::error( $comparison->conflicts );
			}
			$patch = $comparison->merged->since( $comparison->change );
			$error = $patch->is_empty() ? null : $this->version_writer->write( $copy, $patch );
			if ( null === $error ) {
				$this->changes->update(
					$change,
					array(
						'base'    => $comparison->live,
						'held'    => '',
						'touched' => Change::EDITED,
					)
				);
			}
			return $error;
		} finally {
			$this->post_lock->release( $post_id );
		}
	}

	/**
	 * @param list<MergeConflict> $conflicts
	 */
	public static function error( array $conflicts ): WP_Error {
		$fields = array_values( array_unique( array_column( $conflicts, 'field' ) ) );
		return new WP_Error(
			'copydesk_change_conflict',
			sprintf(
				/* translators: %s: Parts of a post, such as "Title and Content". */
				__( 'The live post has been edited in the same places as this change: %s. Open the change and choose what to keep.', 'copydesk' ),
				wp_sprintf_l( '%l', array_map( self::label( ... ), $fields ) )
			),
			array(
				'status' => 409,
				'fields' => $fields,
			)
		);
	}

	public static function label( string $field ): string {
		return match ( $field ) {
			'title' => __( 'Title', 'copydesk' ),
			'content' => __( 'Content', 'copydesk' ),
			'excerpt' => __( 'Excerpt', 'copydesk' ),
			'featured_media' => __( 'Featured image', 'copydesk' ),
			'content_filtered' => __( 'Source of the content', 'copydesk' ),
			'password' => __( 'Password', 'copydesk' ),
			'parent' => __( 'Parent', 'copydesk' ),
			'menu_order' => _x( 'Order', 'of pages', 'copydesk' ),
			'comment_status' => __( 'Comments', 'copydesk' ),
			'ping_status' => __( 'Pings', 'copydesk' ),
			'meta:footnotes' => __( 'Footnotes', 'copydesk' ),
			'meta:_wp_page_template' => __( 'Template', 'copydesk' ),
			default => (string) preg_replace( '/^meta:/', '', $field ),
		};
	}
}
