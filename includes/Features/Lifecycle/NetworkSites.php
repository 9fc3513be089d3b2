<?php

namespace Copydesk\Features\Lifecycle;

use Copydesk\Platform\Installer;
use Copydesk\Platform\Package;
use WP_Site;

/**
 * The sites of a network.
 *
 * @internal
 */
final class NetworkSites {
	public function __construct( private readonly Installer $installer ) {}

	/**
	 * Runs a task on each site, archived ones included.
	 *
	 * @param int $network_id 0 for every network.
	 */
	public function each( callable $task, int $network_id = 0 ): void {
		$site_ids = is_multisite() ? get_sites(
			array(
				'fields'     => 'ids',
				'number'     => 0,
				'network_id' => $network_id,
			)
		) : array( get_current_blog_id() );
		foreach ( (array) $site_ids as $site_id ) {
			$this->on( (int) $site_id, $task );
		}
	}

	public function on_created( WP_Site $site ): void {
		if (
			isset(
				get_network_option( $site->network_id, 'active_sitewide_plugins' )[ plugin_basename( Package::file() ) ]
			)
		) {
			$this->on( $site->id, $this->installer->ensure( ... ) );
		}
	}

	/** Adds ours to the tables that are dropped with a site. */
	public function add_tables( mixed $tables, mixed $site_id = null ): mixed {
		return is_array( $tables )
			? array_merge( $tables, $this->tables( (int) ( $site_id ?? get_current_blog_id() ) ) )
			: $tables;
	}

	/**
	 * @return list<string>
	 */
	public function tables( int $site_id ): array {
		global $wpdb;
		// By their prefix, as no feature is wired while the plugin is being deleted.
		$like = $wpdb->esc_like( $wpdb->get_blog_prefix( $site_id ) . 'copydesk_' ) . '%';
		return array_values( $wpdb->get_col( $wpdb->prepare( 'SHOW TABLES LIKE %s', $like ) ) );
	}

	private function on( int $site_id, callable $task ): void {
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
