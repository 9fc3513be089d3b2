<?php

namespace Copydesk\Moves\Texts;

use Copydesk\Platform\PlainText;

/**
 * Stores each distinct text of a post once.
 *
 * @internal
 */
final class TextCopies {
	/** Keeps a text for as long as its post exists. */
	public function keep( int $post_id, Text $text ): void {
		$this->store( $post_id, $text, true );
	}

	/**
	 * Keeps a text until a later call no longer names it, so that an approver's many saves leave one copy.
	 *
	 * @param list<string> $others The fingerprints of other such copies that are still needed.
	 */
	public function keep_for_now( int $post_id, Text $text, array $others ): void {
		global $wpdb;
		$this->store( $post_id, $text, false );
		$needed = array( $text->fingerprint(), ...$others );
		$wpdb->query(
			$wpdb->prepare(
				'DELETE FROM %i WHERE post_id = %d AND lasting = 0 AND fingerprint NOT IN ('
					. implode( ',', array_fill( 0, count( $needed ), '%s' ) ) . ')',
				TextTable::name(),
				$post_id,
				...$needed
			)
		);
	}

	public function find( int $post_id, string $fingerprint ): ?Text {
		global $wpdb;
		$json  = $wpdb->get_var(
			$wpdb->prepare(
				'SELECT parts FROM %i WHERE post_id = %d AND fingerprint = %s',
				TextTable::name(),
				$post_id,
				$fingerprint
			)
		);
		$parts = json_decode( (string) $json, true );
		return is_array( $parts ) ? Text::from_array( $parts ) : null;
	}

	/** Gives one post's copies to another. */
	public function hand_over( int $from_id, int $to_id ): void {
		global $wpdb;
		$table  = TextTable::name();
		$theirs = $wpdb->get_col( $wpdb->prepare( 'SELECT fingerprint FROM %i WHERE post_id = %d', $table, $from_id ) );
		foreach ( $theirs as $fingerprint ) {
			$where = array( 'fingerprint' => $fingerprint );
			$wpdb->delete( $table, $where + array( 'post_id' => $to_id ) );
			$wpdb->query(
				$wpdb->prepare(
					'UPDATE %i SET post_id = %d, lasting = 1 WHERE post_id = %d AND fingerprint = %s',
					$table,
					$to_id,
					$from_id,
					$fingerprint
				)
			);
		}
	}

	public function delete( int $post_id ): void {
		global $wpdb;
		$wpdb->delete( TextTable::name(), array( 'post_id' => $post_id ) );
	}

	private function store( int $post_id, Text $text, bool $lasting ): void {
		global $wpdb;
		$table = TextTable::name();
		$kept  = $wpdb->get_row(
			$wpdb->prepare(
				'SELECT id, lasting FROM %i WHERE post_id = %d AND fingerprint = %s',
				$table,
				$post_id,
				$text->fingerprint()
			)
		);
		if ( $kept ) {
			if ( $lasting && ! $kept->lasting ) {
				$wpdb->update( $table, array( 'lasting' => 1 ), array( 'id' => $kept->id ) );
			}
			return;
		}
		// Escaped to ASCII, which a table in any charset can hold.
		$parts = wp_json_encode(
			array( 'names' => self::names( $text ) ) + $text->to_array(),
			JSON_UNESCAPED_SLASHES | JSON_PARTIAL_OUTPUT_ON_ERROR
		);
		$wpdb->query(
			$wpdb->prepare(
				'INSERT IGNORE INTO %i (post_id, fingerprint, lasting, parts) VALUES (%d, %s, %d, %s)',
				$table,
				$post_id,
				$text->fingerprint(),
				(int) $lasting,
				(string) $parts
			)
		);
	}

	/**
	 * A term or an image may be gone by the time someone reads the copy.
	 *
	 * @return array{terms: array<int, string>, image: string}
	 */
	private static function names( Text $text ): array {
		$terms = array();
		foreach ( array_filter( array_merge( ...array_values( $text->terms ) ), 'is_int' ) as $term_id ) {
			$terms[ $term_id ] = PlainText::text( get_term( $term_id )->name ?? '' );
		}
		return array(
			'terms' => $terms,
			'image' => $text->featured_media ? (string) wp_get_attachment_url( $text->featured_media ) : '',
		);
	}
}
