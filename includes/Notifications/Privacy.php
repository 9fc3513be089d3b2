<?php

namespace Copydesk\Notifications;

use Copydesk\Notifications\Queue\Table;

/**
 * The outbox's part in WordPress's erasure of personal data. It has none in the export, as the history
 * holds the same moves.
 *
 * @internal
 */
final class Privacy {
	/**
	 * @param array<string, mixed> $erasers
	 * @return array<string, mixed>
	 */
	public static function add_eraser( array $erasers ): array {
		$erasers['copydesk-outbox'] = array(
			'eraser_friendly_name' => __( 'Unsent editorial notifications', 'copydesk' ),
			'callback'             => array( self::class, 'erase' ),
		);
		return $erasers;
	}

	/**
	 * @return array{items_removed: bool, items_retained: bool, messages: list<string>, done: bool}
	 */
	public static function erase( string $email ): array {
		global $wpdb;
		$user = get_user_by( 'email', $email );
		return array(
			'items_removed'  => $user && $wpdb->delete( Table::name(), array( 'user_id' => $user->ID ) ),
			'items_retained' => false,
			'messages'       => array(),
			'done'           => true,
		);
	}
}
