<?php

namespace Copydesk\Lifecycle;

use Copydesk\History\Table as History;
use Copydesk\Notifications\Queue\Table as Outbox;
use Copydesk\Plugin;
use Copydesk\Preview\Table as PreviewLinks;
use WP_Site;

/**
 * The sites of a network.
 *
 * @internal
 */
final class Sites {
	/** Without the site's prefix. */
	private const TABLES = array( History::NAME, Outbox::NAME, PreviewLinks::NAME );

	/**
	 * Runs a task on each site, archived ones included.
	 *
	 * @param int $network_id 0 for every network.
	 */
	public static function each( callable $task, int $network_id = 0 ): void {
		$site_ids = is_multisite() ? get_sites(
			array(
				'fields'     => 'ids',
				'number'     => 0,
				'network_id' => $network_id,
			)
		) : array( get_current_blog_id() );
		foreach ( (array) $site_ids as $site_id ) {
			self::on( (int) $site_id, $task );
		}
	}

	public static function on_created( WP_Site $site ): void {
		if ( isset( get_network_option( $site->network_id, 'active_sitewide_plugins' )[ plugin_basename( Plugin::$file ) ] ) ) {
			self::on( $site->id, Installer::ensure( ... ) );
		}
	}

	/** Adds ours to the tables that are dropped with a site. */
	public static function add_tables( mixed $tables, mixed $site_id = null ): mixed {
		return is_array( $tables ) ? array_merge( $tables, self::tables( (int) ( $site_id ?? get_current_blog_id() ) ) ) : $tables;
	}

	/**
	 * @return list<string>
	 */
	public static function tables( int $site_id ): array {
		global $wpdb;
		return array_map( static fn ( string $table ): string => $wpdb->get_blog_prefix( $site_id ) . $table, self::TABLES );
	}

	private static function on( int $site_id, callable $task ): void {
		if ( get_current_blog_id() === $site_id ) {
			$task();
			return;
		}
		switch_to_blog( $site_id );
		try {
			$task();
		} finally {
			// Or a large network's options would all stay in memory.
			wp_cache_delete( 'alloptions', 'options' );
			restore_current_blog();
		}
	}
}
