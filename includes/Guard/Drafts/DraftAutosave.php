<?php

namespace Copydesk\Guard\Drafts;

use Copydesk\Settings\Workflows;
use WP_Post;

/**
 * An author's autosave goes into their own draft. Anyone else's is kept aside, and offered for as
 * long as it is newer than the post.
 *
 * @internal
 */
final class DraftAutosave {
	public function __construct( private readonly DraftLike $draft_like, private readonly Workflows $workflows ) {}

	/**
	 * @phpstan-assert-if-true =WP_Post $post
	 */
	public function goes_into( mixed $post ): bool {
		require_once ABSPATH . 'wp-admin/includes/post.php';
		return $this->draft_like->post( $post )
			&& get_current_user_id() === (int) $post->post_author
			&& ! wp_check_post_lock( $post->ID );
	}

	/** The block editor would go on previewing an autosave that the post has overtaken. */
	public static function drop_own( int $post_id ): void {
		$autosave = wp_get_post_autosave( $post_id, get_current_user_id() );
		if ( $autosave ) {
			wp_delete_post_revision( $autosave->ID );
		}
	}

	/** The classic editor's autosave. Core has checked its nonce, and kept it aside. */
	public function on_heartbeat( mixed $response, mixed $data = null ): mixed {
		if (
			! is_array( $response )
			|| empty( $response['wp_autosave']['success'] )
			|| empty( $data['wp_autosave']['post_id'] )
		) {
			return $response;
		}
		$fields = $data['wp_autosave'];
		$post   = get_post( (int) $fields['post_id'] );
		// Without an autosave, core has just saved a new post itself.
		if ( ! $this->goes_into( $post ) || ! wp_get_post_autosave( $post->ID, get_current_user_id() ) ) {
			return $response;
		}
		if ( 'page' !== $post->post_type && ! empty( $fields['catslist'] ) ) {
			$fields['post_category'] = explode( ',', $fields['catslist'] );
		}
		unset( $fields['post_status'] );
		edit_post(
			wp_slash(
				array(
					'ID'      => $post->ID,
					'post_ID' => $post->ID,
				) + $fields
			)
		);
		// edit_post() does not report a failed write.
		if (
			self::text( get_post( $post->ID ) )
			=== self::text( wp_get_post_autosave( $post->ID, get_current_user_id() ) )
		) {
			self::drop_own( $post->ID );
		}
		return $response;
	}

	/**
	 * A move makes the post newer without changing a word, and the editor would delete the autosaves that were waiting.
	 */
	public function keep_on_offer( mixed $post_id, mixed $after = null, mixed $before = null ): void {
		global $wpdb;
		if (
			! $after instanceof WP_Post
			|| ! $before instanceof WP_Post
			|| $after->post_status === $before->post_status
			|| ! $this->workflows->covers( $after->post_type )
			|| self::text( $after ) !== self::text( $before )
		) {
			return;
		}
		$waiting = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT ID FROM $wpdb->posts WHERE post_parent = %d AND post_type = 'revision' AND post_name = %s
				AND post_modified_gmt > %s",
				$after->ID,
				"$after->ID-autosave-v1",
				$before->post_modified_gmt
			)
		);
		$newer   = gmdate( 'Y-m-d H:i:s', (int) strtotime( "$after->post_modified_gmt UTC" ) + 1 );
		foreach ( $waiting as $autosave_id ) {
			$wpdb->update(
				$wpdb->posts,
				array(
					'post_modified'     => get_date_from_gmt( $newer ),
					'post_modified_gmt' => $newer,
				),
				array( 'ID' => $autosave_id )
			);
			clean_post_cache( (int) $autosave_id );
		}
	}

	/**
	 * @return list<string>
	 */
	private static function text( mixed $post ): array {
		return $post instanceof WP_Post
			? array( $post->post_title, $post->post_content, $post->post_excerpt )
			: array();
	}
}
