<?php

namespace Copydesk\Screens\Abilities;

use Copydesk\Features\Discussion\Comment;
use Copydesk\Screens\Abilities\AbilitySchema as Schema;
use WP_Error;

/**
 * POST /posts/{id}/discussion.
 *
 * @internal
 */
final class AddComment implements Ability {
	public function describe(): array {
		$text = Schema::value( 'string', __( 'Plain text. To notify someone, write @ and their login.', 'copydesk' ) )
			+ array(
				'minLength' => 1,
				'maxLength' => Comment::MAX_LENGTH,
			);
		return array(
			'label'         => __( 'Add to a post’s discussion', 'copydesk' ),
			'description'   => __( 'Adds a comment to the team’s discussion of a post, and tells those who follow it. Readers never see it. Use it to say what you did, or what you need from a person.', 'copydesk' ),
			'input_schema'  => Schema::post_input( compact( 'text' ), array( 'text' ) ),
			'output_schema' => Schema::record(
				array_fill_keys( array( 'id', 'user' ), Schema::value( 'integer' ) )
					+ array_fill_keys( array( 'text', 'date_gmt' ), Schema::value( 'string' ) )
			),
			'annotations'   => array(
				'readonly'    => false,
				'destructive' => false,
				'idempotent'  => false,
			),
		);
	}

	public function permits( array $input ): bool {
		return self::route()->permits( $input );
	}

	public function run( array $input ): array|WP_Error {
		$response = self::route()->call( $input );
		return is_wp_error( $response )
			? $response
			: wp_array_slice_assoc( $response->get_data(), array( 'id', 'user', 'text', 'date_gmt' ) );
	}

	private static function route(): PostRoute {
		return new PostRoute( 'POST', 'discussion' );
	}
}
