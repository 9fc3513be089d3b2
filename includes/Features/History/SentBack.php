<?php

namespace Copydesk\Features\History;

use WP_Post;

/**
 * Finds the send-back that brought a post to where it stands.
 *
 * @internal
 */
final class SentBack {
	public function __construct( private readonly HistoryEntries $history_entries ) {}

	/**
	 * @param array<string, mixed> $state
	 * @return array<string, mixed>
	 */
	public function add_to_state( array $state, WP_Post $post ): array {
		$entry              = $state['live'] || ! $state['can_edit'] ? null : $this->find( $post );
		$state['sent_back'] = $entry ? $this->history_entries->describe( $entry ) : null;
		return $state;
	}

	private function find( WP_Post $post ): ?HistoryEntry {
		$entries = $this->history_entries->of_post( $post->ID, 11 );
		// A move that was undone, or a trip to the trash, did not move the post on.
		while ( isset( $entries[1] ) && ( 'undo' === $entries[0]->kind || 'trash' === $entries[0]->from ) ) {
			$entries = array_slice( $entries, 2 );
		}
		$latest = $entries[0] ?? null;
		return 'back' === $latest?->kind && $latest->to === $post->post_status ? $latest : null;
	}
}
