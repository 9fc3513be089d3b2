<?php

namespace Copydesk\Guard\Drafts;

use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use WP_Post;

/**
 * Picks out the posts to treat as drafts: those in one of our statuses, of a type with a workflow.
 *
 * @internal
 */
final class DraftLike {
	public function __construct( private readonly Workflows $workflows ) {}

	public function status( mixed $status, mixed $post_type ): bool {
		return is_string( $status )
			&& is_string( $post_type )
			&& Statuses::is_custom( $status )
			&& $this->workflows->covers( $post_type );
	}

	/**
	 * @phpstan-assert-if-true =WP_Post $post
	 */
	public function post( mixed $post ): bool {
		return $post instanceof WP_Post && $this->status( $post->post_status, $post->post_type );
	}

	/**
	 * @return list<string> None for a type without a workflow.
	 */
	public function statuses( string $post_type ): array {
		return $this->workflows->covers( $post_type )
			? array_map( 'strval', array_keys( get_post_stati( array( 'copydesk' => true ) ) ) )
			: array();
	}

	/**
	 * A copy to hand to a function of core's that knows only core's statuses.
	 *
	 * @param 'draft'|'pending' $status
	 */
	public static function disguise( WP_Post $post, string $status = 'draft' ): WP_Post {
		$copy              = clone $post;
		$copy->post_status = $status;
		return $copy;
	}
}
