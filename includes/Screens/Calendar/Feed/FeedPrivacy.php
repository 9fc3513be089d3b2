<?php

namespace Copydesk\Screens\Calendar\Feed;

/**
 * The calendar address's part in WordPress's export and erasure of personal data.
 *
 * @internal
 */
final class FeedPrivacy {
	private const KEY = 'copydesk-calendar';

	public function __construct( private readonly FeedTokens $feed_tokens ) {}

	/**
	 * @param array<string, mixed> $exporters
	 * @return array<string, mixed>
	 */
	public function add_exporter( array $exporters ): array {
		$exporters[ self::KEY ] = array(
			'exporter_friendly_name' => __( 'Editorial calendar', 'copydesk' ),
			'callback'               => $this->export( ... ),
		);
		return $exporters;
	}

	/**
	 * @param array<string, mixed> $erasers
	 * @return array<string, mixed>
	 */
	public function add_eraser( array $erasers ): array {
		$erasers[ self::KEY ] = array(
			'eraser_friendly_name' => __( 'Editorial calendar', 'copydesk' ),
			'callback'             => $this->erase( ... ),
		);
		return $erasers;
	}

	/**
	 * @return array{data: list<array<string, mixed>>, done: bool}
	 */
	private function export( string $email ): array {
		$item = array(
			'group_id'    => self::KEY,
			'group_label' => __( 'Editorial calendar', 'copydesk' ),
			'item_id'     => self::KEY,
			'data'        => array(
				array(
					'name'  => __( 'Your private address', 'copydesk' ),
					'value' => __( 'You have one. The site keeps only a hash of it.', 'copydesk' ),
				),
			),
		);
		return array(
			'data' => $this->subscriber( $email ) ? array( $item ) : array(),
			'done' => true,
		);
	}

	/**
	 * @return array{items_removed: bool, items_retained: bool, messages: list<string>, done: bool}
	 */
	private function erase( string $email ): array {
		$user_id = $this->subscriber( $email );
		$this->feed_tokens->revoke( $user_id );
		return array(
			'items_removed'  => 0 !== $user_id,
			'items_retained' => false,
			'messages'       => array(),
			'done'           => true,
		);
	}

	/** The ID of the user, if they have an address, or else 0. */
	private function subscriber( string $email ): int {
		$user = get_user_by( 'email', $email );
		return $user && $this->feed_tokens->exists_for( $user->ID ) ? $user->ID : 0;
	}
}
