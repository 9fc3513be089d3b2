<?php

namespace Copydesk\Platform;

/**
 * The locks that are held. Its only key is the primary one: InnoDB locks the gaps of any other, which
 * inside another plugin's transaction would hold up unrelated posts. Its columns are named as in the
 * options table, which stands in while this one is missing.
 *
 * @internal
 */
final class LockTable extends OwnTable {
	public const NAME = 'copydesk_locks';

	protected const COLUMNS = 'option_name varchar(100) NOT NULL,
		option_value text NOT NULL,
		autoload varchar(20) NOT NULL,
		PRIMARY KEY  (option_name)';
}
