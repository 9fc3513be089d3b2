<?php

namespace Copydesk\Screens\Abilities;

use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\PostState;
use Copydesk\Platform\PlainText;
use Copydesk\Screens\Abilities\AbilitySchema as Schema;
use WP_Error;

/**
 * A post's `copydesk` field, less what only a screen needs.
 *
 * @internal
 */
final class GetState implements Ability {
	public function __construct( private readonly PostState $post_state ) {}

	public function describe(): array {
		return array(
			'label'         => __( 'Get a post’s place in its workflow', 'copydesk' ),
			'description'   => __( 'Tells which step a post is at, which comes next, and for each possible move what blocks it. A move with no blockers is open to you. Mend a blocker by editing the post. One that has waiting_for can be cleared only by a person.', 'copydesk' ),
			'input_schema'  => Schema::post_input(),
			'output_schema' => self::schema(),
			'annotations'   => Schema::READS,
		);
	}

	/** @return array<string, mixed> */
	public static function schema(): array {
		$text    = Schema::value( 'string' );
		$number  = Schema::value( 'integer' );
		$blocker = array(
			'code'        => $text,
			'message'     => Schema::value( 'string', __( 'What to do about it.', 'copydesk' ) ),
			'waiting_for' => Schema::value( 'string', __( 'Who can clear it, if you cannot.', 'copydesk' ) ),
		);
		return Schema::record(
			array(
				'id'          => $number,
				'title'       => $text,
				'type'        => $text,
				'rest_url'    => Schema::value(
					array( 'string', 'null' ),
					__( 'Where to read and edit the post’s text.', 'copydesk' )
				),
				'status'      => Schema::value( 'string', __( 'The slug of the step that it is at.', 'copydesk' ) ),
				'label'       => $text,
				'live'        => Schema::value(
					'boolean',
					__( 'Whether it is published, private or scheduled.', 'copydesk' )
				),
				'can_edit'    => Schema::value( 'boolean' ),
				'next'        => Schema::value(
					array( 'string', 'null' ),
					__( 'The status to move it to next.', 'copydesk' )
				),
				'steps'       => Schema::records( array_fill_keys( array( 'slug', 'label', 'description' ), $text ) ),
				'moves'       => Schema::records(
					array(
						'to'         => $text,
						'label'      => $text,
						'direction'  => $text + array( 'enum' => array( 'back', 'forward', 'live' ) ),
						'needs_note' => Schema::value( 'boolean' ),
						'blockers'   => Schema::records( $blocker ),
					)
				),
				'approvals'   => Schema::records(
					array(
						'step'        => $text,
						'needed'      => $number,
						'count'       => $number,
						'waiting_for' => $text,
					)
				),
				'fingerprint' => Schema::value( 'string', __( 'Changes whenever the post’s text does.', 'copydesk' ) ),
				'change'      => Schema::value(
					array( 'integer', 'null' ),
					__( 'The ID of a live post’s open change.', 'copydesk' )
				),
				'change_of'   => Schema::value(
					array( 'integer', 'null' ),
					__( 'For a change, the ID of its live post.', 'copydesk' )
				),
			)
		);
	}

	/** Whoever may try a move may see what blocks it, though the step has locked them out. */
	public function permits( array $input ): bool {
		return ( new PostRoute( 'POST', 'move' ) )->permits( $input );
	}

	public function run( array $input ): array|WP_Error {
		$post  = get_post( (int) $input['id'] );
		$state = $post ? $this->post_state->of( $post ) : null;
		if ( null === $post || null === $state ) {
			return MoveErrors::no_workflow();
		}
		$route = rest_get_route_for_post( $post );
		return array(
			'id'       => $post->ID,
			'title'    => PlainText::title( $post->post_title ),
			'type'     => $post->post_type,
			'rest_url' => '' === $route ? null : rest_url( $route ),
		) + array_intersect_key( $state, self::schema()['properties'] );
	}
}
