<?php

namespace Copydesk\Features\Assignment;

use Copydesk\Moves\Approvals\ApprovalSql;
use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Moves\Approvals\PostAuthors;
use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Moves\Saves\Save;
use Copydesk\Moves\Saves\SaveStack;
use Copydesk\Moves\Access\StepLock;
use Copydesk\Platform\Users;
use Copydesk\Settings\Settings;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Workflow\Step;
use Copydesk\Workflow\Workflow;
use WP_Post;
use WP_User;

/**
 * Lets an unpublished post's assignee edit it, and an approver while it waits for them. Someone who
 * can edit a post only for that reason is its guest.
 *
 * @internal
 */
final class Grants {
	public const NEVER = '0 = 1';

	private bool $is_suspended = false;

	/** @var array<string, true> The posts that a guest was let into during this request. */
	private array $admitted = array();

	public function __construct(
		private readonly Settings $settings,
		private readonly Workflows $workflows,
		private readonly StepLock $lock,
		private readonly SaveStack $saves,
		private readonly PostAuthors $authors,
		private readonly ApprovalStore $approvals,
	) {}

	public function is_on(): bool {
		return $this->settings->get()['assignment_grants_access'];
	}

	/**
	 * Asks for `edit_posts` where `edit_post` would ask for `edit_others_posts`. Whatever else core or
	 * another plugin asks for stays.
	 *
	 * @param array<string> $caps
	 * @return array<string>
	 */
	public function map( array $caps, int $user_id, mixed $target ): array {
		$post = $target && ! $this->is_suspended ? get_post( $target ) : null;
		$post = 'revision' === $post?->post_type ? get_post( $post->post_parent ) : $post;
		$type = $post ? get_post_type_object( $post->post_type ) : null;
		if (
			null === $post
			|| null === $type
			|| ( Statuses::is_live( $post->post_status ) && array() === $this->saves->of( $post->ID ) )
		) {
			return $caps;
		}
		$usual = $type->map_meta_cap ? $type->cap->edit_others_posts : $type->cap->edit_post;
		if ( ! in_array( $usual, $caps, true ) || ( $type->map_meta_cap && Users::can( $user_id, $usual ) ) ) {
			return $caps;
		}
		if ( ! $this->is_on() || ! $this->opens( $post, $user_id ) ) {
			return $caps;
		}
		$this->admitted[ self::key( $post, $user_id ) ] = true;
		return array_merge( array_diff( $caps, array( $usual ) ), array( $type->cap->edit_posts ) );
	}

	public function is_guest( int $user_id, WP_Post $post ): bool {
		return 0 !== $user_id && $this->is_on() && ! $this->can_edit_anyway( $user_id, $post )
			&& $this->lock->could_edit( $user_id, $post->ID );
	}

	/** Whether the user may edit the post without a grant, a step's lock aside. */
	public function can_edit_anyway( int $user_id, WP_Post $post ): bool {
		$before             = $this->is_suspended;
		$this->is_suspended = true;
		try {
			return $this->lock->could_edit( $user_id, $post->ID );
		} finally {
			$this->is_suspended = $before;
		}
	}

	/** Whether being its assignee would open the post to the user. */
	public function would_open( WP_Post $post, int $user_id ): bool {
		$type = get_post_type_object( $post->post_type );
		return $this->is_on() && $type && ( 'auto-draft' === $post->post_status || $this->is_unpublished( $post ) )
			&& user_can( $user_id, $type->cap->edit_posts )
			&& (int) get_option( 'wp_page_for_privacy_policy' ) !== $post->ID;
	}

	public function has_admitted( WP_Post $post, int $user_id ): bool {
		return isset( $this->admitted[ self::key( $post, $user_id ) ] );
	}

	/** A guest's save may end their access, and must still get to store its meta and terms. */
	public function on_save_opened( Save $save ): void {
		if ( $save->stored && $this->has_admitted( $save->stored, $save->user_id ) ) {
			$save->memo['assignment'] = $this->opens( $save->stored, $save->user_id );
		}
	}

	/**
	 * The posts that are open to a user, as SQL. It lists a post that does not wait for its former author too.
	 *
	 * @param list<string> $post_types
	 */
	public function where( int $user_id, array $post_types, string $alias = 'p' ): string {
		global $wpdb;
		$user = $user_id && $this->is_on() ? get_userdata( $user_id ) : false;
		if ( ! $user ) {
			return self::NEVER;
		}
		$types = array();
		foreach ( $post_types as $name ) {
			$workflow = $this->workflows->for_type( $name );
			if ( $workflow && $user->has_cap( get_post_type_object( $name )->cap->edit_posts ?? 'do_not_allow' ) ) {
				$types[] = $wpdb->prepare( '( %i.post_type = %s AND ', $alias, $name )
					. $this->reasons( $workflow, $user, $alias ) . ' )';
			}
		}
		return array() === $types
			? self::NEVER
			: '( ' . self::status_in( $alias, $this->open_statuses() ) . ' AND ( ' . implode( ' OR ', $types ) . ' ) )';
	}

	private function reasons( Workflow $workflow, WP_User $user, string $alias ): string {
		global $wpdb;
		$steps = self::approved_by( $workflow, $user );
		$slugs = array_map( static fn ( Step $step ): string => $step->status->slug, $steps );
		// Not EXISTS, which the database may turn into a join that reads every post.
		$assigned = $wpdb->prepare(
			"( SELECT 1 FROM $wpdb->postmeta granted
			WHERE granted.post_id = %i.ID AND granted.meta_key = %s AND granted.meta_value = %s LIMIT 1 ) IS NOT NULL",
			$alias,
			EditorialFields::ASSIGNEE,
			$user->ID
		);
		$renewing = self::has_recheck( $steps ) ? ApprovalSql::awaits( $user->ID, $alias ) : self::NEVER;
		return '( ' . self::status_in( $alias, $slugs ) . " OR $assigned OR $renewing )";
	}

	private function opens( WP_Post $post, int $user_id ): bool {
		foreach ( $this->saves->of( $post->ID ) as $save ) {
			if ( $user_id === $save->user_id && ! empty( $save->memo['assignment'] ) ) {
				return true;
			}
		}
		$workflow = $this->workflows->for_type( $post->post_type );
		$user     = Users::get( $user_id );
		if ( null === $workflow || ! $user || ! $this->is_unpublished( $post ) ) {
			return false;
		}
		if ( (int) get_post_meta( $post->ID, EditorialFields::ASSIGNEE, true ) === $user_id ) {
			return true;
		}
		$steps = self::approved_by( $workflow, $user );
		$step  = $workflow->step( $post->post_status );
		if ( $step && in_array( $step, $steps, true ) ) {
			return ! $step->not_author || ! in_array( $user_id, $this->authors->ever( $post ), true );
		}
		return self::has_recheck( $steps ) && $this->approvals->awaits( $post->ID, $user_id );
	}

	private function is_unpublished( WP_Post $post ): bool {
		return in_array( $post->post_status, $this->open_statuses(), true );
	}

	/**
	 * @return array<string>
	 */
	private function open_statuses(): array {
		$protected = get_post_stati( array( 'protected' => true ) );
		return array_filter( $protected, static fn ( string $status ): bool => ! Statuses::is_live( $status ) );
	}

	/**
	 * @return array<Step>
	 */
	private static function approved_by( Workflow $workflow, WP_User $user ): array {
		return array_filter(
			$workflow->steps,
			static fn ( Step $step ): bool => $step->is_approver( $user->ID, $user->roles )
		);
	}

	/**
	 * @param array<Step> $steps
	 */
	private static function has_recheck( array $steps ): bool {
		return in_array( true, array_column( $steps, 'recheck_before_live' ), true );
	}

	/**
	 * @param array<string> $statuses
	 */
	private static function status_in( string $alias, array $statuses ): string {
		global $wpdb;
		return array() === $statuses ? self::NEVER : $wpdb->prepare(
			'%i.post_status IN (' . implode( ',', array_fill( 0, count( $statuses ), '%s' ) ) . ')',
			$alias,
			...array_values( $statuses )
		);
	}

	private static function key( WP_Post $post, int $user_id ): string {
		return get_current_blog_id() . ":$post->ID:$user_id";
	}
}
