<?php

namespace Copydesk\Features\History;

use Copydesk\Guard\Refusals;
use Copydesk\Platform\PlainText;
use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Move;
use WP_CLI;

/**
 * Tells whoever edited a scheduled post that it is scheduled no longer.
 *
 * @internal
 */
final class ReturnNotice {
	public function __construct( private readonly Refusals $refusals, private readonly Statuses $statuses ) {}

	public function tell( Move $move ): void {
		$message = sprintf(
			/* translators: 1: A post's title. 2: A status. 3: Sentences that say why. */
			__( '“%1$s” is no longer scheduled, and is back at %2$s with its text and date. %3$s', 'copydesk' ),
			PlainText::title( get_post( $move->post_id )->post_title ?? '' ),
			$this->statuses->label( $move->to ),
			$move->note
		);
		// The edit succeeded, so a command must not fail, nor Bulk Edit count it as refused.
		match ( $move->route ) {
			'cron'      => null,
			'cli'       => WP_CLI::warning( $message ),
			'bulk-edit' => $this->refusals->tell( 'list', $move->post_id, $message ),
			default     => $this->refusals->tell( $move->route, $move->post_id, $message ),
		};
	}
}
