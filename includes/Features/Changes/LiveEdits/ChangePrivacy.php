<?php

namespace Copydesk\Features\Changes\LiveEdits;

use Copydesk\Features\Changes\Change;
use Copydesk\Features\Changes\Changes;

/**
 * Who proposed or scheduled a change, and their edits that were set aside, in WordPress's privacy tools.
 *
 * @internal
 */
final class ChangePrivacy {
	private const KEY       = 'copydesk-changes';
	private const PAGE_SIZE = 500;

	public function __construct( private readonly Changes $changes, private readonly KeptEdits $kept_edits ) {}

	/**
	 * @param array<string, mixed> $exporters
	 * @return array<string, mixed>
	 */
	public function add_exporter( array $exporters ): array {
		$exporters[ self::KEY ] = array(
			'exporter_friendly_name' => __( 'Changes to live posts', 'copydesk' ),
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
			'eraser_friendly_name' => __( 'Changes to live posts', 'copydesk' ),
			'callback'             => $this->erase( ... ),
		);
		return $erasers;
	}

	/** The changes stay, and a scheduled one keeps its date. Returns whether there was anything to forget. */
	public function forget( mixed $user_id ): bool {
		global $wpdb;
		$user_id = (int) $user_id;
		if ( ! $user_id || ! get_option( Changes::IN_USE ) ) {
			return false;
		}
		$kept = KeptEdits::posts_of( $user_id );
		foreach ( $kept as $live_id ) {
			KeptEdits::discard( $live_id, $user_id );
		}
		$is_found = array() !== $kept;
		$nobody   = array(
			'user_id' => 0,
			'note'    => '',
		);
		foreach ( $this->changes->select( $wpdb->prepare( 'user_id = %d OR job IS NOT NULL', $user_id ) ) as $change ) {
			$values = $change->user_id === $user_id ? array( 'user_id' => 0 ) : array();
			if ( $change->job && $change->job['user_id'] === $user_id ) {
				$values['job'] = $nobody + $change->job;
			}
			$is_found = ( array() !== $values && $this->changes->update( $change, $values ) ) || $is_found;
		}
		return $is_found;
	}

	/**
	 * @return array{data: list<array<string, mixed>>, done: bool}
	 */
	private function export( string $email, int $page = 1 ): array {
		global $wpdb;
		$user_id = get_user_by( 'email', $email )->ID ?? 0;
		$offset  = ( $page - 1 ) * self::PAGE_SIZE;
		$where   = $wpdb->prepare( 'user_id = %d ORDER BY id LIMIT %d, %d', $user_id, $offset, self::PAGE_SIZE );
		$changes = $user_id ? $this->changes->select( $where ) : array();
		_prime_post_caches( array_column( $changes, 'live_id' ), false, false );

		$items = array_map(
			static fn ( Change $change ): array => self::item(
				"change-$change->id",
				$change->live_id,
				__( 'Proposed change', 'copydesk' ),
				"#$change->post_id"
			),
			$changes
		);
		foreach ( $user_id && 1 === $page ? KeptEdits::posts_of( $user_id ) : array() as $live_id ) {
			$kept    = $this->kept_edits->of( $live_id, $user_id );
			$edits   = $kept ? array_filter( get_object_vars( $kept[1]->since( $kept[0] ) ) ) : array();
			$text    = (string) wp_json_encode( $edits, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES );
			$items[] = self::item( "kept-$live_id", $live_id, __( 'Edits set aside', 'copydesk' ), $text );
		}
		return array(
			'data' => $items,
			'done' => count( $changes ) < self::PAGE_SIZE,
		);
	}

	/**
	 * @return array{items_removed: bool, items_retained: bool, messages: list<string>, done: bool}
	 */
	private function erase( string $email ): array {
		return array(
			'items_removed'  => $this->forget( get_user_by( 'email', $email )->ID ?? 0 ),
			'items_retained' => false,
			'messages'       => array(),
			'done'           => true,
		);
	}

	/**
	 * @return array<string, mixed>
	 */
	private static function item( string $id, int $live_id, string $name, string $value ): array {
		$pair = static fn ( string $label, string $text ): array => array(
			'name'  => $label,
			// The report prints values as HTML.
			'value' => esc_html( $text ),
		);
		return array(
			'group_id'    => self::KEY,
			'group_label' => __( 'Changes to live posts', 'copydesk' ),
			'item_id'     => "copydesk-$id",
			'data'        => array(
				$pair( __( 'Post', 'copydesk' ), get_post( $live_id )->post_title ?? '' ),
				$pair( $name, $value ),
			),
		);
	}
}
