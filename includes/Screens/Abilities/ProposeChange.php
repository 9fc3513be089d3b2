<?php

namespace Copydesk\Screens\Abilities;

use Copydesk\Screens\Abilities\AbilitySchema as Schema;
use WP_Error;

/**
 * POST /posts/{id}/change.
 *
 * @internal
 */
final class ProposeChange implements Ability {
	public function __construct( private readonly GetState $get_state ) {}

	public function describe(): array {
		return array(
			'label'         => __( 'Propose a change to a live post', 'copydesk' ),
			'description'   => __( 'Opens a working copy of a published post, or finds the one that is open. Readers see no difference. The answer describes the copy, which has an ID of its own: edit that, and move it through the workflow with copydesk/move-post. Publishing the copy updates the live post.', 'copydesk' ),
			'input_schema'  => Schema::post_input(),
			'output_schema' => GetState::schema(),
			'annotations'   => array(
				'readonly'    => false,
				'destructive' => false,
				'idempotent'  => true,
			),
		);
	}

	public function permits( array $input ): bool {
		return self::route()->permits( $input );
	}

	public function run( array $input ): array|WP_Error {
		$response = self::route()->call( $input );
		return is_wp_error( $response ) ? $response : $this->get_state->run( $response->get_data() );
	}

	private static function route(): PostRoute {
		return new PostRoute( 'POST', 'change' );
	}
}
