<?php

namespace Copydesk\Screens\Cli;

use Copydesk\Settings\Workflows;
use WP_Error;
use WP_Post;

/**
 * Finds the post that an argument names.
 *
 * @internal
 */
final class PostArgument {
	public function __construct( private readonly Workflows $workflows ) {}

	public function find( string $id, bool $needs_workflow ): WP_Post|WP_Error {
		$post = ctype_digit( $id ) && (int) $id > 0 ? get_post( (int) $id ) : null;
		if ( null === $post ) {
			return new WP_Error(
				'copydesk_no_post',
				/* translators: %s: A post ID. */
				sprintf( __( 'There is no post with the ID “%s”.', 'copydesk' ), $id )
			);
		}
		if ( $needs_workflow && ! $this->workflows->covers( $post->post_type ) ) {
			return new WP_Error(
				'copydesk_no_workflow',
				/* translators: %s: A post type. */
				sprintf( __( 'The post type “%s” has no workflow.', 'copydesk' ), $post->post_type )
			);
		}
		return $post;
	}
}
