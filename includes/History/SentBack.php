<?php

namespace Copydesk\History;

use WP_Post;

/**
 * Finds the send-back that brought a post to where it stands.
 *
 * @internal
 */
final class SentBack {
	/**
	 * @param array<string, mixed> $state
	 * @return array<string, mixed>
	 */
	public static function add_to_state( array $state, WP_Post $post ): array {
		$state['sent_back'] = $state['live'] || ! $state['can_edit'] ? null : self::find( $post )?->to_array();
		return $state;
	}

	private static function find( WP_Post $post ): ?Entry {
		$entries = Entries::of_post( $post->ID, 11 );
		// A move that was undone, or a trip to the trash, did not move the post on.
		while ( isset( $entries[1] ) && ( 'undo' === $entries[0]->kind || 'trash' === $entries[0]->from ) ) {
			$entries = array_slice( $entries, 2 );
		}
		$latest = $entries[0] ?? null;
		return 'back' === $latest?->kind && $latest->to === $post->post_status ? $latest : null;
	}
}
