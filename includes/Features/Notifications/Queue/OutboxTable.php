<?php

namespace Copydesk\Features\Notifications\Queue;

use Copydesk\Platform\OwnTable;

/**
 * The outbox table. A row is a move or other activity, or a job that came of a batch of those or of a
 * day's reminder.
 *
 * @internal
 */
final class OutboxTable extends OwnTable {
	public const NAME = 'copydesk_outbox';

	// `batch` is empty while a move waits. `due` is null for moves and for finished jobs.
	// `lane` is a job's queue. On a move, it marks one that must not wait.
	// `user_id` is the person whom the row is about: an email's recipient, or else the mover.
	protected const COLUMNS = "
		id bigint(20) unsigned NOT NULL AUTO_INCREMENT,
		uid char(32) NOT NULL,
		batch varchar(32) NOT NULL DEFAULT '',
		kind varchar(10) NOT NULL,
		lane varchar(32) NOT NULL DEFAULT '',
		user_id bigint(20) unsigned NOT NULL DEFAULT 0,
		data longtext NOT NULL,
		attempts smallint(5) unsigned NOT NULL DEFAULT 0,
		due bigint(20) unsigned DEFAULT NULL,
		created bigint(20) unsigned NOT NULL,
		PRIMARY KEY  (id),
		UNIQUE KEY uid (uid),
		KEY batch (batch,kind),
		KEY lane (lane,due)";
}
