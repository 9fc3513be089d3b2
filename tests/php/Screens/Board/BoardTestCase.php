<?php

namespace Copydesk\Tests\Screens\Board;

use Copydesk\Features\History\HistoryTable;
use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Tests\TestCase;

abstract class BoardTestCase extends TestCase {
	protected function setUp(): void {
		parent::setUp();
		// The draft that WordPress installs would be on every administrator's board.
		wp_delete_post( (int) get_option( 'wp_page_for_privacy_policy' ), true );
		// And so would its first post and page, for a week.
		global $wpdb;
		$wpdb->update(
			$wpdb->posts,
			array( 'post_date' => '2000-01-01 09:00:00' ),
			array( 'post_status' => 'publish' )
		);
	}

	/** The board's columns, by slug. */
	protected function columns( $params = array() ) {
		$response = $this->rest( 'GET', '/copydesk/v1/board', $params );
		$this->assertSame( 200, $response->get_status(), wp_json_encode( $response->get_data() ) );
		return array_column( $response->get_data()['columns'], null, 'slug' );
	}

	/** The board's cards, by post ID. */
	protected function cards( $params = array() ) {
		return array_column( array_merge( ...array_column( $this->columns( $params ), 'cards' ) ), null, 'id' );
	}

	/** Checks both the cards and the counts. */
	protected function assert_shows( $ids, $params = array() ) {
		$this->assertEqualsCanonicalizing( $ids, array_keys( $this->cards( $params ) ) );
		$this->assertSame( count( $ids ), array_sum( array_column( $this->columns( $params ), 'count' ) ) );
	}

	/** A post by one login, assigned to another. */
	protected function story( $status, $author = 'author', $assignee = null, $due = null, $fields = array() ) {
		$fields['post_author'] = $this->user( $author );
		$fields['meta_input']  = array_filter(
			array(
				EditorialFields::ASSIGNEE => $assignee ? $this->user( $assignee ) : null,
				EditorialFields::DUE_DATE => $due,
			)
		);
		return $this->post(
			$status,
			$fields + ( 'future' === $status ? array( 'post_date' => '2099-01-01 09:00:00' ) : array() )
		);
	}

	protected function approvers( $status, $roles, $rules = array() ) {
		$this->rules(
			$status,
			$rules + array(
				'approvers' => array(
					'roles' => $roles,
					'users' => array(),
				),
			)
		);
	}

	/** Makes a post's history older. */
	protected function age( $post_id, $seconds ) {
		global $wpdb;
		$wpdb->update(
			HistoryTable::name(),
			array( 'date_gmt' => gmdate( 'Y-m-d H:i:s', time() - $seconds ) ),
			array( 'post_id' => $post_id )
		);
	}

	protected function printed( $callback ) {
		ob_start();
		try {
			$callback();
			return ob_get_contents();
		} finally {
			ob_end_clean();
		}
	}

	/** The number of queries that something takes with nothing in the object cache. */
	protected function queries( $callback ) {
		global $wpdb;
		wp_cache_flush();
		// Logging in has loaded this much.
		cache_users( array( get_current_user_id() ) );
		$before = $wpdb->num_queries;
		$this->printed( $callback );
		return $wpdb->num_queries - $before;
	}
}
