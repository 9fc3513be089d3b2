<?php

namespace Copydesk\Features\Notifications\Email;

use Copydesk\Features\Discussion\Followers;
use Copydesk\Features\Notifications\MessageLinks;
use Copydesk\Features\Notifications\MessageText;
use Copydesk\Features\Notifications\MoveNotice;
use Copydesk\Features\Notifications\NotificationSettings;
use Copydesk\Features\Notifications\Queue\DeliveryOutcome;
use Copydesk\Features\Notifications\Queue\OutboxJob;
use Copydesk\Moves\Access\StepLock;
use Copydesk\Moves\Approvals\PostAuthors;
use Copydesk\Moves\Fields\EditorialFields;
use WP_User;

/**
 * One person's email about a batch of moves.
 *
 * @internal
 */
final class MoveMail {
	public function __construct(
		private readonly PostAuthors $authors,
		private readonly Followers $followers,
		private readonly Mailer $mailer,
		private readonly NotificationSettings $notification_settings,
		private readonly StepLock $step_lock,
	) {}

	/**
	 * @param array<int, MoveNotice> $batch
	 */
	public function send( OutboxJob $job, array $batch ): ?DeliveryOutcome {
		$user = $this->notification_settings->get()['email']
			? EmailPreferences::subscriber( $job->user_id, EmailPreferences::MUTE_MOVES )
			: null;
		if ( null === $user ) {
			return null;
		}
		// Judged now, as a retry may come hours after the move.
		$notices = array_values(
			array_filter(
				array_intersect_key( $batch, array_flip( wp_parse_id_list( $job->data ) ) ),
				fn ( MoveNotice $notice ): bool =>
					( $notice->is_current() || ( $notice->concerns_author() && $this->follows( $user, $notice ) ) )
						&& ( $user->has_cap( 'read_post', $notice->post->ID ) || self::is_assigned( $user, $notice ) )
			)
		);
		return array() === $notices
			? null
			: $this->mailer->send( $job->uid, $user, fn (): EmailMessage => $this->compose( $user, $notices ) );
	}

	/**
	 * @param non-empty-list<MoveNotice> $notices
	 */
	private function compose( WP_User $user, array $notices ): EmailMessage {
		$posts = array_values( array_column( array_column( $notices, 'post' ), null, 'ID' ) );
		$last  = $notices[ count( $notices ) - 1 ];
		return new EmailMessage(
			'moves',
			1 === count( $posts )
				? $last->headline( MessageText::title( $last->post ) )
				: sprintf(
					/* translators: %s: A number of posts. */
					_n( '%s post was moved', '%s posts were moved', count( $posts ), 'copydesk' ),
					number_format_i18n( count( $posts ) )
				),
			EmailMessage::listing( $notices, fn ( MoveNotice $notice ): array => $this->lines( $user, $notice ) ),
			$posts,
			array_column( $notices, 'move' )
		);
	}

	/**
	 * @return list<string>
	 */
	private function lines( WP_User $user, MoveNotice $notice ): array {
		// Anyone may read a published post, but not what the newsroom said about it.
		$insider = $this->wrote( $user, $notice )
			|| self::is_assigned( $user, $notice )
			|| $this->step_lock->could_edit( $user->ID, $notice->post->ID );
		return array(
			$notice->headline( MessageText::title( $notice->post ) ),
			$notice->remark(),
			$insider ? $notice->byline() : '',
			$insider && '' !== $notice->move->note ? MessageText::quote( $notice->move->note ) : '',
			$user->has_cap( 'read_post', $notice->post->ID )
				? ''
				: __( 'It is assigned to you. To open it, ask an editor to make you its author.', 'copydesk' ),
			MessageLinks::best( $notice->target(), $user ),
		);
	}

	/** A writer must hear of their assignment, even on a site where it gives them no access. */
	private static function is_assigned( WP_User $user, MoveNotice $notice ): bool {
		return (int) get_post_meta( $notice->post->ID, EditorialFields::ASSIGNEE, true ) === $user->ID
			&& $user->has_cap( get_post_type_object( $notice->post->post_type )->cap->edit_posts ?? 'edit_posts' );
	}

	private function follows( WP_User $user, MoveNotice $notice ): bool {
		return $this->wrote( $user, $notice )
			|| in_array( $user->ID, $this->followers->joined( $notice->post->ID ), true );
	}

	private function wrote( WP_User $user, MoveNotice $notice ): bool {
		return $notice->author_id === $user->ID || $this->authors->includes( $notice->post, $user->ID );
	}
}
