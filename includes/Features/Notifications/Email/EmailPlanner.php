<?php

namespace Copydesk\Features\Notifications\Email;

use Copydesk\Features\Notifications\MoveNotice;
use Copydesk\Features\Notifications\NotificationSettings;
use Copydesk\Features\Notifications\Queue\Outbox;
use Copydesk\Features\Notifications\Queue\OutboxJob;
use Copydesk\Settings\Workflows;

/**
 * Queues the emails about a batch of moves.
 *
 * @internal
 */
final class EmailPlanner {
	public function __construct(
		private readonly NotificationSettings $notification_settings,
		private readonly Outbox $outbox,
		private readonly Workflows $workflows,
	) {}

	/**
	 * @param array<int, MoveNotice> $notices
	 */
	public function plan( OutboxJob $batch, array $notices ): void {
		if ( $this->notification_settings->get()['email'] ) {
			$this->outbox->add( ( new EmailRecipients( $this->workflows ) )->emails( $batch, $notices ) );
		}
	}
}
