<?php

namespace Copydesk\Platform;

/**
 * One of Copydesk's tables, of which each site has its own.
 *
 * @internal
 */
abstract class OwnTable {
	/** Without the site's prefix. It starts with `copydesk_`, by which uninstalling finds the table. */
	public const NAME = '';

	/** Columns and keys, as dbDelta() wants them. */
	protected const COLUMNS = '';

	public static function name(): string {
		global $wpdb;
		return $wpdb->prefix . static::NAME;
	}

	public static function install(): void {
		global $wpdb;
		require_once ABSPATH . 'wp-admin/includes/upgrade.php';
		dbDelta( 'CREATE TABLE ' . static::name() . " (\n" . static::COLUMNS . "\n) {$wpdb->get_charset_collate()};" );
	}
}
