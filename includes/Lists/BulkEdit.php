<?php

namespace Copydesk\Lists;

/**
 * Core's Bulk Edit counts a refused post as updated, so this says which ones did not move.
 *
 * @internal
 */
final class BulkEdit {
	private static ?Report $report = null;

	public static function refused( int $post_id, string $why ): void {
		self::$report ??= new Report();
		self::$report->refused( $post_id, $why );
	}

	public static function finish(): void {
		self::$report?->send();
		self::$report = null;
	}
}
