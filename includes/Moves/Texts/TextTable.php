<?php

namespace Copydesk\Moves\Texts;

use Copydesk\Platform\OwnTable;

/**
 * Copies of the texts that people have decided on. Revisions would not do: they can be turned off or
 * pruned, and hold neither terms nor the featured image.
 *
 * @internal
 */
final class TextTable extends OwnTable {
	public const NAME = 'copydesk_texts';

	// A copy that is not `lasting` goes when the next such copy of its post is made.
	protected const COLUMNS = '
		id bigint(20) unsigned NOT NULL AUTO_INCREMENT,
		post_id bigint(20) unsigned NOT NULL,
		fingerprint char(64) NOT NULL,
		lasting tinyint(1) unsigned NOT NULL DEFAULT 1,
		parts longtext NOT NULL,
		PRIMARY KEY  (id),
		UNIQUE KEY post_text (post_id,fingerprint)';
}
