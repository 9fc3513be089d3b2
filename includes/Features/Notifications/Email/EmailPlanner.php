<?php

namespace Copydesk\Features\Notifications\Email;

use Copydesk\Features\Discussion\Followers;
use Copydesk\Features\Notifications\Activity;
use Copydesk\Features\Notifications\MoveNotice;
use Copydesk\Features\Notifications\NotificationSettings;
use Copydesk\Features\Notifications\Queue\Outbox;
use Copydesk\Features\Notifications\Queue\OutboxJob;
use Copydesk\Moves\Approvals\PostAuthors;
use Copydesk\Settings\Workflows;
use Generator;

/**
 * Queues a batch's emails: for each person, one about its moves and one about the rest.
 *
 * @internal
 */
final class EmailPlanner {
	public function __construct(
		private readonly Followers $followers,
		private readonly NotificationSettings $notification_settings,
		private readonly Outbox $outbox,
		private readonly PostAuthors $authors,
		private readonly Workflows $workflows,
	) {}

	/**
	 * @param array<int, MoveNotice> $moves
	 * @param array<int, Activity>   $activities
	 */
	public function plan( OutboxJob $batch, array $moves, array $activities ): void {
		$settings   = $this->notification_settings->get();
		$recipients = new EmailRecipients(
			$this->authors,
			$this->followers,
			new Turns( $this->authors, $this->workflows ),
			$moves,
			$activities
		);
		if ( $settings['email'] ) {
			$this->outbox->add( self::emails( $batch, 'moves', $recipients->of_moves() ) );
		}
		if ( $settings['email'] || $settings['comments'] ) {
			$this->outbox->add( self::emails( $batch, 'activities', $recipients->of_activities() ) );
		}
	}

	/**
	 * @param iterable<int, array<int>> $recipients User IDs by row ID.
	 * @return Generator<OutboxJob>
	 */
	private static function emails( OutboxJob $batch, string $kind, iterable $recipients ): Generator {
		$lists = array();
		foreach ( $recipients as $id => $user_ids ) {
			foreach ( $user_ids as $user_id ) {
				$lists[ $user_id ] ??= '';
				$lists[ $user_id ]  .= "$id,";
			}
		}
		foreach ( $lists as $user_id => $list ) {
			yield $batch->email( $kind, $user_id, $list );
		}
	}
}
