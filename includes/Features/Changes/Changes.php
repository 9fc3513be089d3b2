<?php

namespace Copydesk\Features\Changes;

use Copydesk\Features\Changes\Merge\PostVersion;
use Copydesk\Platform\Primary;
use WP_Post;

/**
 * Finds and stores the records of changes. The table has the last word: a copy's GUID and a live post's
 * meta only say that it is worth asking.
 *
 * @internal
 */
final class Changes {
	/** Set once a site has had a change. Until then nothing need look for any. */
	public const IN_USE = 'copydesk_has_changes';

	/** The copies that are sticky. */
	public const STICKY = 'copydesk_sticky_changes';

	/** On a live post: the ID of its open change. */
	public const OPEN_META = '_copydesk_change';

	/** On a live post: the record of the latest change that was applied to it. */
	public const APPLIED_META = '_copydesk_applied';

	private const CACHE_GROUP = 'copydesk-changes';

	private const COLUMNS = 'id, post_id, live_id, user_id, state, touched, due_gmt, held, job';

	public function __construct() {
		wp_cache_add_non_persistent_groups( self::CACHE_GROUP );
	}

	public static function install(): void {
		ChangeTable::install();
		// An option that does not exist costs a query to ask for.
		add_option( self::IN_USE, 0, '', true );
		add_option( self::STICKY, array(), '', true );
	}

	public static function may_be_copy( mixed $post ): bool {
		return $post instanceof WP_Post && str_starts_with( (string) $post->guid, Change::GUID );
	}

	public function of_copy( ?WP_Post $post ): ?Change {
		return $post && self::may_be_copy( $post ) ? $this->cached( array( $post->ID ) )[0] ?? null : null;
	}

	public function open_for( WP_Post $live ): ?Change {
		$change = $this->cached( array( (int) get_post_meta( $live->ID, self::OPEN_META, true ) ) )[0] ?? null;
		return $change?->is_open() && $change->live_id === $live->ID ? $change : null;
	}

	/** The ID of the post that this is a change of, or 0. */
	public function live_id_of( mixed $none, mixed $post ): int {
		return $post instanceof WP_Post ? $this->of_copy( $post )->live_id ?? 0 : 0;
	}

	/**
	 * @param array<WP_Post> $posts Copies and live posts alike.
	 */
	public function prime( array $posts ): void {
		if ( get_option( self::IN_USE ) ) {
			update_meta_cache( 'post', array_column( $posts, 'ID' ) );
			$copy_id = static fn ( WP_Post $post ): int =>
				self::may_be_copy( $post ) ? $post->ID : (int) get_post_meta( $post->ID, self::OPEN_META, true );
			$changes = $this->cached( array_map( $copy_id, $posts ) );
			_prime_post_caches(
				array_merge( array_column( $changes, 'post_id' ), array_column( $changes, 'live_id' ) ),
				false,
				false
			);
		}
	}

	/**
	 * A record as the database has it now.
	 *
	 * @param 'post_id'|'open_for' $column
	 */
	public function read( string $column, int $id ): ?Change {
		global $wpdb;
		Primary::read();
		$change = $this->select( $wpdb->prepare( '%i = %d', $column, $id ) )[0] ?? null;
		if ( $change ) {
			wp_cache_set( $change->post_id, $change, self::CACHE_GROUP );
		}
		return $change;
	}

	/**
	 * @param string $where Prepared SQL.
	 * @return list<Change>
	 */
	public function select( string $where ): array {
		global $wpdb;
		// phpcs:ignore WordPress.DB.PreparedSQL -- The caller has prepared it.
		$rows = $wpdb->get_results( 'SELECT ' . self::COLUMNS . ' FROM ' . ChangeTable::name() . " WHERE $where" );
		return array_values( array_map( Change::from_row( ... ), (array) $rows ) );
	}

	/**
	 * Every copy that exists, in the trash too.
	 *
	 * @return list<int>
	 */
	public function copy_ids(): array {
		global $wpdb;
		$ids = get_option( self::IN_USE ) ? wp_cache_get( 'ids', self::CACHE_GROUP ) : array();
		if ( ! is_array( $ids ) ) {
			$ids = $wpdb->get_col(
				$wpdb->prepare(
					'SELECT post_id FROM %i WHERE state IN (%s, %s, %s, %s)',
					ChangeTable::name(),
					Change::OPEN,
					Change::APPLYING,
					Change::APPLIED,
					Change::DISCARDED
				)
			);
			wp_cache_set( 'ids', $ids, self::CACHE_GROUP );
		}
		return array_values( array_map( 'intval', $ids ) );
	}

	/** Null if the live post has an open change already. */
	public function add( int $post_id, WP_Post $live, PostVersion $base ): ?Change {
		global $wpdb;
		update_option( self::IN_USE, 1, true );
		$suppressed = $wpdb->suppress_errors();
		$is_added   = $wpdb->insert(
			ChangeTable::name(),
			array(
				'post_id'   => $post_id,
				'live_id'   => $live->ID,
				'open_for'  => $live->ID,
				'post_type' => $live->post_type,
				'user_id'   => get_current_user_id(),
				'state'     => Change::OPEN,
				'date_gmt'  => current_time( 'mysql', true ),
				'base'      => maybe_serialize( $base->to_array() ),
			)
		);
		$wpdb->suppress_errors( $suppressed );
		if ( ! $is_added ) {
			return null;
		}
		wp_cache_delete( 'ids', self::CACHE_GROUP );
		update_post_meta( $live->ID, self::OPEN_META, $post_id );
		return $this->read( 'post_id', $post_id );
	}

	/**
	 * @param array<string, mixed> $values By column. A `state` also opens or closes the change for its live post.
	 */
	public function update( Change $change, array $values ): bool {
		global $wpdb;
		foreach ( $values as $column => $value ) {
			// Serialized, which holds any bytes, and which search-and-replace tools can follow.
			$values[ $column ] = $value instanceof PostVersion
				? maybe_serialize( $value->to_array() )
				: ( is_array( $value ) ? wp_json_encode( $value ) : $value );
		}
		$is_open = isset( $values['state'] )
			? in_array( $values['state'], array( Change::OPEN, Change::APPLYING ), true )
			: $change->is_open();
		if ( $is_open !== $change->is_open() ) {
			$values['open_for'] = $is_open ? $change->live_id : null;
		}
		$is_stored = false !== $wpdb->update( ChangeTable::name(), $values, array( 'id' => $change->id ) );
		wp_cache_delete_multiple( array( $change->post_id, 'ids' ), self::CACHE_GROUP );
		if ( $is_stored && $is_open !== $change->is_open() ) {
			$note = $is_open ? update_post_meta( ... ) : delete_post_meta( ... );
			$note( $change->live_id, self::OPEN_META, $change->post_id );
		}
		return $is_stored;
	}

	public function delete( Change $change ): void {
		global $wpdb;
		$wpdb->delete( ChangeTable::name(), array( 'id' => $change->id ) );
		wp_cache_delete_multiple( array( $change->post_id, 'ids' ), self::CACHE_GROUP );
		delete_post_meta( $change->live_id, self::OPEN_META, $change->post_id );
	}

	/**
	 * @param 'base'|'replaced' $column
	 */
	public function version( Change $change, string $column = 'base' ): PostVersion {
		global $wpdb;
		return PostVersion::from_array(
			maybe_unserialize(
				(string) $wpdb->get_var(
					$wpdb->prepare( 'SELECT %i FROM %i WHERE id = %d', $column, ChangeTable::name(), $change->id )
				)
			)
		);
	}

	/**
	 * @param array<int> $post_ids
	 * @return list<Change>
	 */
	private function cached( array $post_ids ): array {
		$known   = wp_cache_get_multiple( array_filter( $post_ids ), self::CACHE_GROUP );
		$missing = array_map( 'intval', array_keys( $known, false, true ) );
		if ( array() !== $missing && get_option( self::IN_USE ) ) {
			$found = array_column( $this->select( 'post_id IN (' . implode( ',', $missing ) . ')' ), null, 'post_id' )
				+ array_fill_keys( $missing, 0 );
			wp_cache_set_multiple( $found, self::CACHE_GROUP );
			$known = $found + $known;
		}
		return array_values( array_filter( $known ) );
	}
}
