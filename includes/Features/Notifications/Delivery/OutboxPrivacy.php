<?php

namespace Copydesk\Features\Notifications\Delivery;

use Copydesk\Features\Notifications\Queue\OutboxTable;

/**
 * The outbox's part in WordPress's erasure of personal data. It has none in the export, as the history,
 * the approvals and the discussion hold the same.
 *
 * @internal
 */
final class OutboxPrivacy {
	/**
	 * @param array<string, mixed> $erasers
	 * @return array<string, mixed>
	 */
	public function add_eraser( array $erasers ): array {
		$erasers['copydesk-outbox'] = array(
			'eraser_friendly_name' => __( 'Unsent editorial notifications', 'copydesk' ),
			'callback'             => array( $this, 'erase' ),
		);
		return $erasers;
	}

	/**
	 * @return array{items_removed: bool, items_retained: bool, messages: list<string>, done: bool}
	 */
	public function erase( string $email ): array {
		global $wpdb;
		$user = get_user_by( 'email', $email );
		return array(
			'items_removed'  => $user && $wpdb->delete( OutboxTable::name(), array( 'user_id' => $user->ID ) ),
			'items_retained' => false,
			'messages'       => array(),
			'done'           => true,
		);
	}
}
