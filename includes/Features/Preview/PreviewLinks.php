<?php

namespace Copydesk\Features\Preview;

use Copydesk\Platform\Primary;

/**
 * Reads and writes preview links. Nothing is cached, so a revoked link closes on every web node at once.
 *
 * @internal
 */
final class PreviewLinks {
	/** Null when the database refused the row. */
	public function add( int $post_id, string $token, int $lifetime, bool $single_use ): ?PreviewLink {
		global $wpdb;
		$row = array(
			'post_id'     => $post_id,
			'user_id'     => get_current_user_id(),
			'token_hash'  => PreviewToken::hash( $token ),
			'single_use'  => (int) $single_use,
			'reader_hash' => '',
			'expires_gmt' => gmdate( 'Y-m-d H:i:s', time() + $lifetime ),
		);
		return $wpdb->insert( PreviewLinksTable::name(), $row )
			? PreviewLink::from_row( (object) ( $row + array( 'id' => $wpdb->insert_id ) ) )
			: null;
	}

	/** The unexpired link that has this token. */
	public function find( string $token ): ?PreviewLink {
		global $wpdb;
		// A revoked or used link must close at once.
		Primary::read();
		$row = $wpdb->get_row(
			$wpdb->prepare(
				'SELECT * FROM %i WHERE token_hash = %s AND expires_gmt > %s',
				PreviewLinksTable::name(),
				PreviewToken::hash( $token ),
				self::now()
			)
		);
		return $row ? PreviewLink::from_row( $row ) : null;
	}

	/**
	 * A post's unexpired links, newest first.
	 *
	 * @return list<PreviewLink>
	 */
	public function of_post( int $post_id ): array {
		global $wpdb;
		$rows = $wpdb->get_results(
			$wpdb->prepare(
				'SELECT * FROM %i WHERE post_id = %d AND expires_gmt > %s ORDER BY id DESC',
				PreviewLinksTable::name(),
				$post_id,
				self::now()
			)
		);
		return array_values( array_map( PreviewLink::from_row( ... ), $rows ) );
	}

	/** Gives a single-use link to a reader, unless it has one. The database picks between rivals. */
	public function claim( PreviewLink $link, string $reader ): void {
		global $wpdb;
		$wpdb->query(
			$wpdb->prepare(
				"UPDATE %i SET reader_hash = %s WHERE id = %d AND reader_hash = ''",
				PreviewLinksTable::name(),
				PreviewToken::hash( $reader ),
				$link->id
			)
		);
	}

	/** The number of links deleted, or false when the database refused. */
	public function delete( int $post_id, int $id ): int|false {
		global $wpdb;
		return $wpdb->delete( PreviewLinksTable::name(), compact( 'post_id', 'id' ), '%d' );
	}

	public function delete_of_post( int $post_id ): void {
		global $wpdb;
		$wpdb->delete( PreviewLinksTable::name(), compact( 'post_id' ), '%d' );
	}

	/** The links of a change that is published lead to its live post. */
	public function hand_over( int $from_id, int $to_id ): void {
		global $wpdb;
		$wpdb->update( PreviewLinksTable::name(), array( 'post_id' => $to_id ), array( 'post_id' => $from_id ) );
	}

	public function delete_expired(): void {
		global $wpdb;
		$wpdb->query(
			$wpdb->prepare( 'DELETE FROM %i WHERE expires_gmt <= %s', PreviewLinksTable::name(), self::now() )
		);
	}

	public function delete_all(): void {
		global $wpdb;
		$wpdb->query( $wpdb->prepare( 'DELETE FROM %i', PreviewLinksTable::name() ) );
	}

	private static function now(): string {
		return gmdate( 'Y-m-d H:i:s' );
	}
}
