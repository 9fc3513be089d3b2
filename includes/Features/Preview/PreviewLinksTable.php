<?php

namespace Copydesk\Features\Preview;

use Copydesk\Platform\OwnTable;

/**
 * The table of preview links. Post meta would be copied along with a post.
 *
 * @internal
 */
final class PreviewLinksTable extends OwnTable {
	public const NAME = 'copydesk_preview_links';

	// `reader_hash` is empty until someone opens a single-use link.
	protected const COLUMNS = "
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
		KEY expires_gmt (expires_gmt)";
}
