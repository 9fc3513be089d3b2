<?php

namespace Copydesk\Features\Changes\LiveEdits;

use Copydesk\Features\Changes\Change;
use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\Merge\Arbiter;
use Copydesk\Features\Changes\Merge\Pick;
use Copydesk\Features\Changes\Merge\PostVersion;
use Copydesk\Features\Changes\PostVersions;
use Copydesk\Features\Changes\Proposals;
use Copydesk\Features\Changes\VersionWriter;
use Copydesk\Moves\Saves\PostLock;
use WP_Error;
use WP_Post;

/**
 * Puts words that were written on a live post into its change. Where that would touch a colleague's change,
 * or overwrite work on one's own, they are set aside until the user adds or discards them.
 *
 * @internal
 */
final class KeptEdits {
	/** On the live post, one for each user who has edits set aside. Those are in an option that is not autoloaded. */
	public const META = '_copydesk_kept';

	public function __construct(
		private readonly Changes $changes,
		private readonly PostLock $post_lock,
		private readonly PostVersions $post_versions,
		private readonly Proposals $proposals,
		private readonly VersionWriter $version_writer,
	) {}

	/**
	 * @param PostVersion $base What the user started from.
	 * @param PostVersion $mine The same with their edits.
	 * @return Change|null The change that has the words now, or null if they were set aside.
	 */
	public function keep( WP_Post $live, PostVersion $base, PostVersion $mine ): ?Change {
		$change = $this->proposals->open( $live->ID );
		if ( $change instanceof Change && get_current_user_id() === $change->user_id ) {
			// A change that has only ever had such edits takes the latest, as the post would have.
			if (
				null === $this->merge_into(
					$change,
					$live,
					$base,
					$mine,
					Change::EDITED === $change->touched ? null : Pick::Change
				)
			) {
				return $change;
			}
		}
		$earlier = $this->of( $live->ID );
		if ( $earlier ) {
			$mine = PostVersions::merge( $base, $earlier[1], $mine, new Arbiter( array(), Pick::Both ) );
			$base = $earlier[0];
		} else {
			add_post_meta( $live->ID, self::META, get_current_user_id() );
		}
		update_option(
			self::option( $live->ID, get_current_user_id() ),
			array( $base->to_array(), $mine->to_array() ),
			false
		);
		return null;
	}

	/** Whether the current user has edits set aside. */
	public static function exist( int $live_id ): bool {
		return in_array( (string) get_current_user_id(), (array) get_post_meta( $live_id, self::META, false ), true );
	}

	/**
	 * @return list<int> The posts for which a user has edits set aside.
	 */
	public static function posts_of( int $user_id ): array {
		global $wpdb;
		$query = "SELECT post_id FROM $wpdb->postmeta WHERE meta_key = %s AND meta_value = %s";
		// phpcs:ignore WordPress.DB.PreparedSQL -- It is prepared here.
		return array_values( wp_parse_id_list( $wpdb->get_col( $wpdb->prepare( $query, self::META, $user_id ) ) ) );
	}

	/**
	 * A user's edits that are set aside.
	 *
	 * @param int|null $user_id By default, the current user.
	 * @return array{PostVersion, PostVersion}|null What they started from, and what they made of it.
	 */
	public function of( int $live_id, ?int $user_id = null ): ?array {
		$stored = null !== $user_id || self::exist( $live_id )
			? get_option( self::option( $live_id, $user_id ?? get_current_user_id() ) )
			: null;
		return is_array( $stored )
			? array( PostVersion::from_array( $stored[0] ), PostVersion::from_array( $stored[1] ) )
			: null;
	}

	/** Adds them to the change. A block that both have edited is then there twice, for the user to make one. */
	public function add_to_change( WP_Post $live ): Change|WP_Error {
		$kept = $this->of( $live->ID );
		if ( null === $kept ) {
			return self::none();
		}
		$change = $this->proposals->open( $live->ID );
		$error  = is_wp_error( $change )
			? $change
			: $this->merge_into( $change, $live, $kept[0], $kept[1], Pick::Both );
		if ( null === $error && $change instanceof Change ) {
			$this->changes->update( $change, array( 'touched' => Change::EDITED ) );
			self::discard( $live->ID, get_current_user_id() );
		}
		return $error ?? $change;
	}

	public static function discard( int $live_id, int $user_id ): void {
		delete_option( self::option( $live_id, $user_id ) );
		delete_post_meta( $live_id, self::META, $user_id );
	}

	public static function none(): WP_Error {
		return new WP_Error(
			'copydesk_nothing_kept',
			__( 'You have no edits set aside for this post.', 'copydesk' ),
			array( 'status' => 404 )
		);
	}

	private function merge_into(
		Change $change,
		WP_Post $live,
		PostVersion $base,
		PostVersion $mine,
		?Pick $pick
	): ?WP_Error {
		$copy = $this->post_lock->acquire( $change->post_id );
		try {
			if ( null === $copy || Change::OPEN !== $change->state || ! current_user_can( 'edit_post', $copy->ID ) ) {
				return new WP_Error(
					'rest_cannot_edit',
					__( 'You cannot edit the change at its present step. Your edits stay set aside.', 'copydesk' ),
					array( 'status' => 403 )
				);
			}
			$theirs  = $this->post_versions->fresh( $copy, $live );
			$arbiter = new Arbiter( array(), $pick );
			$patch   = PostVersions::merge( $base, $theirs, $mine, $arbiter )->since( $theirs );
			if ( array() !== $arbiter->unsettled() ) {
				return new WP_Error( 'copydesk_change_conflict' );
			}
			return $patch->is_empty() ? null : $this->version_writer->write( $copy, $patch );
		} finally {
			$this->post_lock->release( $change->post_id );
		}
	}

	private static function option( int $live_id, int $user_id ): string {
		return "copydesk_kept_{$live_id}_$user_id";
	}
}
