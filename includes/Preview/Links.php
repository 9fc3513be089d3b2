<?php

namespace Copydesk\Preview;

/**
 * Reads and writes preview links. Nothing is cached, so a revoked link closes on every web node at once.
 *
 * @internal
 */
final class Links {
	/** Null when the database refused the row. */
	public static function add( int $post_id, string $token, int $lifetime, bool $single_use ): ?Link {
		global $wpdb;
		$row = array(
			'post_id'     => $post_id,
			'user_id'     => get_current_user_id(),
			'token_hash'  => Secret::hash( $token ),
			'single_use'  => (int) $single_use,
			'reader_hash' => '',
			'expires_gmt' => gmdate( 'Y-m-d H:i:s', time() + $lifetime ),
		);
		return $wpdb->insert( Table::name(), $row ) ? Link::from_row( (object) ( $row + array( 'id' => $wpdb->insert_id ) ) ) : null;
	}

	/** The unexpired link that has this token. */
	public static function find( string $token ): ?Link {
		global $wpdb;
		$row = $wpdb->get_row( $wpdb->prepare( 'SELECT * FROM %i WHERE token_hash = %s AND expires_gmt > %s', Table::name(), Secret::hash( $token ), self::now() ) );
		return $row ? Link::from_row( $row ) : null;
	}

	/**
	 * A post's unexpired links, newest first.
	 *
	 * @return list<Link>
	 */
	public static function of_post( int $post_id ): array {
		global $wpdb;
		$rows = $wpdb->get_results( $wpdb->prepare( 'SELECT * FROM %i WHERE post_id = %d AND expires_gmt > %s ORDER BY id DESC', Table::name(), $post_id, self::now() ) );
		return array_values( array_map( Link::from_row( ... ), $rows ) );
	}

	/** Gives a single-use link to a reader, unless it has one. The database picks between rivals. */
	public static function claim( Link $link, string $reader ): void {
		global $wpdb;
		$wpdb->query( $wpdb->prepare( "UPDATE %i SET reader_hash = %s WHERE id = %d AND reader_hash = ''", Table::name(), Secret::hash( $reader ), $link->id ) );
	}

	/** The number of links deleted, or false when the database refused. */
	public static function delete( int $post_id, int $id ): int|false {
		global $wpdb;
		return $wpdb->delete( Table::name(), compact( 'post_id', 'id' ), '%d' );
	}

	public static function delete_of_post( int $post_id ): void {
		global $wpdb;
		$wpdb->delete( Table::name(), compact( 'post_id' ), '%d' );
	}

	public static function delete_expired(): void {
		global $wpdb;
		$wpdb->query( $wpdb->prepare( 'DELETE FROM %i WHERE expires_gmt <= %s', Table::name(), self::now() ) );
	}

	public static function delete_all(): void {
		global $wpdb;
		$wpdb->query( $wpdb->prepare( 'DELETE FROM %i', Table::name() ) );
	}

	private static function now(): string {
		return gmdate( 'Y-m-d H:i:s' );
	}
}
