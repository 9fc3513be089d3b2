<?php

namespace Copydesk\Features\Discussion;

use Copydesk\Moves\Access\MoveErrors;
use Copydesk\Platform\Installer;
use Copydesk\Platform\Primary;
use Copydesk\Settings\Workflows;
use WP_Error;
use WP_Post;

/**
 * What a person can do in a post's discussion, with the checks.
 *
 * @internal
 */
final class Discussion {
	public function __construct(
		private readonly Installer $installer,
		private readonly Workflows $workflows,
		private readonly Comments $comments,
		private readonly Followers $followers,
		private readonly Participants $participants,
	) {}

	public function add( int $post_id, int $user_id, string $text ): Comment|WP_Error {
		$post = $this->open( $post_id, $user_id );
		if ( $post instanceof WP_Error ) {
			return $post;
		}
		$text    = CommentText::clean( $text );
		$problem = self::problem( $text );
		if ( $problem ) {
			return $problem;
		}
		$comment = $this->comments->insert( $post_id, $user_id, $text, $this->participants->mentioned( $post, $text ) );
		if ( null === $comment ) {
			return self::not_saved();
		}
		$this->followers->set( $post_id, $user_id, true );
		$this->followers->add( $post_id, $comment->mentioned() );
		do_action( 'copydesk_internal_commented', $comment );
		return $comment;
	}

	public function edit( int $post_id, int $comment_id, int $user_id, string $text ): Comment|WP_Error {
		$post = $this->open( $post_id, $user_id );
		if ( $post instanceof WP_Error ) {
			return $post;
		}
		$before = $this->own( $post_id, $comment_id, $user_id );
		$text   = CommentText::clean( $text );
		if ( $before instanceof WP_Error || $text === $before->text ) {
			return $before;
		}
		$problem = self::problem( $text );
		if ( $problem ) {
			return $problem;
		}
		$kept    = array_intersect_key( $before->mentions, array_flip( CommentText::handles( $text ) ) );
		$comment = $this->comments->update( $before, $text, $kept + $this->participants->mentioned( $post, $text ) );
		if ( null === $comment ) {
			return self::not_saved();
		}
		$added = array_values( array_diff( $comment->mentioned(), $before->mentioned() ) );
		if ( array() !== $added ) {
			$this->followers->add( $post_id, $added );
			do_action( 'copydesk_internal_mentioned', $comment, $added );
		}
		return $comment;
	}

	public function delete( int $post_id, int $comment_id, int $user_id ): Comment|WP_Error {
		$post    = $this->open( $post_id, $user_id );
		$comment = $post instanceof WP_Error ? $post : $this->own( $post_id, $comment_id, $user_id );
		return $comment instanceof WP_Error || $this->comments->delete( $comment ) ? $comment : self::not_saved();
	}

	public function follow( int $post_id, int $user_id, bool $follows ): bool|WP_Error {
		$post = $this->open( $post_id, $user_id );
		if ( $post instanceof WP_Error ) {
			return $post;
		}
		return $this->followers->set( $post_id, $user_id, $follows ) ? true : self::not_saved();
	}

	/** An applied change's discussion goes on in the live post's. */
	public function hand_over( int $change_id, int $live_id ): void {
		$this->comments->hand_over( $change_id, $live_id );
		$this->followers->hand_over( $change_id, $live_id );
	}

	/** A change that has been discussed is not litter, even if its text is untouched. */
	public function keeps_change( bool $is_in_use, int $change_id ): bool {
		return $is_in_use || array() !== $this->comments->counts( array( $change_id ) );
	}

	public function on_post_deleted( int $post_id, WP_Post $post ): void {
		// Not only for types with a workflow: this one may have had one.
		if ( 'revision' !== $post->post_type && $this->installer->ensure() ) {
			$this->comments->delete_of_post( $post_id );
			$this->followers->delete_of_post( $post_id );
		}
	}

	/** Their comments stay, as the others' replies would make no sense without them. */
	public function on_user_deleted( int $user_id ): void {
		if ( $this->installer->ensure() ) {
			$this->followers->delete_of_user( $user_id );
		}
	}

	private function open( int $post_id, int $user_id ): WP_Post|WP_Error {
		$post = $post_id ? get_post( $post_id ) : null;
		if ( null === $post || ! $this->workflows->covers( $post->post_type ) ) {
			return MoveErrors::no_workflow();
		}
		return $this->participants->includes( $post, $user_id ) ? $post : new WP_Error(
			'rest_cannot_edit',
			__( 'Sorry, you are not allowed to edit this post.', 'copydesk' ),
			array( 'status' => rest_authorization_required_code() )
		);
	}

	private function own( int $post_id, int $comment_id, int $user_id ): Comment|WP_Error {
		// It may be only seconds old.
		Primary::read();
		$comment = $this->comments->find( $comment_id );
		if ( $post_id !== $comment?->post_id ) {
			return new WP_Error(
				'copydesk_no_comment',
				__( 'There is no such comment. It may have been deleted.', 'copydesk' ),
				array( 'status' => 404 )
			);
		}
		return $user_id === $comment->user_id ? $comment : new WP_Error(
			'copydesk_not_your_comment',
			__( 'Only its writer can edit or delete a comment.', 'copydesk' ),
			array( 'status' => 403 )
		);
	}

	private static function problem( string $text ): ?WP_Error {
		$problem = match ( true ) {
			'' === $text => __( 'Write something first.', 'copydesk' ),
			mb_strlen( $text ) > Comment::MAX_LENGTH => sprintf(
				/* translators: %s: A number of characters. */
				__( 'A comment can be at most %s characters long. Shorten it.', 'copydesk' ),
				number_format_i18n( Comment::MAX_LENGTH )
			),
			default => null,
		};
		return null === $problem
			? null
			: new WP_Error( 'copydesk_invalid_comment', $problem, array( 'status' => 400 ) );
	}

	private static function not_saved(): WP_Error {
		return new WP_Error(
			'copydesk_not_saved',
			__( 'The database did not store that. Try again.', 'copydesk' ),
			array( 'status' => 500 )
		);
	}
}
