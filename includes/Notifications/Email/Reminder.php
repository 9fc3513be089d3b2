<?php

namespace Copydesk\Notifications\Email;

use Copydesk\Fields\Fields;
use Copydesk\Notifications\Config;
use Copydesk\Notifications\Links;
use Copydesk\Notifications\Queue\Job;
use Copydesk\Notifications\Queue\Outbox;
use Copydesk\Notifications\Queue\Outcome;
use Copydesk\Notifications\Text;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use WP_Post;
use WP_User;

/**
 * The daily email that lists a person's overdue posts.
 *
 * @internal
 */
final class Reminder {
	/** Holds the last day whose reminders were queued. */
	public const OPTION = 'copydesk_reminded_on';

	/** Holds the latest day's recipients under its date, so that a run by hand reminds nobody twice. */
	public const RECIPIENTS = 'copydesk_reminded';

	private const HOUR = 8;

	/** A list of more than these would only be counted, at the cost of loading them all. */
	private const MAX_POSTS = 1000;

	/** Queues the day's reminders once it is morning, or else if someone asks for them `$now`. */
	public static function start_day( bool $now = false ): void {
		if ( ! Config::get()['reminder'] ) {
			return;
		}
		$today  = self::today();
		$is_due = (int) current_time( 'G' ) >= self::HOUR && get_option( self::OPTION ) !== $today;
		if ( $is_due || $now ) {
			Outbox::add( array( Job::planning( 'overdue' ) ) );
		}
		if ( $is_due ) {
			update_option( self::OPTION, $today, false );
		}
	}

	public static function plan( Job $job ): void {
		$today    = self::today();
		$reminded = wp_parse_id_list( ( (array) get_option( self::RECIPIENTS ) )[ $today ] ?? array() );
		$overdue  = array_diff_key( self::overdue(), array_flip( $reminded ) );
		$emails   = array();
		foreach ( $overdue as $user_id => $post_ids ) {
			$emails[] = $job->email( 'reminder', $user_id, "$today " . implode( ',', array_slice( $post_ids, 0, self::MAX_POSTS ) ) );
		}
		Outbox::add( $emails );
		update_option( self::RECIPIENTS, array( $today => array_merge( $reminded, array_keys( $overdue ) ) ), false );
	}

	public static function send( Job $job ): ?Outcome {
		list( $day, $list ) = explode( ' ', $job->data );
		// One that could not be sent on its day gives way to the next.
		$user = self::today() === $day && Config::get()['reminder'] ? Profile::subscriber( $job->user_id, Profile::MUTE_REMINDER ) : null;
		if ( null === $user ) {
			return null;
		}
		$ids = wp_parse_id_list( $list );
		_prime_post_caches( $ids, false );
		$posts = array_values( array_filter( array_filter( array_map( 'get_post', $ids ) ), static fn ( WP_Post $post ): bool => self::is_overdue( $post ) && $user->has_cap( 'read_post', $post->ID ) ) );
		return array() === $posts ? null : Mailer::send( $job->uid, $user, static fn (): Message => self::compose( $user, $posts ) );
	}

	/**
	 * A post is its assignee's, or its author's when it has none who can open it.
	 *
	 * @return array<int, list<int>> Post IDs, the longest overdue first, by user.
	 */
	private static function overdue(): array {
		global $wpdb;
		$rows    = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT p.ID, p.post_type, p.post_status, p.post_author, assignee.meta_value AS assignee
				FROM $wpdb->postmeta due
				JOIN $wpdb->posts p ON p.ID = due.post_id
				LEFT JOIN $wpdb->postmeta assignee ON assignee.post_id = p.ID AND assignee.meta_key = %s
				WHERE due.meta_key = %s AND due.meta_value > '0' AND due.meta_value < %s AND p.post_status NOT IN ('publish', 'future', 'private', 'trash')
				ORDER BY due.meta_value, p.ID",
				Fields::ASSIGNEE,
				Fields::DUE_DATE,
				self::today()
			)
		);
		$overdue = array();
		foreach ( $rows as $row ) {
			$user_id = (int) ( $row->assignee && user_can( (int) $row->assignee, 'read_post', (int) $row->ID ) ? $row->assignee : $row->post_author );
			if ( $user_id && self::is_open( $row->post_type, $row->post_status ) ) {
				$overdue[ $user_id ][] = (int) $row->ID;
			}
		}
		return $overdue;
	}

	private static function is_open( string $post_type, string $status ): bool {
		return post_type_exists( $post_type ) && Workflows::covers( $post_type ) && ! empty( get_post_status_object( $status )->protected ) && ! Statuses::is_live( $status );
	}

	private static function is_overdue( WP_Post $post ): bool {
		$due = self::due( $post );
		return self::is_open( $post->post_type, $post->post_status ) && 1 === preg_match( '/^\d{4}-\d\d-\d\d$/', $due ) && $due < self::today();
	}

	/**
	 * @param list<WP_Post> $posts
	 */
	private static function compose( WP_User $user, array $posts ): Message {
		$lines = static fn ( WP_Post $post ): array => array(
			/* translators: 1: A post's title. 2: A date. 3: A status. */
			sprintf( __( '“%1$s” was due on %2$s, and is at %3$s.', 'copydesk' ), Text::title( $post ), mysql2date( _x( 'F j, Y', 'date format in emails', 'copydesk' ), self::due( $post ) ), Text::line( Statuses::label( $post->post_status ) ) ),
			Links::best( $post, $user ),
		);
		/* translators: %s: A number of posts. */
		$subject = sprintf( _n( '%s post is overdue', '%s posts are overdue', count( $posts ), 'copydesk' ), number_format_i18n( count( $posts ) ) );
		return new Message( 'reminder', $subject, Message::listing( $posts, $lines ), $posts );
	}

	private static function due( WP_Post $post ): string {
		$due = get_post_meta( $post->ID, Fields::DUE_DATE, true );
		return is_string( $due ) ? $due : '';
	}

	private static function today(): string {
		return current_datetime()->format( 'Y-m-d' );
	}
}
