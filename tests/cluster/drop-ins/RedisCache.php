<?php

// phpcs:disable WordPress.PHP.DiscouragedPHPFunctions -- A cache holds any PHP value.

namespace Copydesk\Tests\Cluster;

use Redis;

/** An object cache for one site. Like the real ones, it remembers within a request what it has read. */
final class RedisCache {
	public readonly Redis $redis;

	/** Groups that never leave the request. */
	public array $local_groups = array();

	/** Serialized values by key. */
	public array $seen = array();

	public function __construct() {
		$this->redis = new Redis();
		$this->redis->connect( '127.0.0.1', CLUSTER_REDIS_PORT );
	}

	public function get( $key, $group, $force, &$found ) {
		$name = self::name( $key, $group );
		if ( ( $force || ! isset( $this->seen[ $name ] ) ) && $this->is_shared( $group ) ) {
			$stored              = $this->redis->get( $name );
			$this->seen[ $name ] = false === $stored ? null : $stored;
		}
		$found = isset( $this->seen[ $name ] );
		return $found ? unserialize( $this->seen[ $name ] ) : false;
	}

	/** `$only` is Redis's NX, for a new key, or XX, for one that exists. */
	public function put( $key, $value, $group, $seconds, $only = null ) {
		$name    = self::name( $key, $group );
		$options = array_filter(
			array(
				$only,
				'EX' => (int) $seconds,
			)
		);
		$stored  = $this->is_shared( $group )
			? $this->redis->set( $name, serialize( $value ), $options )
			: ! $only || isset( $this->seen[ $name ] ) === ( 'XX' === $only );
		if ( $stored ) {
			$this->seen[ $name ] = serialize( $value );
		}
		return $stored;
	}

	public function delete( $key, $group ) {
		$name = self::name( $key, $group );
		$had  = $this->is_shared( $group ) ? (bool) $this->redis->del( $name ) : isset( $this->seen[ $name ] );
		unset( $this->seen[ $name ] );
		return $had;
	}

	private function is_shared( $group ) {
		return ! in_array( $group, $this->local_groups, true );
	}

	private static function name( $key, $group ) {
		return ( $group ? $group : 'default' ) . ":$key";
	}
}
