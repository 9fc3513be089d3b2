<?php

namespace Copydesk\Moves\Approvals;

use Copydesk\Platform\Primary;

/**
 * Reads and writes approvals. Write only under the post's lock.
 *
 * @internal
 */
final class ApprovalStore {
	/** Meta that spares posts without approvals the query. It decides nothing: a move always asks the table. */
	public const FLAG = '_copydesk_has_approvals';

	private const CACHE_GROUP = 'copydesk-approvals';

	/**
	 * A post's approvals and marks, oldest first, as this request last read them.
	 *
	 * @return list<Approval>
	 */
	public function all( int $post_id ): array {
		$this->prime( array( $post_id ) );
		$known = wp_cache_get( $post_id, self::CACHE_GROUP );
		return is_array( $known ) ? array_values( $known ) : array();
	}

	/**
	 * The same, as the database has them now.
	 *
	 * @return list<Approval>
	 */
	public function fresh( int $post_id ): array {
		Primary::read();
		$this->load( array( $post_id ) );
		return $this->all( $post_id );
	}

	public function has_any( int $post_id ): bool {
		return (bool) get_post_meta( $post_id, self::FLAG, true );
	}

	/**
	 * @param array<int> $post_ids
	 */
	public function prime( array $post_ids ): void {
		wp_cache_add_non_persistent_groups( self::CACHE_GROUP );
		$missing = array_filter(
			$post_ids,
			fn ( int $id ): bool => $this->has_any( $id ) && false === wp_cache_get( $id, self::CACHE_GROUP )
		);
		if ( array() !== $missing ) {
			$this->load( $missing );
		}
	}

	/**
	 * A post's approvals, ended ones too, newest first.
	 *
	 * @return list<Approval>
	 */
	public function of_post( int $post_id, int $limit, int $offset = 0 ): array {
		return $this->page( 'post_id', $post_id, $limit, $offset );
	}

	/**
	 * A user's approvals, ended ones too, newest first.
	 *
	 * @return list<Approval>
	 */
	public function of_user( int $user_id, int $limit, int $offset = 0 ): array {
		return $this->page( 'user_id', $user_id, $limit, $offset );
	}

	/** Whether the post waits for this user to renew their approval. */
	public function awaits( int $post_id, int $user_id ): bool {
		return array() !== array_filter(
			$this->all( $post_id ),
			static fn ( Approval $each ): bool => 'awaited' === $each->standing && $each->user_id === $user_id
		);
	}

	/** Null if the database refused. */
	public function add( Approval $approval ): ?Approval {
		global $wpdb;
		// A table in the three-byte charset would refuse the whole row over one emoji.
		$note     = 'utf8mb4' === $wpdb->charset ? $approval->note : wp_encode_emoji( $approval->note );
		$approval = $approval->with( note: $note, date_gmt: gmdate( 'Y-m-d H:i:s' ), covers: $approval->fingerprint );
		$columns  = array_map(
			static fn ( mixed $value ): mixed => is_bool( $value ) ? (int) $value : $value,
			get_object_vars( $approval )
		);
		if ( ! $wpdb->insert( ApprovalTable::name(), array_diff_key( $columns, array( 'id' => true ) ) ) ) {
			return null;
		}
		$approval = $approval->with( id: (int) $wpdb->insert_id );
		$this->changed( $approval->post_id );
		return $approval;
	}

	/**
	 * @param array<Approval>                $approvals Of one post.
	 * @param array<string, int|string|null> $columns
	 */
	public function update( array $approvals, array $columns ): void {
		global $wpdb;
		foreach ( $approvals as $approval ) {
			$wpdb->update( ApprovalTable::name(), $columns, array( 'id' => $approval->id ) );
			$this->changed( $approval->post_id );
		}
	}

	/**
	 * @param array<Approval> $approvals Those that have already ended are left as they are.
	 */
	public function end( array $approvals, string $why, bool $restorable = false ): void {
		$this->update(
			array_filter( $approvals, static fn ( Approval $each ): bool => '' === $each->ended ),
			array(
				'ended'      => $why,
				'ended_gmt'  => gmdate( 'Y-m-d H:i:s' ),
				'standing'   => 'ended',
				'restorable' => (int) $restorable,
			)
		);
	}

	/** Makes an applied change's approvals part of its live post's record. */
	public function hand_over( int $change_id, int $live_id ): void {
		$theirs = $this->fresh( $change_id );
		$this->end( $theirs, 'applied' );
		$this->update(
			$theirs,
			array(
				'post_id'    => $live_id,
				'change_id'  => $change_id,
				'restorable' => 0,
			)
		);
		if ( array() !== $theirs ) {
			$this->changed( $live_id );
		}
	}

	/** Removes the person and their notes. The approvals stay, as they are the posts' record. */
	public function erase( int $user_id ): bool {
		global $wpdb;
		$post_ids = $wpdb->get_col(
			$wpdb->prepare( 'SELECT DISTINCT post_id FROM %i WHERE user_id = %d', ApprovalTable::name(), $user_id )
		);
		wp_cache_delete_multiple( $post_ids, self::CACHE_GROUP );
		return (bool) $wpdb->query(
			$wpdb->prepare( "UPDATE %i SET user_id = 0, note = '' WHERE user_id = %d", ApprovalTable::name(), $user_id )
		);
	}

	public function delete( int $post_id ): void {
		global $wpdb;
		$wpdb->delete( ApprovalTable::name(), array( 'post_id' => $post_id ) );
		wp_cache_delete( $post_id, self::CACHE_GROUP );
	}

	private function changed( int $post_id ): void {
		wp_cache_delete( $post_id, self::CACHE_GROUP );
		if ( ! $this->has_any( $post_id ) ) {
			update_post_meta( $post_id, self::FLAG, 1 );
		}
	}

	/**
	 * @param array<int> $post_ids
	 */
	private function load( array $post_ids ): void {
		global $wpdb;
		wp_cache_add_non_persistent_groups( self::CACHE_GROUP );
		$found = array_fill_keys( $post_ids, array() );
		$rows  = $wpdb->get_results(
			$wpdb->prepare(
				'SELECT * FROM %i WHERE post_id IN (' . implode( ',', array_fill( 0, count( $post_ids ), '%d' ) )
					. ') ORDER BY id',
				ApprovalTable::name(),
				...$post_ids
			)
		);
		foreach ( $rows as $row ) {
			$found[ (int) $row->post_id ][] = Approval::from_row( $row );
		}
		wp_cache_set_multiple( $found, self::CACHE_GROUP );
	}

	/**
	 * @return list<Approval>
	 */
	private function page( string $column, int $id, int $limit, int $offset ): array {
		global $wpdb;
		$rows = $wpdb->get_results(
			$wpdb->prepare(
				'SELECT * FROM %i WHERE %i = %d AND kind = %s ORDER BY id DESC LIMIT %d OFFSET %d',
				ApprovalTable::name(),
				$column,
				$id,
				Approval::YES,
				$limit,
				$offset
			)
		);
		return array_values( array_map( Approval::from_row( ... ), $rows ) );
	}
}
