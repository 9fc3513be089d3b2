<?php

namespace Copydesk\Features\Changes;

use Copydesk\Platform\OwnTable;

/**
 * Links each working copy to its live post. Post meta would be copied by plugins that duplicate posts.
 *
 * @internal
 */
final class ChangeTable extends OwnTable {
	public const NAME = 'copydesk_changes';

	// `open_for` repeats `live_id` while the change is open, so that its index allows a post only one.
	// `base` is the live post as it was copied, and `replaced` what applying overwrote.
	protected const COLUMNS = '
		id bigint(20) unsigned NOT NULL AUTO_INCREMENT,
		post_id bigint(20) unsigned NOT NULL,
		live_id bigint(20) unsigned NOT NULL,
		open_for bigint(20) unsigned DEFAULT NULL,
		post_type varchar(20) NOT NULL,
		user_id bigint(20) unsigned NOT NULL DEFAULT 0,
		state varchar(20) NOT NULL,
		touched tinyint(3) unsigned NOT NULL DEFAULT 0,
		date_gmt datetime NOT NULL,
		due_gmt datetime DEFAULT NULL,
		held text,
		job text,
		base longtext,
		replaced longtext,
		PRIMARY KEY  (id),
		UNIQUE KEY post_id (post_id),
		UNIQUE KEY open_for (open_for),
		KEY live_id (live_id),
		KEY state (state)';
}
