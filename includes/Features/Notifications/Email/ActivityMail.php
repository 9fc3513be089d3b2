<?php

namespace Copydesk\Features\Notifications\Email;

use Copydesk\Features\Discussion\Participants;
use Copydesk\Features\Notifications\Activity;
use Copydesk\Features\Notifications\MessageLinks;
use Copydesk\Features\Notifications\MessageText;
use Copydesk\Features\Notifications\NotificationSettings;
use Copydesk\Features\Notifications\Queue\DeliveryOutcome;
use Copydesk\Features\Notifications\Queue\OutboxJob;
use WP_User;

/**
 * One person's email about a batch's comments, approvals and changes.
 *
 * @internal
 */
final class ActivityMail {
	public function __construct(
		private readonly Mailer $mailer,
		private readonly NotificationSettings $notification_settings,
		private readonly Participants $participants,
	) {}

	/**
	 * @param array<int, Activity> $batch
	 */
	public function send( OutboxJob $job, array $batch ): ?DeliveryOutcome {
		// Judged now, as a retry may come hours later.
		$activities = array_values(
			array_filter(
				array_intersect_key( $batch, array_flip( wp_parse_id_list( $job->data ) ) ),
				fn ( Activity $activity ): bool => $this->is_for( $job->user_id, $activity )
			)
		);
		$user       = get_userdata( $job->user_id );
		return array() === $activities || ! $user
			? null
			: $this->mailer->send(
				$job->uid,
				$user,
				static fn (): EmailMessage => self::compose( $user, $activities )
			);
	}

	private function is_for( int $user_id, Activity $activity ): bool {
		list( $switch, $mute ) = 'comments' === $activity->topic()
			? array( 'comments', EmailPreferences::MUTE_COMMENTS )
			: array( 'email', EmailPreferences::MUTE_MOVES );
		return $this->notification_settings->get()[ $switch ]
			&& EmailPreferences::subscriber( $user_id, $mute )
			&& 'trash' !== $activity->post->post_status
			&& $this->participants->includes( $activity->post, $user_id );
	}

	/**
	 * @param non-empty-list<Activity> $activities
	 */
	private static function compose( WP_User $user, array $activities ): EmailMessage {
		$posts    = array_values( array_column( array_column( $activities, 'post' ), null, 'ID' ) );
		$headline = static fn ( Activity $activity ): string =>
			$activity->headline( MessageText::title( $activity->post ), $user->ID );
		$named    = array_filter(
			$activities,
			static fn ( Activity $each ): bool => in_array( $user->ID, $each->people, true )
		);
		$lines    = static fn ( Activity $activity ): array => array(
			$headline( $activity ),
			$activity->remark(),
			$activity->byline(),
			'' === $activity->words ? '' : MessageText::quote( $activity->words ),
			match ( true ) {
				! $user->has_cap( 'edit_post', $activity->post->ID ) => MessageLinks::best( $activity->post, $user ),
			'comments' === $activity->topic() => MessageLinks::discussion( $activity->post ),
			default => MessageLinks::edit( $activity->post ),
			},
		);
		$subject  = 1 === count( $posts )
			? $headline( array_pop( $named ) ?? $activities[ count( $activities ) - 1 ] )
			: sprintf(
				/* translators: %s: A number of posts. */
				_n( 'There is news about %s post', 'There is news about %s posts', count( $posts ), 'copydesk' ),
				number_format_i18n( count( $posts ) )
			);
		return new EmailMessage( 'activity', $subject, EmailMessage::listing( $activities, $lines ), $posts );
	}
}
