<?php

namespace Copydesk\Features\History;

/**
 * The history's part in WordPress's export and erasure of personal data.
 *
 * @internal
 */
final class HistoryPrivacy {
	private const PAGE_SIZE = 500;

	public function __construct( private readonly HistoryEntries $history_entries ) {}

	/**
	 * @param array<string, mixed> $exporters
	 * @return array<string, mixed>
	 */
	public function add_exporter( array $exporters ): array {
		$exporters['copydesk-history'] = array(
			'exporter_friendly_name' => __( 'Editorial history', 'copydesk' ),
			'callback'               => array( $this, 'export' ),
		);
		return $exporters;
	}

	/**
	 * @param array<string, mixed> $erasers
	 * @return array<string, mixed>
	 */
	public function add_eraser( array $erasers ): array {
		$erasers['copydesk-history'] = array(
			'eraser_friendly_name' => __( 'Editorial history', 'copydesk' ),
			'callback'             => array( $this, 'erase' ),
		);
		return $erasers;
	}

	/**
	 * @return array{data: list<array<string, mixed>>, done: bool}
	 */
	public function export( string $email, int $page = 1 ): array {
		$user    = get_user_by( 'email', $email );
		$entries = $user
			? $this->history_entries->of_user( $user->ID, self::PAGE_SIZE, ( $page - 1 ) * self::PAGE_SIZE )
			: array();
		_prime_post_caches( array_column( $entries, 'post_id' ), false, false );
		return array(
			'data' => array_map( $this->item( ... ), $entries ),
			'done' => count( $entries ) < self::PAGE_SIZE,
		);
	}

	/**
	 * Removes the person and their notes. The moves themselves stay, as they are the post's record.
	 *
	 * @return array{items_removed: bool, items_retained: bool, messages: list<string>, done: bool}
	 */
	public function erase( string $email ): array {
		global $wpdb;
		$user = get_user_by( 'email', $email );
		return array(
			'items_removed'  => $user
				&& $wpdb->query(
					$wpdb->prepare(
						"UPDATE %i SET user_id = 0, note = '' WHERE user_id = %d",
						HistoryTable::name(),
						$user->ID
					)
				),
			'items_retained' => false,
			'messages'       => array(),
			'done'           => true,
		);
	}

	/**
	 * @return array<string, mixed>
	 */
	private function item( HistoryEntry $entry ): array {
		$shown  = $this->history_entries->describe( $entry );
		$values = array(
			array( __( 'Post', 'copydesk' ), get_post( $entry->post_id )->post_title ?? '' ),
			array( _x( 'From', 'status before a move', 'copydesk' ), $shown['from_label'] ),
			array( _x( 'To', 'status after a move', 'copydesk' ), $shown['to_label'] ),
			array( __( 'Date (UTC)', 'copydesk' ), $entry->date_gmt ),
			array( __( 'Note', 'copydesk' ), $entry->note ),
		);
		return array(
			'group_id'    => 'copydesk-history',
			'group_label' => __( 'Editorial history', 'copydesk' ),
			'item_id'     => "copydesk-move-$entry->id",
			// The report prints values as HTML.
			'data'        => array_map(
				static fn ( array $pair ): array =>
					array_combine( array( 'name', 'value' ), array( $pair[0], esc_html( $pair[1] ) ) ),
				$values
			),
		);
	}
}
