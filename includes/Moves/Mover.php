<?php

namespace Copydesk\Moves;

use Closure;
use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Moves\Access\Standing;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Moves\Saves\PostLock;
use Copydesk\Moves\Saves\SaveStack;
use Copydesk\Moves\Texts\Sighting;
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
	public function __construct(
		private readonly MoveCheck $move_check,
		private readonly MoveErrors $move_errors,
		private readonly PostLock $post_lock,
		private readonly SaveStack $save_stack,
		private readonly Sighting $sighting,
		private readonly Standing $standing,
		private readonly Statuses $statuses,
		private readonly Workflows $workflows,
	) {}

	/** Moves a post as the current user, and changes nothing else about it. */
	public function move( int $post_id, string $to, Intent $intent ): Move|WP_Error {
		$post = $post_id > 0 ? get_post( $post_id ) : null;
		if ( null === $post || ! $this->workflows->covers( $post->post_type ) ) {
			return MoveErrors::no_workflow();
		}
		$move = $this->clear( $post_id, $post->post_type, $to, $intent );
		if ( is_wp_error( $move ) ) {
			return $move;
		}
		try {
			return $this->refuse( $move ) ?? $this->divert( $move ) ?? $this->write( $move );
		} finally {
			$this->abandon( $post_id );
		}
	}

	/**
	 * Checks a move that the caller is about to save. When it is allowed, the post stays locked and
	 * its next write is claimed; call abandon() if the save does not happen.
	 *
	 * @param int $post_id 0 for a new post.
	 */
	public function clear( int $post_id, string $post_type, string $to, Intent $intent ): Move|WP_Error {
		$post = $post_id ? $this->post_lock->acquire( $post_id ) : null;
		$move = $this->standing->move( $intent, $post, $post_type, $to );

		if ( $post_id && null === $post ) {
			$this->abandon( $post_id );
			return MoveErrors::no_workflow();
		}
		if ( $post_id && ! $this->post_lock->is_held( $post_id ) ) {
			$this->abandon( $post_id );
			return MoveErrors::blocked( array( PostLock::busy() ) );
		}
		if ( $this->standing->is_stale( $intent, $post, $post_type ) ) {
			$this->abandon( $post_id );
			return $this->move_errors->conflict( $move->from );
		}
		$unseen = $this->sighting->error( $post, $intent->seen );
		if ( $unseen ) {
			$this->abandon( $post_id );
			return $unseen;
		}
		$blockers = $this->blockers( $move );
		if ( array() !== $blockers ) {
			$this->abandon( $post_id );
			return MoveErrors::blocked( $blockers );
		}
		$this->save_stack->claim( $post_id, $intent )->cleared = $move;
		return $move;
	}

	/**
	 * Why the move cannot be made as asked: the one check, unless the note is too long to keep.
	 *
	 * @return list<Blocker>
	 */
	public function blockers( Move $move ): array {
		return mb_strlen( $move->note ) > Intent::MAX_NOTE_LENGTH
			? array( Reasons::note_too_long( Intent::MAX_NOTE_LENGTH ) )
			: $this->move_check->blockers( $move );
	}

	public function abandon( int $post_id ): void {
		$this->save_stack->unclaim( $post_id );
		$this->post_lock->release( $post_id );
	}

	/** What core's own routes refuse before they ask us, and which the rules therefore leave alone. */
	private function refuse( Move $move ): ?WP_Error {
		if ( $move->from === $move->to ) {
			return new WP_Error(
				'copydesk_no_move',
				/* translators: %s: A status. */
				sprintf( __( 'This post is already at %s.', 'copydesk' ), $this->statuses->label( $move->to ) ),
				array( 'status' => 400 )
			);
		}
		if ( 'trash' === $move->from ) {
			return new WP_Error(
				'copydesk_in_trash',
				__( 'This post is in the trash. Restore it first.', 'copydesk' ),
				array( 'status' => 400 )
			);
		}
		if (
			! Statuses::is_live( $move->to )
			&& null === $this->workflows->for_type( $move->post_type )?->step( $move->to )
		) {
			return MoveErrors::blocked( array( Reasons::not_a_step() ) );
		}
		if ( ! Statuses::is_live( $move->from ) ) {
			return null;
		}
		$actor = $this->move_check->actor( $move );
		if ( ! $actor->can_edit ) {
			return MoveErrors::blocked( array( Reasons::cannot_edit() ) );
		}
		return Statuses::is_live( $move->to ) && ! $actor->can_publish
			? MoveErrors::blocked( array( Reasons::cannot_publish() ) )
			: null;
	}

	/** A change to a live post is applied instead of being published. */
	private function divert( Move $move ): Move|WP_Error|null {
		$instead = apply_filters( 'copydesk_internal_divert', null, $move );
		if ( ! $instead instanceof Closure ) {
			return null;
		}
		$this->save_stack->unclaim( $move->post_id );
		return $instead( $move );
	}

	private function write( Move $move ): Move|WP_Error {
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
		// Both first, so that other plugins see the true text, and cannot save in between.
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
			return MoveErrors::blocked(
				array(
					new Blocker(
						'status_kept',
						__( 'WordPress or another plugin kept the post’s status. Check the post’s date, or ask an administrator.', 'copydesk' )
					),
				)
			);
		}
		return $move->with( to: (string) $written );
	}
}
