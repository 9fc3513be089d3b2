<?php

namespace Copydesk\Guard\Plugins;

use WP_Post;
use WP_User;

/**
 * Co-Authors Plus keeps bylines as terms. Each counts as an author, as does the account that a guest
 * author is linked to.
 *
 * @internal
 */
final class CoAuthorsPlus {
	public function wire(): void {
		add_filter( 'copydesk_post_authors', $this->add_bylines( ... ), 5, 2 );
		add_filter( 'copydesk_internal_written_by', $this->widen( ... ), 10, 2 );
	}

	private function add_bylines( mixed $user_ids, WP_Post $post ): mixed {
		if (
			! is_array( $user_ids )
			|| ! function_exists( 'get_coauthors' )
			|| ! is_object_in_taxonomy( $post->post_type, self::taxonomy() )
		) {
			return $user_ids;
		}
		foreach ( (array) get_coauthors( $post->ID ) as $byline ) {
			// A guest author's own ID is that of a post.
			$user = $byline instanceof WP_User
				? $byline
				: get_user_by( 'login', (string) ( $byline->linked_account ?? '' ) );
			if ( $user ) {
				$user_ids[] = $user->ID;
			}
		}
		return $user_ids;
	}

	/** @param string $sql A condition on the posts `p` that the user wrote. */
	private function widen( string $sql, int $user_id ): string {
		global $wpdb;
		$terms = implode( ',', self::terms_of( $user_id ) );
		$posts = "SELECT object_id FROM $wpdb->term_relationships WHERE term_taxonomy_id IN ($terms)";
		return '' === $terms ? $sql : "( $sql OR p.ID IN ( $posts ) )";
	}

	/** @return list<int> The `term_taxonomy_id` of the user's byline, and of their guest author's. */
	private static function terms_of( int $user_id ): array {
		$plugin = $GLOBALS['coauthors_plus'] ?? null;
		$user   = get_userdata( $user_id );
		if (
			! $user
			|| ! is_object( $plugin )
			|| ! is_callable( array( $plugin, 'get_coauthor_by' ) )
			|| ! is_callable( array( $plugin, 'get_author_term' ) )
		) {
			return array();
		}
		$terms = array_map(
			array( $plugin, 'get_author_term' ),
			array( $user, $plugin->get_coauthor_by( 'user_nicename', $user->user_nicename ) )
		);
		return array_values(
			wp_parse_id_list( array_column( array_filter( $terms, 'is_object' ), 'term_taxonomy_id' ) )
		);
	}

	private static function taxonomy(): string {
		return (string) ( $GLOBALS['coauthors_plus']->coauthor_taxonomy ?? 'author' );
	}
}
