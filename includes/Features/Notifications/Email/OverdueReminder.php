<?php

namespace Copydesk\Features\Notifications\Email;

use Copydesk\Features\Notifications\MessageLinks;
use Copydesk\Features\Notifications\MessageText;
use Copydesk\Features\Notifications\NotificationSettings;
use Copydesk\Features\Notifications\Queue\DeliveryOutcome;
use Copydesk\Features\Notifications\Queue\Outbox;
use Copydesk\Features\Notifications\Queue\OutboxJob;
use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use WP_Post;
use WP_User;

/**
 * The daily email that lists a person's overdue posts.
 *
 * @internal
 */
final class OverdueReminder {
	/** Holds the last day whose reminders were queued. */
	public const OPTION = 'copydesk_reminded_on';

	/** Holds the latest day's recipients under its date, so that a run by hand reminds nobody twice. */
	public const RECIPIENTS = 'copydesk_reminded';

	private const HOUR = 8;

	/** A list of more than these would only be counted, at the cost of loading them all. */
	private const MAX_POSTS = 1000;

	public function __construct(
		private readonly Mailer $mailer,
		private readonly NotificationSettings $notification_settings,
		private readonly Outbox $outbox,
		private readonly Statuses $statuses,
		private readonly Workflows $workflows,
	) {}

	/** Queues the day's reminders once it is morning, or else if someone asks for them `$now`. */
	public function start_day( bool $now = false ): void {
		if ( ! $this->notification_settings->get()['reminder'] ) {
			return;
		}
		$today  = self::today();
		$is_due = (int) current_time( 'G' ) >= self::HOUR && get_option( self::OPTION ) !== $today;
		if ( $is_due || $now ) {
			$this->outbox->add( array( OutboxJob::planning( 'overdue' ) ) );
		}
		if ( $is_due ) {
			update_option( self::OPTION, $today, false );
		}
	}

	public function plan( OutboxJob $job ): void {
		$today    = self::today();
		$reminded = wp_parse_id_list( ( (array) get_option( self::RECIPIENTS ) )[ $today ] ?? array() );
		$overdue  = array_diff_key( $this->overdue(), array_flip( $reminded ) );
		$emails   = array();
		foreach ( $overdue as $user_id => $post_ids ) {
			$emails[] = $job->email(
				'reminder',
				$user_id,
				"$today " . implode( ',', array_slice( $post_ids, 0, self::MAX_POSTS ) )
			);
		}
		$this->outbox->add( $emails );
		update_option( self::RECIPIENTS, array( $today => array_merge( $reminded, array_keys( $overdue ) ) ), false );
	}

	public function send( OutboxJob $job ): ?DeliveryOutcome {
		list( $day, $list ) = explode( ' ', $job->data );
		// One that could not be sent on its day gives way to the next.
		$user = self::today() === $day && $this->notification_settings->get()['reminder']
			? EmailPreferences::subscriber( $job->user_id, EmailPreferences::MUTE_REMINDER )
			: null;
		if ( null === $user ) {
			return null;
		}
		$ids = wp_parse_id_list( $list );
		_prime_post_caches( $ids, false );
		$posts = array_values(
			array_filter(
				array_filter( array_map( 'get_post', $ids ) ),
				fn ( WP_Post $post ): bool => $this->is_overdue( $post ) && $user->has_cap( 'read_post', $post->ID )
			)
		);
		return array() === $posts
			? null
			: $this->mailer->send( $job->uid, $user, fn (): EmailMessage => $this->compose( $user, $posts ) );
	}

	/**
	 * A post is its assignee's, or its author's when it has none who can open it.
	 *
	 * @return array<int, list<int>> Post IDs, the longest overdue first, by user.
	 */
	private function overdue(): array {
		global $wpdb;
		$rows    = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT p.ID, p.post_type, p.post_status, p.post_author, assignee.meta_value AS assignee
				FROM $wpdb->postmeta due
				JOIN $wpdb->posts p ON p.ID = due.post_id
				LEFT JOIN $wpdb->postmeta assignee ON assignee.post_id = p.ID AND assignee.meta_key = %s
				WHERE due.meta_key = %s AND due.meta_value > '0' AND due.meta_value < %s
				AND p.post_status NOT IN ('publish', 'future', 'private', 'trash')
				ORDER BY due.meta_value, p.ID",
				EditorialFields::ASSIGNEE,
				EditorialFields::DUE_DATE,
				self::today()
			)
		);
		$overdue = array();
		foreach ( $rows as $row ) {
			$user_id = (int) (
				$row->assignee && user_can( (int) $row->assignee, 'read_post', (int) $row->ID )
					? $row->assignee
					: $row->post_author
			);
			if ( $user_id && $this->is_open( $row->post_type, $row->post_status ) ) {
				$overdue[ $user_id ][] = (int) $row->ID;
			}
		}
		return $overdue;
	}

	private function is_open( string $post_type, string $status ): bool {
		return post_type_exists( $post_type )
			&& $this->workflows->covers( $post_type )
			&& ! empty( get_post_status_object( $status )->protected )
			&& ! Statuses::is_live( $status );
	}

	private function is_overdue( WP_Post $post ): bool {
		$due = self::due( $post );
		return $this->is_open( $post->post_type, $post->post_status )
			&& 1 === preg_match( '/^\d{4}-\d\d-\d\d$/', $due )
			&& $due < self::today();
	}

	/**
	 * @param list<WP_Post> $posts
	 */
	private function compose( WP_User $user, array $posts ): EmailMessage {
		$lines   = fn ( WP_Post $post ): array => array(
			sprintf(
				/* translators: 1: A post's title. 2: A date. 3: A status. */
				__( '“%1$s” was due on %2$s, and is at %3$s.', 'copydesk' ),
				MessageText::title( $post ),
				mysql2date( _x( 'F j, Y', 'date format in emails', 'copydesk' ), self::due( $post ) ),
				MessageText::line( $this->statuses->label( $post->post_status ) )
			),
			MessageLinks::best( $post, $user ),
		);
		$subject = sprintf(
			/* translators: %s: A number of posts. */
			_n( '%s post is overdue', '%s posts are overdue', count( $posts ), 'copydesk' ),
			number_format_i18n( count( $posts ) )
		);
		return new EmailMessage( 'reminder', $subject, EmailMessage::listing( $posts, $lines ), $posts );
	}

	private static function due( WP_Post $post ): string {
		$due = get_post_meta( $post->ID, EditorialFields::DUE_DATE, true );
		return is_string( $due ) ? $due : '';
	}

	private static function today(): string {
		return current_datetime()->format( 'Y-m-d' );
	}
}
