<?php

namespace Copydesk\Features\Changes\Applying;

use Copydesk\Features\Changes\Change;
use Copydesk\Features\Changes\Changes;
use Copydesk\Features\Changes\Proposals;
use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use WP_Post;

/**
 * What can keep a change from moving, beyond the rules for any post.
 *
 * @internal
 */
final class ChangeBlockers {
	public function __construct( private readonly Changes $changes ) {}

	/**
	 * @param list<Blocker> $blockers
	 * @return list<Blocker>
	 */
	public function add( array $blockers, Move $move, WP_Post $copy ): array {
		$change = $this->changes->of_copy( $copy );
		if ( null === $change || in_array( $move->to, array( $move->from, 'trash' ), true ) ) {
			return $blockers;
		}
		$reason = $this->reason( $change, $move, $copy );
		return null === $reason ? $blockers : array( ...$blockers, new Blocker( 'change_held', $reason ) );
	}

	/** Why nobody could apply the change now. Applying must not bring a post back. */
	public static function hold( WP_Post $copy, ?WP_Post $live ): ?string {
		if ( null === $live ) {
			return __( 'The live post was deleted, so this change cannot be published. Copy what you want to keep, and discard it.', 'copydesk' );
		}
		if ( 'trash' === $live->post_status ) {
			return __( 'The live post is in the trash. This change waits until that is published again.', 'copydesk' );
		}
		if ( ! Statuses::is_live( $live->post_status ) ) {
			return __( 'The live post has been unpublished. This change waits until that is published again.', 'copydesk' );
		}
		return $live->post_type === $copy->post_type
			? null
			: __( 'The live post is now of another type, so this change cannot be published. Copy what you want to keep, and discard it.', 'copydesk' );
	}

	private function reason( Change $change, Move $move, WP_Post $copy ): ?string {
		$live         = get_post( $change->live_id );
		$is_discarded = Change::DISCARDED === $change->state;
		if ( $change->is_applied() ) {
			return __( 'This change has been published already.', 'copydesk' );
		}
		if ( $is_discarded && $live && $this->changes->open_for( $live ) ) {
			return Proposals::superseded();
		}
		if ( ! Statuses::is_live( $move->to ) ) {
			return null;
		}
		if ( $is_discarded ) {
			return __( 'This change was discarded. Restore it first.', 'copydesk' );
		}
		if ( 'publish' !== $move->to && 'future' !== $move->to ) {
			return __( 'A change has no visibility of its own. Publish it, and set the visibility on the live post.', 'copydesk' );
		}
		return self::hold( $copy, $live ) ?? self::lacks_access( $move, $change );
	}

	private static function lacks_access( Move $move, Change $change ): ?string {
		return 0 === $move->user_id || user_can( $move->user_id, 'edit_post', $change->live_id )
			? null
			: __( 'You cannot edit the live post, so you cannot publish changes to it. Ask an editor.', 'copydesk' );
	}
}
