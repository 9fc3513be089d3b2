<?php

namespace Copydesk\Moves;

use Copydesk\Settings\Workflows;
use WP_Post;
use WP_REST_Request;

/**
 * The `copydesk` field of posts in the REST API.
 *
 * @internal
 */
final class StateField {
	public function __construct( private readonly PostState $post_state, private readonly Workflows $workflows ) {}

	public function register(): void {
		register_rest_field(
			$this->workflows->post_types(),
			'copydesk',
			array(
				'get_callback' => array( $this, 'get' ),
				'schema'       => array(
					'description' => __( 'Where the post stands in its workflow, and the moves open to you.', 'copydesk' ),
					'type'        => array( 'object', 'null' ),
					'context'     => array( 'edit' ),
					'readonly'    => true,
				),
			)
		);
	}

	/**
	 * @param array<string, mixed>                  $item
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return array<string, mixed>|null
	 */
	public function get( array $item, string $field, WP_REST_Request $request ): ?array {
		// With `_fields` the item may lack its ID, but core has set up the global post.
		$post = get_post( $item['id'] ?? null );
		return $post instanceof WP_Post && 'edit' === $request['context'] ? $this->post_state->of( $post ) : null;
	}
}
