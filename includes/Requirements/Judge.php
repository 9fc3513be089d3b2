<?php

namespace Copydesk\Requirements;

use Copydesk\Fields\Fields;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Step;
use Copydesk\Workflow\Workflow;
use WP_Post;

/**
 * Judges steps' requirements for one post, each of them once.
 *
 * @phpstan-import-type Requirement from Step
 *
 * @internal
 */
final class Judge {
	/** @var array<string, Item|null> */
	private array $items = array();

	public function __construct( private readonly Move $move ) {}

	/**
	 * @return list<Blocker>
	 */
	public function unmet( Step $step ): array {
		$blockers = array();
		foreach ( $step->requirements as $requirement ) {
			$item = $this->item( $requirement );
			if ( $item && ! $item->met ) {
				$blockers[] = new Blocker( $item->code, $item->message, array( 'requirement' => $requirement ) );
			}
		}
		return $blockers;
	}

	/**
	 * Adds the checklist of the post's current step, with the items that are already met.
	 *
	 * @param array<string, mixed> $state
	 * @return array<string, mixed>
	 */
	public static function add_to_state( array $state, WP_Post $post, Workflow $workflow, Move $stay ): array {
		$judge              = new self( $stay );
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
	public static function prime( array $posts ): void {
		$types = array();
		foreach ( array_unique( array_column( $posts, 'post_type' ) ) as $post_type ) {
			foreach ( Workflows::for_type( $post_type )->steps ?? array() as $step ) {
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
			_prime_post_caches( array_filter( array_map( static fn ( int $id ): int => (int) get_post_meta( $id, '_thumbnail_id', true ), $post_ids ) ), false );
		}
		if ( isset( $types['no_open_notes'] ) ) {
			Notes::prime( $post_ids );
		}
		if ( isset( $types['field'] ) ) {
			Fields::prime_users( $post_ids );
		}
	}

	/**
	 * @param Requirement $requirement
	 */
	private function item( array $requirement ): ?Item {
		return $this->items[ implode( ':', $requirement ) ] ??= ( new Items( $this->move ) )->judge( $requirement );
	}
}
