<?php

namespace Copydesk\Guard;

use Copydesk\Moves\Mover;
use Copydesk\Moves\Saves\Announcer;
use WP_Post;
use WP_REST_Request;

/**
 * Starts following REST saves.
 *
 * @internal
 */
final class RestSaves {
	public function __construct( private readonly Announcer $announcer, private readonly Mover $mover ) {}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @param array<string, mixed>                  $columns
	 */
	public function follow( WP_REST_Request $request, string $post_type, array $columns, ?WP_Post $before ): void {
		$save = new RestSave( $this->announcer, $this->mover, $request, $post_type, $columns, $before );
		// Both first, as a listener may fail the request, or turn its error into a success.
		add_action( "rest_insert_$post_type", array( $save, 'on_written' ), PHP_INT_MIN, 2 );
		add_filter( 'rest_request_after_callbacks', array( $save, 'on_finished' ), PHP_INT_MIN, 3 );
	}
}
