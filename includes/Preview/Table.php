<?php

namespace Copydesk\Preview;

/**
 * The table of preview links. Post meta would be copied along with a post.
 *
 * @internal
 */
final class Table {
	public static function name(): string {
		global $wpdb;
		return $wpdb->prefix . 'copydesk_preview_links';
	}

	public static function install(): void {
		global $wpdb;
		require_once ABSPATH . 'wp-admin/includes/upgrade.php';
		// `reader_hash` is empty until someone opens a single-use link.
		dbDelta(
			'CREATE TABLE ' . self::name() . " (
				id bigint(20) unsigned NOT NULL AUTO_INCREMENT,
				post_id bigint(20) unsigned NOT NULL,
				user_id bigint(20) unsigned NOT NULL DEFAULT 0,
				token_hash char(64) NOT NULL,
				single_use tinyint(1) NOT NULL DEFAULT 0,
				reader_hash varchar(64) NOT NULL DEFAULT '',
				expires_gmt datetime NOT NULL,
				PRIMARY KEY  (id),
				UNIQUE KEY token_hash (token_hash),
				KEY post_id (post_id),
				KEY expires_gmt (expires_gmt)
			) {$wpdb->get_charset_collate()};"
		);
	}
}
