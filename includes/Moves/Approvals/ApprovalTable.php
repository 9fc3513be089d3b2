<?php

namespace Copydesk\Moves\Approvals;

use Copydesk\Platform\OwnTable;

/**
 * The approvals, and the marks that say what a step asks for in their absence. Approval explains the columns.
 *
 * @internal
 */
final class ApprovalTable extends OwnTable {
	public const NAME = 'copydesk_approvals';

	protected const COLUMNS = "
		id bigint(20) unsigned NOT NULL AUTO_INCREMENT,
		post_id bigint(20) unsigned NOT NULL,
		step varchar(20) NOT NULL,
		user_id bigint(20) unsigned NOT NULL DEFAULT 0,
		kind varchar(10) NOT NULL,
		note text NOT NULL,
		route varchar(20) NOT NULL,
		date_gmt datetime NOT NULL,
		fingerprint varchar(64) NOT NULL,
		with_move tinyint(1) unsigned NOT NULL DEFAULT 0,
		covers varchar(64) NOT NULL,
		embargo_gmt datetime DEFAULT NULL,
		standing varchar(10) NOT NULL,
		ended varchar(12) NOT NULL DEFAULT '',
		ended_gmt datetime DEFAULT NULL,
		restorable tinyint(1) unsigned NOT NULL DEFAULT 0,
		follows bigint(20) unsigned NOT NULL DEFAULT 0,
		change_id bigint(20) unsigned NOT NULL DEFAULT 0,
		PRIMARY KEY  (id),
		KEY post_id (post_id,id),
		KEY user_id (user_id,standing),
		KEY date_gmt (date_gmt)";
}
