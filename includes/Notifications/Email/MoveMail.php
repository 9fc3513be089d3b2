<?php

namespace Copydesk\Notifications\Email;

use Copydesk\Fields\Fields;
use Copydesk\Moves\StepLock;
use Copydesk\Notifications\Config;
use Copydesk\Notifications\Links;
use Copydesk\Notifications\Notice;
use Copydesk\Notifications\Queue\Job;
use Copydesk\Notifications\Queue\Outcome;
use Copydesk\Notifications\Text;
use WP_User;

/**
 * One person's email about a batch of moves.
 *
 * @internal
 */
final class MoveMail {
	/**
	 * @param array<int, Notice> $batch
	 */
	public static function send( Job $job, array $batch ): ?Outcome {
		$user = Config::get()['email'] ? Profile::subscriber( $job->user_id, Profile::MUTE_MOVES ) : null;
		if ( null === $user ) {
			return null;
		}
		// Judged now, as a retry may come hours after the move.
		$notices = array_values(
			array_filter(
				array_intersect_key( $batch, array_flip( wp_parse_id_list( $job->data ) ) ),
				static fn ( Notice $notice ): bool => ( $notice->is_current() || ( self::wrote( $user, $notice ) && $notice->concerns_author() ) ) && ( $user->has_cap( 'read_post', $notice->post->ID ) || self::is_assigned( $user, $notice ) )
			)
		);
		return array() === $notices ? null : Mailer::send( $job->uid, $user, static fn (): Message => self::compose( $user, $notices ) );
	}

	/**
	 * @param non-empty-list<Notice> $notices
	 */
	private static function compose( WP_User $user, array $notices ): Message {
		$posts = array_values( array_column( array_column( $notices, 'post' ), null, 'ID' ) );
		$last  = $notices[ count( $notices ) - 1 ];
		return new Message(
			'moves',
			1 === count( $posts )
				? $last->headline( Text::title( $last->post ) )
				/* translators: %s: A number of posts. */
				: sprintf( _n( '%s post was moved', '%s posts were moved', count( $posts ), 'copydesk' ), number_format_i18n( count( $posts ) ) ),
			Message::listing( $notices, static fn ( Notice $notice ): array => self::lines( $user, $notice ) ),
			$posts,
			array_column( $notices, 'move' )
		);
	}

	/**
	 * @return list<string>
	 */
	private static function lines( WP_User $user, Notice $notice ): array {
		// Anyone may read a published post, but not what the newsroom said about it.
		$insider = self::wrote( $user, $notice ) || self::is_assigned( $user, $notice ) || StepLock::could_edit( $user->ID, $notice->post->ID );
		return array(
			$notice->headline( Text::title( $notice->post ) ),
			$insider ? $notice->byline() : '',
			$insider && '' !== $notice->move->note ? Text::quote( $notice->move->note ) : '',
			$user->has_cap( 'read_post', $notice->post->ID ) ? '' : __( 'It is assigned to you. To open it, ask an editor to make you its author.', 'copydesk' ),
			Links::best( $notice->post, $user ),
		);
	}

	/** A writer must hear of their assignment, although WordPress lets them open only their own posts. */
	private static function is_assigned( WP_User $user, Notice $notice ): bool {
		return (int) get_post_meta( $notice->post->ID, Fields::ASSIGNEE, true ) === $user->ID
			&& $user->has_cap( get_post_type_object( $notice->post->post_type )->cap->edit_posts ?? 'edit_posts' );
	}

	private static function wrote( WP_User $user, Notice $notice ): bool {
		return (int) $notice->post->post_author === $user->ID;
	}
}
