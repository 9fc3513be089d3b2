<?php

namespace Copydesk\Guard\Drafts;

use Copydesk\Settings\Workflows;
use WP_Error;
use WP_REST_Posts_Controller;

/**
 * A refusal tells the user where to move the post. When the request was to create it, as from the
 * Navigation block's Create page, there is no post to move.
 *
 * @internal
 */
final class NewPostAdvice {
	public function __construct( private readonly Workflows $workflows ) {}

	/** @param array<string, mixed> $handler */
	public function reword( WP_Error $error, array $handler ): WP_Error {
		list( $controller, $method ) = is_array( $handler['callback'] ?? null )
			? $handler['callback']
			: array( null, null );
		if (
			'copydesk_blocked' !== $error->get_error_code()
			|| 'create_item' !== $method
			|| ! $controller instanceof WP_REST_Posts_Controller
		) {
			return $error;
		}
		$workflow = $this->workflows->for_type( (string) ( $controller->get_item_schema()['title'] ?? '' ) );
		if ( null === $workflow ) {
			return $error;
		}

		$data    = $error->get_error_data();
		$reasons = array_diff_key(
			array_column( $data['blockers'] ?? array(), 'message', 'code' ),
			array_flip( array( 'too_early', 'out_of_order' ) )
		);
		$advice  = sprintf(
			/* translators: %s: The first step of a workflow. */
			__( 'Nothing was created. Create it as a draft instead, with Publish turned off. It will start at %s, and can be moved on from its editor.', 'copydesk' ),
			$workflow->first()->status->label
		);
		return new WP_Error( 'copydesk_blocked', implode( ' ', array( ...array_values( $reasons ), $advice ) ), $data );
	}
}
