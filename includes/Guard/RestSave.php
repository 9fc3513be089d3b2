<?php

namespace Copydesk\Guard;

use Copydesk\Guard\Drafts\DraftDate;
use Copydesk\Moves\Mover;
use Copydesk\Moves\Saves\Announcer;
use Copydesk\Settings\Statuses;
use WP_Post;
use WP_REST_Request;

/**
 * Follows a REST save to its end. Core can fail before it writes the row, or after that while it stores
 * meta and terms. A failed save makes no move: the move was judged on values that were never stored.
 *
 * @internal
 */
final class RestSave {
	private int $post_id;

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @param array<string, mixed>                  $columns The post's columns that the request sets.
	 */
	public function __construct(
		private readonly Announcer $announcer,
		private readonly Mover $mover,
		private readonly WP_REST_Request $request,
		private readonly string $post_type,
		private readonly array $columns,
		private readonly ?WP_Post $before,
	) {
		$this->post_id = $before->ID ?? 0;
	}

	public function on_written( mixed $post, mixed $request = null ): void {
		if ( $request === $this->request && $post instanceof WP_Post ) {
			$this->post_id = $post->ID;
		}
	}

	public function on_finished( mixed $response, mixed $handler = null, mixed $request = null ): mixed {
		if ( $request === $this->request ) {
			remove_action( "rest_insert_$this->post_type", array( $this, 'on_written' ), PHP_INT_MIN );
			remove_filter( 'rest_request_after_callbacks', array( $this, 'on_finished' ), PHP_INT_MIN );
			$this->mover->abandon( $this->before->ID ?? 0 );
			if ( is_wp_error( $response ) ) {
				$this->take_back();
				$this->announcer->finish( $this->post_id );
			}
		}
		return $response;
	}

	private function take_back(): void {
		global $wpdb;
		$moves = $this->announcer->withdraw( $this->post_id );
		if ( array() === $moves ) {
			return;
		}
		$from = $moves[0]->from;
		$to   = end( $moves )->to;
		$row  = array( 'post_status' => $from );
		// Going live gave the post a slug and a date, and going private cleared its password.
		if ( Statuses::is_live( $to ) && ! Statuses::is_live( $from ) ) {
			$row += array(
				'post_name'     => sanitize_title( $this->columns['post_name'] ?? $this->before->post_name ?? '' ),
				'post_date_gmt' => $this->columns['post_date_gmt'] ?? $this->before->post_date_gmt ?? DraftDate::NONE,
				'post_password' => $this->columns['post_password'] ?? $this->before->post_password ?? '',
			);
		}
		$changed = $wpdb->update(
			$wpdb->posts,
			$row,
			array(
				'ID'          => $this->post_id,
				'post_status' => $to,
			)
		);
		clean_post_cache( $this->post_id );
		$post = get_post( $this->post_id );
		if ( $changed && $post ) {
			// Pingbacks wait for WP-Cron, so they can still be stopped.
			if ( 'publish' === $to ) {
				delete_post_meta( $post->ID, '_pingme' );
				delete_post_meta( $post->ID, '_trackbackme' );
			}
			do_action( 'copydesk_internal_take_back', $from, $to, $post );
		}
	}
}
