<?php

namespace Copydesk\Features\Assignment;

use WP_Post;
use WP_Query;

/**
 * What the editor and the post list tell a guest.
 *
 * @internal
 */
final class GuestScreens {
	public function __construct( private readonly Grants $grants ) {}

	/**
	 * @param array<string, mixed> $state
	 * @return array<string, mixed>
	 */
	public function add_to_state( array $state, WP_Post $post ): array {
		$user_id = get_current_user_id();
		if ( ! $this->grants->has_admitted( $post, $user_id ) || $this->grants->can_edit_anyway( $user_id, $post ) ) {
			return $state;
		}
		// Meta boxes are saved by a second request, which a move could leave without access.
		$state['save_first'] = true;
		if ( ! $this->grants->is_guest( $user_id, $post ) ) {
			$state['access_ended'] = true;
			$state['locked']       = __( 'This post no longer waits for you, so you cannot edit it any more.', 'copydesk' );
		}
		return $state;
	}

	/** A writer's list opens on "Mine". What was handed to them belongs there too. */
	public function watch_list(): void {
		$type = get_current_screen()->post_type ?? '';
		add_action( 'pre_get_posts', $this->widen_mine( ... ) );
		add_filter( "views_edit-$type", fn ( mixed $views ): array => $this->recount_mine( (array) $views, $type ) );
	}

	private function widen_mine( WP_Query $query ): void {
		global $wpdb;
		$user_id = get_current_user_id();
		$type    = $query->get( 'post_type' );
		if ( ! $query->is_main_query() || ! is_string( $type ) || (int) $query->get( 'author' ) !== $user_id ) {
			return;
		}
		$granted = $this->granted( $type, $wpdb->posts );
		if ( null !== $granted ) {
			$query->set( 'author', '' );
			add_filter(
				'posts_where',
				static fn ( $where, $of ) =>
					$of === $query ? "$where AND ( $wpdb->posts.post_author = $user_id OR $granted )" : $where,
				10,
				2
			);
		}
	}

	/**
	 * @param array<string, string> $views
	 * @return array<string, string>
	 */
	private function recount_mine( array $views, string $type ): array {
		global $wpdb;
		$granted = isset( $views['mine'] ) ? $this->granted( $type, 'p' ) : null;
		if ( null === $granted ) {
			return $views;
		}
		$hidden = array_values( get_post_stati( array( 'show_in_admin_all_list' => false ) ) );
		// phpcs:disable WordPress.DB.PreparedSQL.NotPrepared -- Grants has prepared its part.
		$count = (int) $wpdb->get_var(
			$wpdb->prepare(
				"SELECT COUNT(*) FROM $wpdb->posts p WHERE p.post_status NOT IN ("
					. implode( ',', array_fill( 0, count( $hidden ), '%s' ) )
					. ') AND p.post_type = %s AND ( p.post_author = %d OR ',
				array( ...$hidden, $type, get_current_user_id() )
			) . "$granted )"
		);
		// phpcs:enable
		$views['mine'] = (string) preg_replace(
			'~<span class="count">.*?</span>~',
			sprintf( '<span class="count">(%s)</span>', number_format_i18n( $count ) ),
			$views['mine']
		);
		return $views;
	}

	/** Null for those who are nobody's guest. */
	private function granted( string $type, string $alias ): ?string {
		$edits_all = current_user_can( get_post_type_object( $type )->cap->edit_others_posts ?? 'edit_others_posts' );
		$where     = $edits_all ? Grants::NEVER : $this->grants->where( get_current_user_id(), array( $type ), $alias );
		return Grants::NEVER === $where ? null : $where;
	}
}
