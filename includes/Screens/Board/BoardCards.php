<?php

namespace Copydesk\Screens\Board;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Platform\PlainText;
use Copydesk\Settings\Statuses;
use WP_Post;

/**
 * Describes posts as cards, in a fixed number of queries. All text is plain.
 *
 * @phpstan-type Card array{
 *     id: int,
 *     title: string,
 *     type: string,
 *     status: string,
 *     status_label: string,
 *     edit_url: string|null,
 *     author: string,
 *     assignee: string,
 *     due: array{date: string, label: string, overdue: bool}|null,
 *     stayed: string,
 *     publishes: string|null,
 * }
 *
 * @internal
 */
final class BoardCards {
	public function __construct(
		private readonly Arrivals $arrivals,
		private readonly PeopleNames $people_names,
		private readonly Statuses $statuses,
	) {}

	/**
	 * Leaves out the posts that the current user may not read.
	 *
	 * @param list<int> $post_ids
	 * @return array<int, Card> By post ID, in the order given.
	 */
	public function of( array $post_ids ): array {
		_prime_post_caches( $post_ids, false );
		$posts = array();
		foreach ( $post_ids as $post_id ) {
			$post = get_post( $post_id );
			if ( $post && current_user_can( 'read_post', $post_id ) ) {
				$posts[ $post_id ] = $post;
			}
		}
		$names    = $this->people_names->names(
			array_merge(
				array_map( 'intval', array_column( $posts, 'post_author' ) ),
				array_map( self::assignee( ... ), array_keys( $posts ) )
			)
		);
		$arrivals = $this->arrivals->of( $posts );
		$statuses = $this->statuses->all();

		return array_map(
			function ( WP_Post $post ) use ( $names, $arrivals, $statuses ): array {
				$due = DueDate::of( $post );
				return array(
					'id'           => $post->ID,
					'title'        => PlainText::title( $post->post_title ),
					'type'         => $post->post_type,
					'status'       => $post->post_status,
					'status_label' => $statuses[ $post->post_status ]->label
						?? $this->statuses->label( $post->post_status ),
					'edit_url'     => get_edit_post_link( $post, 'raw' ),
					'author'       => $names[ (int) $post->post_author ] ?? '',
					'assignee'     => $names[ self::assignee( $post->ID ) ] ?? '',
					'due'          => $due ? array(
						'date'    => $due->date,
						'label'   => $due->label(),
						'overdue' => $due->overdue,
					) : null,
					'stayed'       => TimeText::duration( time() - $arrivals[ $post->ID ] ),
					'publishes'    => 'future' === $post->post_status ? self::publishes( $post ) : null,
				);
			},
			$posts
		);
	}

	/** The ID of a post's assignee, or 0. */
	public static function assignee( int $post_id ): int {
		$value = get_post_meta( $post_id, EditorialFields::ASSIGNEE, true );
		return is_numeric( $value ) ? (int) $value : 0;
	}

	private static function publishes( WP_Post $post ): string {
		$timestamp = (int) get_post_timestamp( $post );
		return sprintf(
			/* translators: 1: A date. 2: A time. */
			__( '%1$s at %2$s', 'copydesk' ),
			TimeText::day( $timestamp ),
			wp_date( (string) get_option( 'time_format' ), $timestamp )
		);
	}
}
