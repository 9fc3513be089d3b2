<?php

namespace Copydesk\Board;

use Copydesk\Fields\Fields;
use Copydesk\Settings\Statuses;
use Copydesk\Support\Plain;
use WP_Post;

/**
 * Describes posts as cards, in a fixed number of queries. All text is plain.
 *
 * @phpstan-type Card array{id: int, title: string, type: string, status: string, status_label: string, edit_url: string|null, author: string, assignee: string, due: array{date: string, label: string, overdue: bool}|null, stayed: string, publishes: string|null}
 *
 * @internal
 */
final class Cards {
	/**
	 * Leaves out the posts that the current user may not read.
	 *
	 * @param list<int> $post_ids
	 * @return array<int, Card> By post ID, in the order given.
	 */
	public static function of( array $post_ids ): array {
		_prime_post_caches( $post_ids, false );
		$posts = array();
		foreach ( $post_ids as $post_id ) {
			$post = get_post( $post_id );
			if ( $post && current_user_can( 'read_post', $post_id ) ) {
				$posts[ $post_id ] = $post;
			}
		}
		$names    = People::names( array_merge( array_map( 'intval', array_column( $posts, 'post_author' ) ), array_map( self::assignee( ... ), array_keys( $posts ) ) ) );
		$arrivals = Arrivals::of( $posts );
		$statuses = Statuses::all();

		return array_map(
			static function ( WP_Post $post ) use ( $names, $arrivals, $statuses ): array {
				$due = DueDate::of( $post );
				return array(
					'id'           => $post->ID,
					'title'        => Plain::title( $post->post_title ),
					'type'         => $post->post_type,
					'status'       => $post->post_status,
					'status_label' => $statuses[ $post->post_status ]->label ?? Statuses::label( $post->post_status ),
					'edit_url'     => get_edit_post_link( $post, 'raw' ),
					'author'       => $names[ (int) $post->post_author ] ?? '',
					'assignee'     => $names[ self::assignee( $post->ID ) ] ?? '',
					'due'          => $due ? array(
						'date'    => $due->date,
						'label'   => $due->label(),
						'overdue' => $due->overdue,
					) : null,
					'stayed'       => Text::duration( time() - $arrivals[ $post->ID ] ),
					'publishes'    => 'future' === $post->post_status ? self::publishes( $post ) : null,
				);
			},
			$posts
		);
	}

	/** The ID of a post's assignee, or 0. */
	public static function assignee( int $post_id ): int {
		$value = get_post_meta( $post_id, Fields::ASSIGNEE, true );
		return is_numeric( $value ) ? (int) $value : 0;
	}

	private static function publishes( WP_Post $post ): string {
		$timestamp = (int) get_post_timestamp( $post );
		/* translators: 1: A date. 2: A time. */
		return sprintf( __( '%1$s at %2$s', 'copydesk' ), Text::day( $timestamp ), wp_date( (string) get_option( 'time_format' ), $timestamp ) );
	}
}
