<?php

namespace Copydesk\Moves;

use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use Copydesk\Workflow\Reasons;
use WP_Error;
use WP_Post;

/**
 * Makes moves for the routes that can answer with an error.
 *
 * @internal
 */
final class Mover {
	/** Moves a post as the current user, and changes nothing else about it. */
	public static function move( int $post_id, string $to, Intent $intent ): Move|WP_Error {
		$post = $post_id > 0 ? get_post( $post_id ) : null;
		if ( null === $post || ! Workflows::covers( $post->post_type ) ) {
			return Errors::no_workflow();
		}
		$move = self::clear( $post_id, $post->post_type, $to, $intent );
		if ( is_wp_error( $move ) ) {
			return $move;
		}
		try {
			return self::refuse( $move ) ?? self::write( $move );
		} finally {
			self::abandon( $post_id );
		}
	}

	/**
	 * Checks a move that the caller is about to save. When it is allowed, the post stays locked and
	 * the intent waits for that save; call abandon() if the save does not happen.
	 *
	 * @param int $post_id 0 for a new post.
	 */
	public static function clear( int $post_id, string $post_type, string $to, Intent $intent ): Move|WP_Error {
		$post = $post_id ? PostLock::acquire( $post_id ) : null;
		$move = $intent->move( $post, $post_type, $to );

		if ( $post_id && null === $post ) {
			self::abandon( $post_id );
			return Errors::no_workflow();
		}
		if ( $intent->is_stale( $post, $post_type ) ) {
			self::abandon( $post_id );
			return Errors::conflict( $move->from );
		}
		$blockers = $intent->blockers( $move );
		if ( array() !== $blockers ) {
			self::abandon( $post_id );
			return Errors::blocked( $blockers );
		}
		$intent->allowed = $move;
		$intent->attach( $post_id );
		return $move;
	}

	public static function abandon( int $post_id ): void {
		Intent::take( $post_id );
		PostLock::release( $post_id );
	}

	/** What core's own routes refuse before they ask us, and which the rules therefore leave alone. */
	private static function refuse( Move $move ): ?WP_Error {
		if ( $move->from === $move->to ) {
			/* translators: %s: A status. */
			return new WP_Error( 'copydesk_no_move', sprintf( __( 'This post is already at %s.', 'copydesk' ), Statuses::label( $move->to ) ), array( 'status' => 400 ) );
		}
		if ( 'trash' === $move->from ) {
			return new WP_Error( 'copydesk_in_trash', __( 'This post is in the trash. Restore it first.', 'copydesk' ), array( 'status' => 400 ) );
		}
		if ( ! Statuses::is_live( $move->to ) && null === Workflows::for_type( $move->post_type )?->step( $move->to ) ) {
			return Errors::blocked( array( Reasons::not_a_step() ) );
		}
		if ( ! Statuses::is_live( $move->from ) ) {
			return null;
		}
		$actor = Check::actor( $move );
		if ( ! $actor->can_edit ) {
			return Errors::blocked( array( Reasons::cannot_edit() ) );
		}
		return Statuses::is_live( $move->to ) && ! $actor->can_publish ? Errors::blocked( array( Reasons::cannot_publish() ) ) : null;
	}

	private static function write( Move $move ): Move|WP_Error {
		$before = get_post( $move->post_id );
		// Saving runs the text through the mover's own KSES rules, which would strip what a colleague may write.
		$keep_text = static function ( array $data, array $postarr ) use ( &$before ): array {
			if ( $before instanceof WP_Post && (int) $postarr['ID'] === $before->ID ) {
				foreach ( array( 'post_title', 'post_content', 'post_excerpt', 'post_content_filtered' ) as $column ) {
					$data[ $column ] = wp_slash( $before->$column );
				}
				$before = null;
			}
			return $data;
		};
		// WordPress picks between `publish` and `future` by the post's date, and filters have their say.
		$written = null;
		$observe = static function ( mixed $post_id, mixed $data ) use ( $move, &$written ): void {
			if ( (int) $post_id === $move->post_id ) {
				$written ??= $data['post_status'] ?? null;
			}
		};
		add_filter( 'wp_insert_post_data', $keep_text, PHP_INT_MIN, 2 );
		add_action( 'pre_post_update', $observe, PHP_INT_MIN, 2 );
		try {
			$result = wp_update_post(
				array(
					'ID'            => $move->post_id,
					'post_status'   => $move->to,
					// Left alone. Core would fail after writing the row if the theme no longer has the stored one.
					'page_template' => '',
				),
				true
			);
		} finally {
			remove_filter( 'wp_insert_post_data', $keep_text, PHP_INT_MIN );
			remove_action( 'pre_post_update', $observe, PHP_INT_MIN );
		}

		if ( is_wp_error( $result ) ) {
			$result->add_data( array( 'status' => 'db_update_error' === $result->get_error_code() ? 500 : 400 ) );
			return $result;
		}
		if ( $written === $move->from ) {
			return Errors::blocked( array( new Blocker( 'status_kept', __( 'WordPress or another plugin kept the post’s status. Check the post’s date, or ask an administrator.', 'copydesk' ) ) ) );
		}
		return $move->with( to: (string) $written );
	}
}
