<?php

namespace Copydesk\Settings\Relocation;

use Copydesk\Platform\PlainText;
use Copydesk\Settings\InvalidSetting;
use Copydesk\Settings\SettingsSchema;
use Copydesk\Settings\Statuses;
use Copydesk\Workflow\Status;
use WP_Error;

/**
 * The posts that new settings would leave without a place, and where they can go.
 *
 * @phpstan-import-type Document from SettingsSchema
 * @phpstan-type Trip array{post_type: string, from: string, from_label: string, to: string}
 * @phpstan-type Question array{
 *     key: string,
 *     post_type: string,
 *     post_type_label: string,
 *     from: string,
 *     from_label: string,
 *     count: int,
 *     to: string,
 *     choices: list<array{value: string, label: string}>,
 * }
 *
 * @internal
 */
final class Displacement {
	public function __construct(
		private readonly PostCounts $post_counts,
		private readonly StepLayout $before,
		private readonly StepLayout $after,
	) {}

	/**
	 * What to ask before saving: a row for each post type and status that has such posts.
	 *
	 * @return list<Question> `to` is where they go unless told otherwise, and `key` is for plan().
	 */
	public function questions(): array {
		$trips     = $this->trips();
		$counts    = $this->post_counts->at( array_column( $trips, 'from' ) );
		$questions = array();
		foreach ( $trips as $key => $trip ) {
			$type = $trip['post_type'];
			if ( isset( $counts[ $type ][ $trip['from'] ] ) ) {
				$questions[] = $trip + array(
					'key'             => $key,
					'post_type_label' => PlainText::post_type( $type ),
					'count'           => $counts[ $type ][ $trip['from'] ],
					'choices'         => array_map(
						fn ( string $slug ): array => array(
							'value' => $slug,
							'label' => $this->after->label( $slug ),
						),
						$this->after->places( $type )
					),
				);
			}
		}
		return $questions;
	}

	/**
	 * @param array<mixed> $relocate Destinations by `{status}`, or by `{post type}/{status}` for one type.
	 *                               A status that still exists may name itself, and its posts stay.
	 * @return array<string, Trip>|WP_Error
	 */
	public function plan( array $relocate ): array|WP_Error {
		$trips = $this->trips();
		foreach ( $trips as $key => $trip ) {
			$given = isset( $relocate[ $key ] ) ? $key : $trip['from'];
			$to    = $relocate[ $given ] ?? $trip['to'];
			if ( $to === $trip['from'] && isset( $this->after->statuses[ $to ] ) ) {
				unset( $trips[ $key ] );
			} elseif ( in_array( $to, $this->after->places( $trip['post_type'] ), true ) ) {
				$trips[ $key ]['to'] = $to;
			} elseif ( isset( $this->post_counts->at( array( $trip['from'] ) )[ $trip['post_type'] ] ) ) {
				return InvalidSetting::field(
					"relocate[$given]",
					sprintf(
						/* translators: 1: A post type. 2: A list of status slugs. */
						__( 'Posts of the type “%1$s” can go to: %2$s.', 'copydesk' ),
						$trip['post_type'],
						implode( ', ', $this->after->places( $trip['post_type'] ) )
					)
				);
			}
		}
		return $trips;
	}

	/**
	 * Includes places that are empty now, as a post may get there before the settings are stored.
	 *
	 * @return array<string, Trip> By `{post type}/{status}`.
	 */
	private function trips(): array {
		$custom  = array_filter( array_column( $this->before->statuses, 'slug' ), Statuses::is_custom( ... ) );
		$deleted = array_diff( $custom, array_column( $this->after->statuses, 'slug' ) );
		// A deleted status takes the posts of every type with it, whether or not the type has a workflow.
		$types = array_keys(
			$this->before->steps + $this->post_counts->at( $deleted ) + $this->post_counts->trashed_from( $deleted )
		);

		$trips = array();
		foreach ( array_map( 'strval', $types ) as $type ) {
			$steps = $this->before->steps[ $type ] ?? array();
			$left  = array() !== $steps && ! isset( $this->after->steps[ $type ] ) ? $custom : $deleted;
			foreach ( array_diff( array_merge( $steps, $left ), $this->after->places( $type ) ) as $from ) {
				$trips[ "$type/$from" ] = array(
					'post_type'  => $type,
					'from'       => $from,
					'from_label' => $this->before->label( $from ),
					'to'         => $this->fallback( $type, $from ),
				);
			}
		}
		return $trips;
	}

	/** The nearest earlier step that remains, so that no post gets past a review by default. */
	private function fallback( string $post_type, string $from ): string {
		if ( ! isset( $this->after->steps[ $post_type ] ) ) {
			return Status::CORE_STEPS[0];
		}
		$steps    = $this->before->steps[ $post_type ] ?? array();
		$passed   = array_slice( $steps, 0, (int) array_search( $from, $steps, true ) );
		$places   = $this->after->places( $post_type );
		$fallback = $places[0];
		// In the new order, which may have put a step that the posts have yet to pass in front.
		foreach ( array_intersect( $places, $steps ) as $step ) {
			if ( ! in_array( $step, $passed, true ) ) {
				break;
			}
			$fallback = $step;
		}
		return $fallback;
	}
}
