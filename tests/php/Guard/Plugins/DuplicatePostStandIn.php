<?php

namespace Copydesk\Tests\Guard\Plugins;

/** Does to posts what Duplicate Post does, with its hooks, its meta keys and its status. */
final class DuplicatePostStandIn {
	public const READY = 'dp-rewrite-republish';

	public function activate() {
		foreach ( array( 'Post_Republisher', 'Post_Duplicator', 'Permissions_Helper' ) as $name ) {
			if ( ! class_exists( "Yoast\\WP\\Duplicate_Post\\$name" ) ) {
				class_alias( self::class, "Yoast\\WP\\Duplicate_Post\\$name" );
			}
		}
		register_post_status( self::READY );
		add_filter(
			'wp_insert_post_data',
			static fn ( $row, $given ) => 'publish' === $row['post_status'] && self::is_copy( $given['ID'] )
				? array( 'post_status' => self::READY ) + $row
				: $row,
			1,
			2
		);
		add_action(
			'rest_after_insert_post',
			fn ( $post ) =>
				self::READY === $post->post_status && $this->republish( $post, get_post( $post->_dp_original ) )
		);
	}

	public function make_clone( $post_id ) {
		return self::copy(
			$post_id,
			apply_filters( 'duplicate_post_meta_keys_filter', get_post_custom_keys( $post_id ) ?? array() )
		);
	}

	public function rewrite( $post_id ) {
		$copy_id = self::copy( $post_id, get_post_custom_keys( $post_id ) ?? array() );
		update_post_meta( $copy_id, '_dp_is_rewrite_republish_copy', 1 );
		return $copy_id;
	}

	public function republish( $copy, $original ) {
		do_action( 'duplicate_post_before_republish', $copy, $original );
		wp_update_post(
			array(
				'ID'           => $original->ID,
				'post_content' => $copy->post_content,
			)
		);
		update_post_meta( $copy->ID, '_dp_has_been_republished', '1' );
		do_action( 'duplicate_post_after_republish', $copy, $original );
	}

	public function delete_copy( $copy_id, $original_id ) {
		do_action( 'duplicate_post_after_rewriting', $copy_id, $original_id );
		wp_delete_post( $copy_id, true );
	}

	private static function is_copy( $post_id ) {
		return (bool) get_post_meta( $post_id, '_dp_is_rewrite_republish_copy', true );
	}

	private static function copy( $post_id, $meta_keys ) {
		$words   = wp_array_slice_assoc( get_post( $post_id, ARRAY_A ), array( 'post_title', 'post_content' ) );
		$copy_id = wp_insert_post( $words + array( 'post_status' => 'draft' ) );
		foreach ( $meta_keys as $key ) {
			add_post_meta( $copy_id, $key, get_post_meta( $post_id, $key, true ) );
		}
		update_post_meta( $copy_id, '_dp_original', $post_id );
		return $copy_id;
	}
}
