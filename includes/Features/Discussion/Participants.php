<?php

namespace Copydesk\Features\Discussion;

use Copydesk\Moves\Access\StepLock;
use WP_Post;
use WP_User;

/**
 * Who may take part in a post's discussion: whoever can open the post, a step's lock aside.
 *
 * @internal
 */
final class Participants {
	private const MAX_SUGGESTED = 8;

	/** How many users of each kind are tried for the suggestions. */
	private const MAX_TRIED = 50;

	public function __construct( private readonly StepLock $lock, private readonly Followers $followers ) {}

	public function includes( WP_Post $post, int $user_id ): bool {
		return 0 !== $user_id && $this->lock->could_edit( $user_id, $post->ID );
	}

	/**
	 * @return list<int> The followers who can open the post.
	 */
	public function following( WP_Post $post ): array {
		$ids = $this->followers->of( $post );
		cache_users( $ids );
		return array_values( array_filter( $ids, fn ( int $id ): bool => $this->includes( $post, $id ) ) );
	}

	/**
	 * A handle is the slug of a user's archive, or else their login.
	 *
	 * @return array<string, int> User IDs by handle.
	 */
	public function mentioned( WP_Post $post, string $text ): array {
		$handles = CommentText::handles( $text );
		$found   = array();
		foreach ( array() === $handles ? array() : array( 'nicename', 'login' ) as $field ) {
			$query = array(
				"{$field}__in" => $handles,
				'count_total'  => false,
			);
			foreach ( get_users( $query ) as $user ) {
				if ( $this->includes( $post, $user->ID ) ) {
					$found[ strtolower( $user->get( "user_$field" ) ) ] ??= $user->ID;
				}
			}
		}
		return $found;
	}

	/**
	 * People to mention, the post's followers first.
	 *
	 * @return list<WP_User>
	 */
	public function suggest( WP_Post $post, string $search ): array {
		$caps   = get_post_type_object( $post->post_type )?->cap;
		$common = array(
			'search'         => '' === $search ? '' : '*' . trim( $search, '*' ) . '*',
			'search_columns' => array( 'display_name', 'user_nicename' ),
			'exclude'        => array( get_current_user_id() ),
			'orderby'        => 'display_name',
			'number'         => self::MAX_TRIED,
			'count_total'    => false,
		);
		// Editors apart from writers, of whom there may be thousands who cannot open this post.
		$kinds = array(
			array( 'include' => array( 0, ...array_diff( $this->followers->of( $post ), $common['exclude'] ) ) ),
			array( 'capability' => $caps->edit_others_posts ?? 'edit_others_posts' ),
			array( 'capability' => $caps->edit_posts ?? 'edit_posts' ),
		);
		$found = array();
		foreach ( $kinds as $kind ) {
			foreach ( count( $found ) < self::MAX_SUGGESTED ? get_users( $kind + $common ) : array() as $user ) {
				if ( $this->includes( $post, $user->ID ) ) {
					$found[ $user->ID ] = $user;
				}
			}
		}
		return array_slice( array_values( $found ), 0, self::MAX_SUGGESTED );
	}
}
