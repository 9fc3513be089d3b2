<?php

namespace Copydesk\Features\History;

use Copydesk\Platform\OwnTable;

/**
 * The history table. A row with an empty `from_status` is no move: it marks when the post was
 * created, which the floating date of an unpublished post does not tell.
 *
 * @internal
 */
final class HistoryTable extends OwnTable {
	public const NAME = 'copydesk_history';

	// `stayed` is the seconds that the post had spent at `from_status`, where that is known.
	// `change_id` is the change that made the move, once that has been applied to this post.
	protected const COLUMNS = '
		id bigint(20) unsigned NOT NULL AUTO_INCREMENT,
		post_id bigint(20) unsigned NOT NULL,
		user_id bigint(20) unsigned NOT NULL DEFAULT 0,
		from_status varchar(20) NOT NULL,
		to_status varchar(20) NOT NULL,
		kind varchar(10) NOT NULL,
		route varchar(20) NOT NULL,
		note text NOT NULL,
		stayed int(10) unsigned DEFAULT NULL,
		date_gmt datetime NOT NULL,
		fingerprint varchar(64) DEFAULT NULL,
		change_id bigint(20) unsigned NOT NULL DEFAULT 0,
		PRIMARY KEY  (id),
		KEY post_id (post_id,id),
		KEY date_gmt (date_gmt),
		KEY user_id (user_id)';
}
