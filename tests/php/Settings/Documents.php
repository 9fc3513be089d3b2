<?php

namespace Copydesk\Tests\Settings;

use Copydesk\Plugin;
use Copydesk\Settings\Settings;

/**
 * Makes settings documents from the stored one.
 */
trait Documents {
	/** With values replaced, by paths such as `statuses.0.label`. */
	private function document( $changes = array() ) {
		$document = Plugin::service( Settings::class )->get();
		foreach ( $changes as $path => $value ) {
			_wp_array_set( $document, explode( '.', $path ), $value );
		}
		return $document;
	}

	private function without_step( $slug ) {
		return $this->document(
			array(
				'workflows.0.steps' => array_values(
					wp_list_filter(
						Plugin::service( Settings::class )->get()['workflows'][0]['steps'],
						array( 'status' => $slug ),
						'NOT'
					)
				),
			)
		);
	}

	private function without_status( $slug ) {
		return array(
			'statuses' => array_values(
				wp_list_filter( Plugin::service( Settings::class )->get()['statuses'], array( 'slug' => $slug ), 'NOT' )
			),
		) + $this->without_step( $slug );
	}

	private function put( $document ) {
		return $this->rest( 'PUT', '/copydesk/v1/settings', $document );
	}

	/** The option's text, past every cache. */
	private function raw_option() {
		global $wpdb;
		return $wpdb->get_var( "SELECT option_value FROM $wpdb->options WHERE option_name = 'copydesk_settings'" );
	}

	/** Registers the statuses afresh, as the next request would. */
	private function next_request() {
		global $wp_post_statuses;
		wp_cache_flush();
		// phpcs:ignore WordPress.WP.GlobalVariablesOverride -- TestCase restores it.
		$wp_post_statuses = array_filter( $wp_post_statuses, static fn ( $status ) => empty( $status->copydesk ) );
		do_action( 'copydesk_internal_init' );
	}

	private function is_listed( $post_id ) {
		return in_array(
			$post_id,
			get_posts(
				array(
					'post_type'   => get_post_type( $post_id ),
					'post_status' => get_post_stati( array( 'show_in_admin_all_list' => true ) ),
					'include'     => array( $post_id ),
					'fields'      => 'ids',
				)
			),
			true
		);
	}
}
