<?php

namespace Copydesk\Screens\Lists;

use Copydesk\Guard\AdminNotices;
use Copydesk\Settings\Statuses;

/**
 * Core's Bulk Edit counts a refused post as updated, so this says which ones did not move.
 *
 * @internal
 */
final class BulkEdit {
	private ?BulkReport $report = null;

	public function __construct( private readonly AdminNotices $admin_notices, private readonly Statuses $statuses ) {}

	public function refused( int $post_id, string $why ): void {
		$this->report ??= new BulkReport( $this->admin_notices, $this->statuses );
		$this->report->refused( $post_id, $why );
	}

	public function finish(): void {
		$this->report?->send();
		$this->report = null;
	}
}
