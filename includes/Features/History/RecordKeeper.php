<?php

namespace Copydesk\Features\History;

use Copydesk\Moves\Approvals\Approval;
use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Moves\Texts\TextCopies;
use Copydesk\Platform\Installer;
use WP_Post;

/**
 * Keeps a post's moves, approvals and texts together.
 *
 * @internal
 */
final class RecordKeeper {
	public function __construct(
		private readonly ApprovalStore $store,
		private readonly Installer $installer,
		private readonly TextCopies $copies,
	) {}

	/** Dates are too coarse to say which of a move and an approval came first. */
	public function on_approved( Approval $approval ): void {
		global $wpdb;
		$latest = (int) $wpdb->get_var( $wpdb->prepare( 'SELECT MAX(id) FROM %i', HistoryTable::name() ) );
		$this->store->update( array( $approval ), array( 'follows' => $latest ) );
	}

	/** An applied change is deleted, and its record becomes its live post's. */
	public function on_merged( int $change_id, int $live_id ): void {
		global $wpdb;
		$wpdb->query(
			$wpdb->prepare(
				"UPDATE %i SET post_id = %d, change_id = %d WHERE post_id = %d AND from_status <> ''",
				HistoryTable::name(),
				$live_id,
				$change_id,
				$change_id
			)
		);
		$this->store->hand_over( $change_id, $live_id );
		$this->copies->hand_over( $change_id, $live_id );
	}

	public function on_deleted( int $post_id, WP_Post $post ): void {
		global $wpdb;
		// Not only for types with a workflow: this one may have had one.
		if ( 'revision' !== $post->post_type && $this->installer->ensure() ) {
			$wpdb->delete( HistoryTable::name(), array( 'post_id' => $post_id ) );
			$this->store->delete( $post_id );
			$this->copies->delete( $post_id );
		}
	}
}
