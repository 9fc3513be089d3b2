<?php

namespace Copydesk\Screens\Classic;

use Copydesk\Settings\Workflows;
use WP_Post;

/**
 * The classic editor's form, before core has checked or saved it.
 *
 * @internal
 */
final class PostedForm {
	public function __construct( private readonly Workflows $workflows ) {}

	/** Null for a preview, a post without a workflow, and a form that core is about to refuse. */
	public function post(): ?WP_Post {
		// phpcs:disable WordPress.Security -- This is the check.
		$post  = empty( $_POST['wp-preview'] ) && ! empty( $_POST['post_ID'] )
			? get_post( (int) $_POST['post_ID'] )
			: null;
		$nonce = $_POST['_wpnonce'] ?? null;
		// phpcs:enable
		return $post
			&& $this->workflows->covers( $post->post_type )
			&& is_string( $nonce )
			&& wp_verify_nonce( $nonce, "update-post_$post->ID" )
			&& current_user_can( 'edit_post', $post->ID )
			? $post
			: null;
	}

	/**
	 * Our own fields, unslashed and unchecked.
	 *
	 * @return array<mixed>
	 */
	public function fields(): array {
		// phpcs:ignore WordPress.Security -- post() checks the nonce, and each reader its values.
		$fields = wp_unslash( $_POST['copydesk'] ?? null );
		return is_array( $fields ) ? $fields : array();
	}

	public static function text( mixed $value ): string {
		return is_string( $value ) ? str_replace( "\r\n", "\n", wp_check_invalid_utf8( $value, true ) ) : '';
	}
}
