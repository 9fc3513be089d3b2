<?php
/**
 * An object cache drop-in on Redis. WordPress builds the functions for many keys from these.
 */

require __DIR__ . '/RedisCache.php';

function wp_cache_init() {
	// phpcs:ignore WordPress.WP.GlobalVariablesOverride -- A drop-in's job.
	$GLOBALS['wp_object_cache'] = new Copydesk\Tests\Cluster\RedisCache();
}

function wp_cache_get( $key, $group = '', $force = false, &$found = null ) {
	return $GLOBALS['wp_object_cache']->get( $key, $group, $force, $found );
}

function wp_cache_set( $key, $data, $group = '', $expire = 0 ) {
	return $GLOBALS['wp_object_cache']->put( $key, $data, $group, $expire );
}

function wp_cache_add( $key, $data, $group = '', $expire = 0 ) {
	return ! wp_suspend_cache_addition() && $GLOBALS['wp_object_cache']->put( $key, $data, $group, $expire, 'NX' );
}

function wp_cache_replace( $key, $data, $group = '', $expire = 0 ) {
	return $GLOBALS['wp_object_cache']->put( $key, $data, $group, $expire, 'XX' );
}

function wp_cache_delete( $key, $group = '' ) {
	return $GLOBALS['wp_object_cache']->delete( $key, $group );
}

function wp_cache_incr( $key, $offset = 1, $group = '' ) {
	$value = max( 0, (int) wp_cache_get( $key, $group, true ) + $offset );
	return wp_cache_replace( $key, $value, $group ) ? $value : false;
}

function wp_cache_decr( $key, $offset = 1, $group = '' ) {
	return wp_cache_incr( $key, -$offset, $group );
}

function wp_cache_flush() {
	return wp_cache_flush_runtime() && $GLOBALS['wp_object_cache']->redis->flushDB();
}

function wp_cache_flush_runtime() {
	$GLOBALS['wp_object_cache']->seen = array();
	return true;
}

function wp_cache_supports( $feature ) {
	return 'flush_runtime' === $feature;
}

function wp_cache_add_non_persistent_groups( $groups ) {
	array_push( $GLOBALS['wp_object_cache']->local_groups, ...(array) $groups );
}

function wp_cache_add_global_groups() {}

function wp_cache_close() {
	return true;
}
