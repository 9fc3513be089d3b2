<?php

namespace Copydesk\Screens\Abilities;

use Copydesk\Moves\Saves\Intent;
use Copydesk\Screens\Abilities\AbilitySchema as Schema;
use WP_Error;

/**
 * POST /posts/{id}/move.
 *
 * @internal
 */
final class MovePost implements Ability {
	public function __construct( private readonly GetState $get_state ) {}

	public function describe(): array {
		$to    = Schema::value( 'string', __( 'The slug of a step, or “publish”.', 'copydesk' ) );
		$state = GetState::schema();
		return array(
			'label'         => __( 'Move a post', 'copydesk' ),
			'description'   => __( 'Moves a post to another step of its workflow, or publishes it. Take “to” from copydesk/get-state, and pass its status as “from” so that you never overrule a colleague’s move. A refusal changes nothing and lists the blockers: mend them and try again. You cannot approve or skip a step. At a step with approvers, stop: a person takes it from there.', 'copydesk' ),
			'input_schema'  => Schema::post_input( compact( 'to' ) + Intent::rest_args(), array( 'to' ) ),
			'output_schema' => Schema::record(
				array(
					'id'     => Schema::value( 'integer' ),
					'from'   => Schema::value( 'string' ),
					'status' => Schema::value( 'string', __( 'The post’s new status.', 'copydesk' ) ),
					'state'  => array( 'type' => array( 'object', 'null' ) ) + $state,
				)
			),
			// It can take a post down, and a repeat would overrule whoever had sent the post back since.
			'annotations'   => array(
				'readonly'    => false,
				'destructive' => true,
				'idempotent'  => false,
			),
		);
	}

	public function permits( array $input ): bool {
		return self::route()->permits( $input );
	}

	public function run( array $input ): array|WP_Error {
		$response = self::route()
			->call( $input + array( 'from' => get_post_field( 'post_status', (int) $input['id'], 'raw' ) ) );
		if ( is_wp_error( $response ) ) {
			return $response;
		}
		$state = $this->get_state->run( $input );
		return wp_array_slice_assoc( $response->get_data(), array( 'id', 'from', 'status' ) )
			+ array( 'state' => is_wp_error( $state ) ? null : $state );
	}

	private static function route(): PostRoute {
		return new PostRoute( 'POST', 'move' );
	}
}
