<?php

namespace Copydesk\Guard\Plugins;

use Copydesk\Moves\Saves\Save;
use Copydesk\Moves\Saves\SaveStack;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Blocker;
use Copydesk\Workflow\Move;
use WP_Post;
use Yoast\WP\Duplicate_Post\Permissions_Helper;
use Yoast\WP\Duplicate_Post\Post_Duplicator;
use Yoast\WP\Duplicate_Post\Post_Republisher;

/**
 * Yoast Duplicate Post. Its Rewrite & Republish copy goes through the workflow like any post. When the
 * copy is published, that plugin writes it over the original, and deletes it whether or not that worked.
 *
 * @internal
 */
final class DuplicatePost {
	private const IS_COPY = '_dp_is_rewrite_republish_copy';

	/** What it takes for a copy that is ready. */
	private const READY = array( 'dp-rewrite-republish', 'private' );

	/** On these routes it would end the request with a redirect, or refuse, after the copy was marked as done. */
	private const UNFIT_ROUTES = array( 'list', 'bulk-edit', 'cli', 'xmlrpc' );

	/** Who was on the original and when it was due say nothing of a copy. */
	private const PLANS = array( '_copydesk_assignee', '_copydesk_due_date', '_copydesk_planned_date' );

	/** The original that a copy which has passed the workflow is being written over, or 0. */
	private int $republishing = 0;

	public function __construct( private readonly SaveStack $save_stack, private readonly Workflows $workflows ) {}

	public function wire(): void {
		add_filter( 'duplicate_post_meta_keys_filter', self::keys_to_clone( ... ) );
		add_action( 'added_post_meta', $this->on_copied( ... ), 10, 3 );
		add_filter( 'copydesk_internal_blockers', self::add_blocker( ... ), 10, 2 );
		add_action( 'copydesk_internal_save_stored', $this->republish( ... ) );

		add_action( 'duplicate_post_before_republish', $this->on_republishing( ... ), 10, 2 );
		add_action( 'duplicate_post_after_republish', $this->on_republished( ... ) );
		add_action( 'duplicate_post_after_rewriting', self::hand_over( ... ), 10, 2 );
		add_filter(
			'copydesk_internal_is_reviewed_write',
			fn ( bool $is, int $live_id ): bool => $is || $live_id === $this->republishing,
			10,
			2
		);
	}

	/** A clone is a new story. Of ours it gets only the site's own editorial fields. */
	private static function keys_to_clone( mixed $keys ): mixed {
		return is_array( $keys ) ? preg_grep( '/^_copydesk_(?!field_)/', $keys, PREG_GREP_INVERT ) : $keys;
	}

	/** It has no hook for a new copy, but marks one once it is whole. */
	private function on_copied( mixed $meta_id, mixed $post_id = 0, mixed $key = '' ): void {
		global $wpdb;
		$copy     = self::IS_COPY === $key ? get_post( (int) $post_id ) : null;
		$workflow = $copy ? $this->workflows->for_type( $copy->post_type ) : null;
		if ( null === $copy || null === $workflow ) {
			return;
		}
		array_map( static fn ( string $plan ): bool => delete_post_meta( $copy->ID, $plan ), self::PLANS );

		// It starts as a draft, which may be past the steps that a change to a live post must pass.
		if (
			$workflow->review_live_edits
			&& $workflow->position( $copy->post_status ) > $workflow->position( $workflow->change_starts_at )
		) {
			$wpdb->update(
				$wpdb->posts,
				array( 'post_status' => $workflow->change_starts_at ),
				array( 'ID' => $copy->ID )
			);
			clean_post_cache( $copy );
		}
	}

	/**
	 * @param list<Blocker> $blockers
	 * @return list<Blocker>
	 */
	private static function add_blocker( array $blockers, Move $move ): array {
		$goes_live = Statuses::is_live( $move->to ) || in_array( $move->to, self::READY, true );
		if (
			! $goes_live
			|| $move->to === $move->from
			// It deals with a scheduled copy itself.
			|| 'cron' === $move->route
			|| ! get_post_meta( $move->post_id, self::IS_COPY, true )
		) {
			return $blockers;
		}
		$original = self::original_of( $move->post_id );
		if ( null === $original ) {
			$blockers[] = new Blocker(
				'cannot_republish',
				__( 'The post that this copy rewrites is gone. Copy its text into a new post.', 'copydesk' )
			);
		} elseif ( 'future' !== $move->to && in_array( $move->route, self::UNFIT_ROUTES, true ) ) {
			$blockers[] = new Blocker(
				'cannot_republish',
				__( 'This is a Rewrite & Republish copy. Republish it from its editor.', 'copydesk' )
			);
		} elseif ( $move->user_id && ! user_can( $move->user_id, 'edit_post', $original->ID ) ) {
			$blockers[] = new Blocker(
				'cannot_republish',
				__( 'You cannot edit the post that this copy rewrites. An editor will take it from here.', 'copydesk' ),
				/* translators: Completes "Waiting for %s". */
				array( 'waiting_for' => __( 'an editor', 'copydesk' ) )
			);
		}
		return $blockers;
	}

	/** In a REST request it listens only to core's own route, so a move by one of ours would leave the words behind. */
	private function republish( Save $save ): void {
		$copy = $save->move ? get_post( $save->post_id ) : null;
		if (
			null === $copy
			|| ! in_array( $copy->post_status, self::READY, true )
			|| ! get_post_meta( $copy->ID, self::IS_COPY, true )
			|| get_post_meta( $copy->ID, '_dp_has_been_republished', true )
		) {
			return;
		}
		$original  = self::original_of( $copy->ID );
		$republish = class_exists( Post_Republisher::class )
			&& class_exists( Post_Duplicator::class )
			&& class_exists( Permissions_Helper::class )
			? array( new Post_Republisher( new Post_Duplicator(), new Permissions_Helper() ), 'republish' )
			: null;
		if ( $original && is_callable( $republish ) ) {
			$this->republishing = $original->ID;
			$republish( $copy, $original );
		}
	}

	/** It republishes at every save of a copy that is ready. Only the save that made it ready was judged. */
	private function on_republishing( mixed $copy, mixed $original = null ): void {
		if (
			$copy instanceof WP_Post
			&& $original instanceof WP_Post
			&& ( $this->save_stack->current( $copy->ID )?->move || doing_action( 'future_to_publish' ) )
		) {
			$this->republishing = $original->ID;
		}
	}

	private function on_republished(): void {
		$this->republishing = 0;
	}

	/** The copy is about to be deleted. Its moves, approvals and discussion go to the original, as a change's do. */
	private static function hand_over( mixed $copy_id, mixed $original_id = null ): void {
		if ( $original_id && get_post_meta( (int) $copy_id, '_dp_has_been_republished', true ) ) {
			do_action( 'copydesk_internal_change_merged', (int) $copy_id, (int) $original_id );
		}
	}

	private static function original_of( int $copy_id ): ?WP_Post {
		$original_id = (int) get_post_meta( $copy_id, '_dp_original', true );
		return $original_id ? get_post( $original_id ) : null;
	}
}
