<?php

namespace Copydesk\Features\Discussion;

use Copydesk\Platform\OwnTable;

/**
 * Who has joined or left a post's discussion. Its authors and its assignee follow it without a row.
 *
 * @internal
 */
final class FollowerTable extends OwnTable {
	public const NAME = 'copydesk_followers';

	protected const COLUMNS = '
		post_id bigint(20) unsigned NOT NULL,
		user_id bigint(20) unsigned NOT NULL,
		follows tinyint(1) NOT NULL DEFAULT 1,
		PRIMARY KEY  (post_id,user_id),
		KEY user_id (user_id)';
}
