<?php

namespace Copydesk\Features\History;

use Copydesk\Moves\Saves\PostLock;
use Copydesk\Moves\Texts\TextCopies;
use Copydesk\Moves\Texts\TextReader;
use Copydesk\Platform\BulkStatus;
use Copydesk\Platform\Installer;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;
use WP_Post;

/**
 * Writes the history.
 *
 * @internal
 */
final class HistoryRecorder {
	public function __construct(
		private readonly HistoryEntries $history_entries,
		private readonly Installer $installer,
		private readonly PostLock $post_lock,
		private readonly TextCopies $copies,
		private readonly TextReader $texts,
		private readonly Workflows $workflows,
	) {}

	public function on_moved( Move $move ): void {
		$latest = $this->history_entries->latest( array( $move->post_id ) )[ $move->post_id ] ?? null;
		// A request that died, or lost its lock, may have got this far.
		if (
			array( $latest?->from, $latest?->to ) === array( $move->from, $move->to )
			&& $this->post_lock->may_repeat( $move->post_id )
		) {
			return;
		}
		$kind    = $this->kind( $move );
		$is_back = HistoryEntry::is_send_back( $kind, $move->note );
		$post    = get_post( $move->post_id );
		$text    = $post && ( '' === $move->fingerprint || $is_back ) ? $this->texts->of( $post ) : null;
		// So that the sender can later see what has changed since.
		if ( $text && $is_back ) {
			$this->copies->keep( $move->post_id, $text );
		}
		if ( $is_back || $move->returned ) {
			SendBackFlag::raise( $move->post_id );
		}
		$this->append(
			$text ? $move->with( fingerprint: $text->fingerprint() ) : $move,
			$kind,
			$latest?->to === $move->from ? max( 0, time() - $latest->timestamp() ) : null
		);
	}

	public function on_transition( mixed $status, mixed $earlier_status, mixed $post ): void {
		if (
			$post instanceof WP_Post
			&& in_array( $earlier_status, array( 'new', 'auto-draft' ), true )
			&& $this->workflows->for_type( $post->post_type )?->step( $post->post_status )
		) {
			$this->installer->ensure();
			$this->append( new Move( $post->ID, $post->post_type, '', $post->post_status, 0, '' ), 'created', null );
		}
	}

	private function kind( Move $move ): string {
		$workflow = $this->workflows->for_type( $move->post_type );
		$to       = $workflow?->position( $move->to );
		return match ( true ) {
			$move->returned => 'return',
			$move->undo => 'undo',
			$move->skip => 'skip',
			null !== $to && $to < ( $workflow->position( $move->from ) ?? -1 ) => 'back',
			default => 'move',
		};
	}

	private function append( Move $move, string $kind, ?int $stayed ): void {
		global $wpdb;
		// A table in the three-byte charset would refuse the whole row over one emoji.
		$note = 'utf8mb4' === $wpdb->charset ? $move->note : wp_encode_emoji( $move->note );
		$wpdb->insert(
			HistoryTable::name(),
			array(
				'post_id'     => $move->post_id,
				'user_id'     => $move->user_id,
				'from_status' => $move->from,
				'to_status'   => $move->to,
				'kind'        => $kind,
				'route'       => $move->route,
				'note'        => $note,
				'stayed'      => $stayed,
				'fingerprint' => $move->fingerprint,
				'date_gmt'    => gmdate( 'Y-m-d H:i:s' ),
			)
		);
	}

	/**
	 * Straight into the table: `copydesk_moved` would send a message for each post.
	 *
	 * @param list<int> $post_ids
	 */
	public function on_relocated( array $post_ids, string $from, string $to, int $user_id ): void {
		global $wpdb;
		if ( array() !== $post_ids ) {
			$list = BulkStatus::id_list( $post_ids );
			$wpdb->query(
				$wpdb->prepare(
					// phpcs:disable WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- A list of integers.
					"INSERT INTO %i (post_id, user_id, from_status, to_status, kind, route, note, date_gmt)
					SELECT ID, %d AS user_id, %s AS from_status, %s AS to_status, 'move' AS kind, 'settings' AS route,
					'' AS note, %s AS date_gmt FROM $wpdb->posts WHERE ID IN ($list)",
					// phpcs:enable
					HistoryTable::name(),
					$user_id,
					$from,
					$to,
					gmdate( 'Y-m-d H:i:s' )
				)
			);
		}
	}
}
