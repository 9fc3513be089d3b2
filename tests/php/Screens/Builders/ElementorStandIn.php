<?php

namespace Copydesk\Tests\Screens\Builders;

/** Saves a post in Elementor's order, with its hooks: the status first, and the words after it. */
final class ElementorStandIn {
	private $post;

	public function __construct( $post_id ) {
		$this->post = get_post( $post_id );
	}

	public function get_post() {
		return $this->post;
	}

	// phpcs:disable WordPress.NamingConventions.ValidHookName -- Elementor's names.
	public function config() {
		return apply_filters( 'elementor/document/config', array(), $this->post->ID );
	}

	/** @param string $status What the pressed button sends. */
	public function save( $status, $words ) {
		$data = apply_filters(
			'elementor/document/save/data',
			array( 'settings' => array( 'post_status' => $status ) ),
			$this
		);
		do_action( 'elementor/document/before_save', $this, $data );
		$status = $data['settings']['post_status'] ?? null;
		if ( $status && 'draft' !== $status && ! current_user_can( 'publish_posts' ) ) {
			$status = 'pending';
		}
		if ( isset( get_post_statuses()[ $status ] ) ) {
			wp_update_post(
				array(
					'ID'          => $this->post->ID,
					'post_status' => $status,
				)
			);
		}
		update_metadata( 'post', $this->post->ID, '_elementor_data', wp_slash( wp_json_encode( array( $words ) ) ) );
		wp_update_post(
			array(
				'ID'           => $this->post->ID,
				'post_content' => $words,
			)
		);
		do_action( 'elementor/document/after_save', $this, $data );

		return apply_filters( 'elementor/documents/ajax_save/return_data', array( 'config' => array() ), $this );
	}
}
