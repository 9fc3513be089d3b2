<?php

namespace Copydesk\Screens\Abilities;

use Copydesk\Screens\Abilities\AbilitySchema as Schema;
use WP_Error;

/**
 * GET /posts/{id}/history.
 *
 * @internal
 */
final class GetHistory implements Ability {
	public function describe(): array {
		$entry = array(
			'id'    => Schema::value( 'integer' ),
			'user'  => Schema::value( 'integer' ),
			'note'  => Schema::value(
				'string',
				__( 'The mover’s note, or their reason for sending it back.', 'copydesk' )
			),
			'route' => Schema::value(
				'string',
				__( 'How the move was made. For an agent it is “ability”.', 'copydesk' )
			),
			'skip'  => Schema::value( 'boolean' ),
		) + array_fill_keys(
			array( 'from', 'from_label', 'to', 'to_label', 'user_name', 'kind', 'date_gmt' ),
			Schema::value( 'string' )
		);
		return array(
			'label'         => __( 'Get a post’s history', 'copydesk' ),
			'description'   => __( 'Lists a post’s moves, newest first: who moved it, from where to where, and with what note. Use it to learn why a post was sent back.', 'copydesk' ),
			'input_schema'  => Schema::post_input( Schema::paging() ),
			'output_schema' => Schema::record(
				array(
					'total'   => Schema::value( 'integer', __( 'How many there are on all pages.', 'copydesk' ) ),
					'entries' => Schema::records( $entry ),
				)
			),
			'annotations'   => Schema::READS,
		);
	}

	public function permits( array $input ): bool {
		return self::route()->permits( $input );
	}

	public function run( array $input ): array|WP_Error {
		$response = self::route()->call( $input );
		return is_wp_error( $response ) ? $response : array(
			'total'   => (int) $response->get_headers()['X-WP-Total'],
			'entries' => $response->get_data(),
		);
	}

	private static function route(): PostRoute {
		return new PostRoute( 'GET', 'history' );
	}
}
