<?php

namespace Copydesk\Features\History;

use WP_Post;

/**
 * Finds the send-back or return that brought a post to where it stands, and the user's own latest send-back.
 *
 * @internal
 */
final class SentBack {
	private const LOOK_BACK = 25;

	public function __construct( private readonly HistoryEntries $history_entries ) {}

	/**
	 * @param array<string, mixed> $state
	 * @return array<string, mixed>
	 */
	public function add_to_state( array $state, WP_Post $post ): array {
		$entries = $state['live'] || ! $state['can_edit'] || ! SendBackFlag::is_on( $post->ID )
			? array()
			: $this->history_entries->of_post( $post->ID, self::LOOK_BACK );
		$arrival = self::arrival( $entries, $post );

		$state['sent_back'] = 'back' === $arrival?->kind ? $this->history_entries->describe( $arrival ) : null;
		$state['returned']  = 'return' === $arrival?->kind ? $this->history_entries->describe( $arrival ) : null;
		$state['since']     = self::since( $entries, $state['since'] ?? null );
		return $state;
	}

	/**
	 * @param list<HistoryEntry> $entries Newest first.
	 */
	private static function arrival( array $entries, WP_Post $post ): ?HistoryEntry {
		// A move that was undone, or a trip to the trash, did not move the post on.
		while (
			isset( $entries[1] )
			&& 'return' !== $entries[0]->kind
			&& ( 'undo' === $entries[0]->kind || 'trash' === $entries[0]->from )
		) {
			$entries = array_slice( $entries, 2 );
		}
		return ( $entries[0]->to ?? null ) === $post->post_status ? $entries[0] : null;
	}

	/**
	 * The text that the current user last decided on.
	 *
	 * @param list<HistoryEntry>         $entries  Newest first.
	 * @param array<string, string>|null $approval Their latest.
	 * @return array<string, string>|null
	 */
	private static function since( array $entries, ?array $approval ): ?array {
		foreach ( $entries as $entry ) {
			$is_mine = get_current_user_id() === $entry->user_id && '' !== $entry->fingerprint;
			if ( $is_mine && HistoryEntry::is_send_back( $entry->kind, $entry->note ) ) {
				$date = strtr( $entry->date_gmt, ' ', 'T' );
				return $date < ( $approval['date_gmt'] ?? '' ) ? $approval : array(
					'kind'        => 'back',
					'fingerprint' => $entry->fingerprint,
					'date_gmt'    => $date,
				);
			}
		}
		return $approval;
	}
}
