<?php

namespace Copydesk\Tests\Features\Import;

use Copydesk\Plugin;
use Copydesk\Settings\Workflows;
use Copydesk\Tests\TestCase;

abstract class ImportCase extends TestCase {
	/** Imports through the routes, to the end, and returns the notes as one text. */
	protected function import( $source, $params = array() ) {
		$this->act_as( 'admin' );
		$response = $this->rest( 'POST', "/copydesk/v1/migrations/$source", $params );
		while ( 200 === $response->get_status() && ! $response->get_data()['finished'] ) {
			$response = $this->rest( 'POST', "/copydesk/v1/migrations/$source/values" );
		}
		$this->assertSame( 200, $response->get_status(), $response->get_data()['message'] ?? '' );
		return implode( "\n", $response->get_data()['notes'] );
	}

	protected function preview( $source, $params = array() ) {
		$this->act_as( 'admin' );
		return $this->rest( 'GET', "/copydesk/v1/migrations/$source", $params )->get_data();
	}

	protected function steps( $post_type = 'post' ) {
		return Plugin::service( Workflows::class )->for_type( $post_type )?->slugs();
	}

	/** Every row of the posts, the terms, and the meta and options that are not Copydesk's. */
	protected function their_data() {
		global $wpdb;
		return array_map(
			// phpcs:ignore WordPress.DB.PreparedSQL -- Literals.
			static fn ( $query ) => $wpdb->get_results( $query, ARRAY_N ),
			array(
				"SELECT * FROM $wpdb->posts ORDER BY ID",
				"SELECT * FROM $wpdb->terms ORDER BY term_id",
				"SELECT * FROM $wpdb->term_taxonomy ORDER BY term_id",
				"SELECT * FROM $wpdb->termmeta ORDER BY meta_id",
				"SELECT * FROM $wpdb->postmeta WHERE meta_key NOT LIKE '%copydesk%' ORDER BY meta_id",
				"SELECT * FROM $wpdb->options WHERE option_name LIKE '%flow%' AND option_name NOT LIKE 'copydesk%'
				OR option_name LIKE '%publishpress%' OR option_name LIKE '%user_roles' ORDER BY option_id",
			)
		);
	}
}
