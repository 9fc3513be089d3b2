<?php

namespace Copydesk\Screens\Classic;

use Copydesk\Moves\Texts\TextReader;

/**
 * Gives the form a new `copydesk[seen]` when its own autosave has changed the stored text.
 *
 * @internal
 */
final class OwnAutosaves {
	private bool $was_current = false;

	public function __construct( private readonly TextReader $texts ) {}

	/**
	 * @param array<string, mixed> $data
	 */
	public function before_autosave( mixed $response, array $data ): mixed {
		$seen              = $data['copydesk_seen'] ?? null;
		$this->was_current = is_string( $seen ) && $seen === $this->autosaved_fingerprint( $data );
		return $response;
	}

	/**
	 * A page that was stale stays so.
	 *
	 * @param array<string, mixed> $data
	 */
	public function after_autosave( mixed $response, array $data ): mixed {
		if ( $this->was_current && is_array( $response ) ) {
			$response['copydesk_seen'] = $this->autosaved_fingerprint( $data );
		}
		return $response;
	}

	/**
	 * @param array<string, mixed> $data
	 */
	private function autosaved_fingerprint( array $data ): ?string {
		$post_id = (int) ( $data['wp_autosave']['post_id'] ?? 0 );
		$post    = $post_id && current_user_can( 'edit_post', $post_id ) ? get_post( $post_id ) : null;
		return $post ? $this->texts->of( $post )->fingerprint() : null;
	}
}
