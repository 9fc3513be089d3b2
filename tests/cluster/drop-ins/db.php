<?php
/**
 * A database drop-in that routes as HyperDB does: a read goes to the replica, unless this request has
 * written to the first table that it names, or has called send_reads_to_masters().
 */

// phpcs:disable WordPress.DB.RestrictedFunctions, WordPress.WP.GlobalVariablesOverride -- A database driver.

namespace Copydesk\Tests\Cluster;

use wpdb;

final class ReplicatedDatabase extends wpdb {
	/** True for every table, or the names of those written so far. HyperDB's name for it. */
	public $srtm = array();

	private $primary;

	private $replica;

	public function send_reads_to_masters() {
		$this->srtm = true;
	}

	public function query( $query ) {
		$this->primary ??= $this->dbh;
		// This one asks about the query before it.
		if ( ! preg_match( '/^\s*SELECT\s+FOUND_ROWS/i', $query ) ) {
			$this->dbh = $this->needs_primary( $query ) ? $this->primary : $this->replica();
		}
		return parent::query( $query );
	}

	private function needs_primary( $query ) {
		if ( true === $this->srtm ) {
			return true;
		}
		$table = (string) $this->get_table_from_query( $query );
		if ( ! preg_match( '/^[\s(]*(?:SELECT|SHOW|DESCRIBE|DESC|EXPLAIN)\s/i', $query ) ) {
			$this->srtm[ $table ] = true;
		}
		return isset( $this->srtm[ $table ] );
	}

	private function replica() {
		if ( ! $this->replica ) {
			$this->replica = mysqli_connect( '127.0.0.1', DB_USER, DB_PASSWORD, DB_NAME, CLUSTER_REPLICA_PORT );
			mysqli_set_charset( $this->replica, $this->charset );
			mysqli_query( $this->replica, "SET NAMES $this->charset COLLATE $this->collate, sql_mode = ''" );
		}
		return $this->replica;
	}
}

$GLOBALS['wpdb'] = new ReplicatedDatabase( DB_USER, DB_PASSWORD, DB_NAME, DB_HOST );

// The tests' own PHP sees the truth.
if ( getenv( 'SITE_HELPERS' ) ) {
	$GLOBALS['wpdb']->send_reads_to_masters();
}
