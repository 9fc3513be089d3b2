<?php

namespace Copydesk\Guard;

use Copydesk\Guard\Drafts\DraftDate;
use Copydesk\Moves\Mover;
use Copydesk\Moves\Saves\Announcer;
use Copydesk\Moves\Saves\Save;
use Copydesk\Settings\Statuses;
use WP_Post;
use WP_REST_Request;

/**
 * Follows a REST save to its end. Core can fail before it writes the row, or after that while it stores
 * meta and terms. A failed save makes no move: the move was judged on values that were never stored.
 * But a post that it took down stays down, as the words that it did store are not for readers.
 *
 * @internal
 */
final class RestSave {
	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @param array<string, mixed>                  $columns The post's columns that the request sets.
	 */
	public function __construct(
		private readonly Announcer $announcer,
		private readonly Mover $mover,
		private readonly WP_REST_Request $request,
		private readonly ?Save $save,
		private readonly array $columns,
		private readonly ?WP_Post $before,
	) {}

	public function follow(): void {
		// First, as a listener may turn an error into a success.
		add_filter( 'rest_request_after_callbacks', array( $this, 'on_finished' ), PHP_INT_MIN, 3 );
	}

	public function on_finished( mixed $response, mixed $handler = null, mixed $request = null ): mixed {
		if ( $request !== $this->request ) {
			return $response;
		}
		remove_filter( 'rest_request_after_callbacks', array( $this, 'on_finished' ), PHP_INT_MIN );
		$this->mover->abandon( $this->before->ID ?? 0 );
		$post_id = $this->save->post_id ?? 0;
		if ( is_wp_error( $response ) ) {
			if ( ! $this->has_taken_down() ) {
				$this->take_back( $post_id );
			}
			$this->announcer->finish( $post_id );
			return $response;
		}
		// The words are saved, but a move that was refused on the way must not look made.
		$error = $this->save?->error;
		$error?->add_data( (array) $error->get_error_data() + array( 'saved' => $post_id ) );
		return $error ?? $response;
	}

	private function has_taken_down(): bool {
		$move = $this->save?->move;
		return null !== $move
			&& Statuses::is_live( $move->from )
			&& 'future' !== $move->to
			&& empty( get_post_status_object( $move->to )->public );
	}

	private function take_back( int $post_id ): void {
		global $wpdb;
		$moves = $this->announcer->withdraw( $post_id );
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
				'ID'          => $post_id,
				'post_status' => $to,
			)
		);
		clean_post_cache( $post_id );
		$post = get_post( $post_id );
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
