<?php

namespace Copydesk\Tests\Guard\Plugins;

/** Keeps bylines as Co-Authors Plus does: a term for each, which also opens the post to its user. */
final class CoAuthorsStandIn {
	public $coauthor_taxonomy = 'author';

	/** Guest authors, by their slug. */
	public $guests = array();

	public function activate() {
		require_once __DIR__ . '/get-coauthors.php';
		$GLOBALS['coauthors_plus'] = $this;
		register_taxonomy( 'author', 'post', array( 'public' => false ) );
		add_filter(
			'user_has_cap',
			fn ( $has, $needs, $args ) =>
				in_array( $args[0], array( 'edit_post', 'read_post' ), true ) && $this->is_named( $args[1], $args[2] )
					? array( 'edit_others_posts' => true ) + $has
					: $has,
			10,
			3
		);
	}

	public function set( $post_id, ...$slugs ) {
		wp_set_object_terms( $post_id, array_map( static fn ( $slug ) => "cap-$slug", $slugs ), 'author' );
	}

	public function bylines( $post_id ) {
		$slugs = wp_get_object_terms( $post_id, 'author', array( 'fields' => 'slugs' ) );
		return array_map( fn ( $slug ) => $this->get_coauthor_by( 'user_nicename', substr( $slug, 4 ) ), $slugs );
	}

	public function get_coauthor_by( $field, $slug ) {
		return $this->guests[ $slug ]
			?? array_column( $this->guests, null, 'linked_account' )[ $slug ]
			?? get_user_by( 'slug', $slug );
	}

	public function get_author_term( $author ) {
		return get_term_by( 'slug', "cap-$author->user_nicename", 'author' );
	}

	private function is_named( $user_id, $post_id ) {
		$logins = array_map(
			static fn ( $byline ) => $byline->user_login ?? $byline->linked_account,
			$this->bylines( $post_id )
		);
		return in_array( get_userdata( $user_id )->user_login, $logins, true );
	}
}
