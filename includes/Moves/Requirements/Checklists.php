<?php

namespace Copydesk\Moves\Requirements;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Workflow;
use WP_Post;

/**
 * The checklist of a post's step, and what judging many posts needs loaded.
 *
 * @internal
 */
final class Checklists {
	public function __construct(
		private readonly EditorialFields $editorial_fields,
		private readonly OpenNotes $open_notes,
		private readonly Workflows $workflows,
	) {}

	/** A judge for the post as it will be after a move. */
	public function judge( Move $move ): RequirementJudge {
		return new RequirementJudge( $this->editorial_fields, $this->open_notes, $move );
	}

	/**
	 * Adds the checklist of the post's current step, with the items that are already met.
	 *
	 * @param array<string, mixed> $state
	 * @return array<string, mixed>
	 */
	public function add_to_state( array $state, WP_Post $post, Workflow $workflow, Move $stay ): array {
		$judge              = $this->judge( $stay );
		$state['checklist'] = array();
		foreach ( $workflow->step( $stay->from )->requirements ?? array() as $requirement ) {
			$item = $judge->item( $requirement );
			if ( $item ) {
				$state['checklist'][] = array(
					'requirement' => $requirement,
					'met'         => $item->met,
					'text'        => $item->met ? $item->label : $item->message,
				);
			}
		}
		return $state;
	}

	/**
	 * Loads what judging many posts would otherwise ask for one by one.
	 *
	 * @param array<WP_Post> $posts
	 */
	public function prime( array $posts ): void {
		$types = array();
		foreach ( array_unique( array_column( $posts, 'post_type' ) ) as $post_type ) {
			foreach ( $this->workflows->for_type( $post_type )->steps ?? array() as $step ) {
				$types += array_flip( array_column( $step->requirements, 'type' ) );
			}
		}
		if ( array() === $types ) {
			return;
		}
		$post_ids = array_column( $posts, 'ID' );
		update_meta_cache( 'post', $post_ids );
		if ( isset( $types['term'] ) ) {
			update_object_term_cache( $post_ids, array_unique( array_column( $posts, 'post_type' ) ) );
		}
		if ( isset( $types['featured_image'] ) ) {
			_prime_post_caches(
				array_filter(
					array_map(
						static fn ( int $id ): int => (int) get_post_meta( $id, '_thumbnail_id', true ),
						$post_ids
					)
				),
				false
			);
		}
		if ( isset( $types['no_open_notes'] ) ) {
			$this->open_notes->prime( $post_ids );
		}
		if ( isset( $types['field'] ) ) {
			$this->editorial_fields->prime_users( $post_ids );
		}
	}
}
