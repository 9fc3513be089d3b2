<?php

namespace Copydesk\Moves\Signoff;

use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Moves\Saves\PostLock;
use Copydesk\Moves\Saves\SaveStack;
use Copydesk\Moves\Saves\Stage;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Move;
use WP_Post;

/**
 * Follows terms and meta that are written outside a save, as page builders and WP-CLI do. What such
 * edits amount to is looked at when the request ends, since a value is often deleted and then added.
 *
 * @internal
 */
final class LooseEdits {
	private const NOISE = array( '_edit_lock', '_edit_last', ApprovalStore::FLAG );

	/**
	 * Who edited each post and by which route, by site and post.
	 *
	 * @var array<int, array<int, array{int, string|null}>>
	 */
	private array $edited = array();

	/** @var array<string, string> The fingerprint before the write that is under way, by site and post. */
	private array $before = array();

	public function __construct(
		private readonly PostLock $post_lock,
		private readonly Renewals $renewals,
		private readonly SaveStack $save_stack,
		private readonly ScheduledPosts $scheduled_posts,
		private readonly TextEdits $text_edits,
		private readonly Workflows $workflows,
	) {}

	public function before_meta( mixed $meta_id, mixed $post_id, mixed $key = null ): void {
		$this->before_write( $post_id, $key );
	}

	public function after_meta( mixed $meta_id, mixed $post_id ): void {
		$this->after_write( $post_id );
	}

	/**
	 * @param mixed $key Null for terms. Any other key may decide which keys are text.
	 */
	public function before_write( mixed $post_id, mixed $key = null ): void {
		$post_id = (int) $post_id;
		$post    = in_array( $key, self::NOISE, true ) ? null : $this->loose( $post_id );
		if (
			null === $post
			|| ! ( $this->text_edits->is_watched( $post ) || $this->scheduled_posts->is_rechecked( $post ) )
		) {
			return;
		}
		$this->review_later( $post_id );
		unset( $this->before[ self::key( $post_id ) ] );
		$before = $this->text_edits->would_carry( $post, get_current_user_id() )
			? $this->text_edits->before( $post )
			: null;
		if ( null !== $before ) {
			$this->before[ self::key( $post_id ) ] = $before;
		}
	}

	public function after_write( mixed $post_id ): void {
		$post_id = (int) $post_id;
		$before  = $this->before[ self::key( $post_id ) ] ?? null;
		unset( $this->before[ self::key( $post_id ) ] );
		$post = null === $before ? null : $this->loose( $post_id );
		if ( $post && $before ) {
			$this->text_edits->apply( $post, get_current_user_id(), $before, $post->post_date_gmt );
		}
	}

	/** For the current user's change of date that was written by SQL. */
	public function redated( int $post_id, string $earlier_date_gmt ): void {
		$post   = get_post( $post_id );
		$before = $post ? $this->text_edits->before( $post ) : null;
		if ( $post && $before ) {
			$this->text_edits->apply( $post, get_current_user_id(), $before, $earlier_date_gmt );
			$this->review_later( $post_id );
			$this->review( $post_id );
		}
	}

	/** A scheduled post that was refused its publishing would otherwise wait for ever. */
	public function on_refused( Move $move ): void {
		if ( 'future' === $move->from ) {
			$this->review_later( $move->post_id );
		}
	}

	public function review_later( int $post_id, ?string $route = null ): void {
		$this->edited[ get_current_blog_id() ][ $post_id ] = array( get_current_user_id(), $route );
		// Ahead of the outbox, which sends what this may add to it.
		add_action( 'shutdown', array( $this, 'review_all' ), 1 );
	}

	/** Tells the approvers of what a post's edits outdated, and unschedules it if need be. */
	public function review( mixed $post_id ): void {
		$post_id = (int) $post_id;
		$edit    = $this->edited[ get_current_blog_id() ][ $post_id ] ?? null;
		$post    = $edit ? $this->loose( $post_id ) : null;
		if ( null === $post || null === $edit ) {
			return;
		}
		list( $user_id, $route ) = $edit;
		unset( $this->edited[ get_current_blog_id() ][ $post_id ] );
		if ( $this->text_edits->is_watched( $post ) ) {
			$post = $this->post_lock->acquire( $post_id );
			try {
				// Reading the fingerprint also drops what the caches knew before the lock.
				if ( $post && $this->text_edits->before( $post ) ) {
					$this->renewals->update( $post, $user_id );
				}
			} finally {
				$this->post_lock->release( $post_id );
			}
		}
		$this->scheduled_posts->check_after_edit( $post_id, $route );
	}

	public function review_all(): void {
		foreach ( array_filter( $this->edited ) as $site => $posts ) {
			$switched = get_current_blog_id() !== $site && switch_to_blog( $site );
			array_map( $this->review( ... ), array_keys( $posts ) );
			if ( $switched ) {
				restore_current_blog();
			}
		}
		$this->edited = array();
	}

	/** The post, if it has a workflow and no save of it is under way. */
	private function loose( int $post_id ): ?WP_Post {
		$post  = $post_id > 0 ? get_post( $post_id ) : null;
		$saves = array_merge(
			$this->save_stack->of( $post_id, Stage::Opened ),
			$this->save_stack->of( $post_id, Stage::Written )
		);
		return $post && array() === $saves && $this->workflows->covers( $post->post_type ) ? $post : null;
	}

	private static function key( int $post_id ): string {
		return get_current_blog_id() . ":$post_id";
	}
}
