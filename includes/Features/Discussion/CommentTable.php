<?php

namespace Copydesk\Features\Discussion;

use Copydesk\Platform\OwnTable;

/**
 * The discussion's comments. They are not WordPress's comments, which a theme, a feed or a count could
 * show once the plugin is off.
 *
 * @internal
 */
final class CommentTable extends OwnTable {
	public const NAME = 'copydesk_discussion';

	// `source` is an imported comment's key. Deleting one leaves that key, with no post, so it is not imported again.
	// `author_name` is only for an imported comment whose writer is gone. `mentions` is JSON: user IDs by handle.
	protected const COLUMNS = "
		id bigint(20) unsigned NOT NULL AUTO_INCREMENT,
		post_id bigint(20) unsigned NOT NULL,
		user_id bigint(20) unsigned NOT NULL DEFAULT 0,
		author_name varchar(250) NOT NULL DEFAULT '',
		body mediumtext NOT NULL,
		mentions text NOT NULL,
		source varchar(64) DEFAULT NULL,
		edits int(10) unsigned NOT NULL DEFAULT 0,
		date_gmt datetime NOT NULL,
		PRIMARY KEY  (id),
		UNIQUE KEY source (source),
		KEY post_id (post_id,date_gmt),
		KEY user_id (user_id)";
}
