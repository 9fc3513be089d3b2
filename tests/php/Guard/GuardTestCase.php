<?php

namespace Copydesk\Tests\Guard;

use Copydesk\Guard\AdminNotices;
use Copydesk\Moves\Saves\SaveStack;
use Copydesk\Platform\LockTable;
use Copydesk\Plugin;
use Copydesk\Tests\TestCase;

/**
 * Submits the admin's forms, and checks after each test that no lock or intent was left behind.
 */
abstract class GuardTestCase extends TestCase {
	protected const NO_DATE = '0000-00-00 00:00:00';

	/** The blockers' codes of each refusal that `copydesk_move_refused` announced. */
	protected $refused = array();

	private $post_ids = array( 0 );

	protected function setUp(): void {
		parent::setUp();
		add_action(
			'copydesk_move_refused',
			fn ( $move, $blockers ) => array_push( $this->refused, ...array_column( $blockers, 'code' ) ),
			10,
			2
		);
		add_action( 'wp_insert_post', fn ( $id ) => array_push( $this->post_ids, $id ) );
	}

	protected function assertPostConditions(): void {
		global $wpdb;
		parent::assertPostConditions();
		$this->assertSame(
			array(),
			$wpdb->get_col(
				$wpdb->prepare(
					'SELECT option_name FROM %i WHERE option_name LIKE %s AND option_value NOT LIKE %s',
					LockTable::name(),
					'copydesk_lock_post_%',
					'%:other'
				)
			),
			'Locks left behind'
		);
		$this->assertSame(
			array(),
			array_filter( array_map( Plugin::service( SaveStack::class )->claimed( ... ), $this->post_ids ) ),
			'Intents left behind'
		);
	}

	/** Each announced move as "from>to route". */
	protected function moves() {
		return array_map( static fn ( $move ) => "$move->from>$move->to $move->route", $this->moved );
	}

	protected function assertStatus( $status, $post_id ) {
		$this->assertSame( $status, $this->stored( $post_id )->post_status );
	}

	protected function update( $post_id, $fields ) {
		return wp_update_post( array( 'ID' => $post_id ) + $fields, true );
	}

	/** Changes the row as another request would, leaving this one's cache as it was. */
	protected function behind_our_back( $post_id, $columns ) {
		global $wpdb;
		get_post( $post_id );
		$wpdb->update( $wpdb->posts, $columns, array( 'ID' => $post_id ) );
	}

	/** Takes a lock as another request would. */
	protected function rival_lock( $name, $seconds = 60 ) {
		global $wpdb;
		$row = array( 'option_name' => "copydesk_lock_$name" );
		$wpdb->delete( LockTable::name(), $row );
		$row += array(
			'option_value' => ( time() + $seconds ) . ':other',
			'autoload'     => 'off',
		);
		$wpdb->insert( LockTable::name(), $row );
	}

	/** Submits the classic editor's form, as loaded at the post's present status unless told otherwise. */
	protected function classic( $post_id, $fields = array() ) {
		$post   = $this->stored( $post_id );
		$loaded = $fields['original_post_status'] ?? $post->post_status;
		$_POST  = wp_slash(
			$fields + array(
				'action'               => 'editpost',
				'post_ID'              => (string) $post_id,
				'_wpnonce'             => wp_create_nonce( "update-post_$post_id" ),
				'post_author'          => $post->post_author,
				'content'              => 'New words.',
				'original_post_status' => $loaded,
				'post_status'          => $loaded,
			)
		);
		do_action( 'admin_action_editpost' );
		edit_post();
	}

	/** The fields that one of the Publish box's own buttons sends. */
	protected function button( $name, $to, $note = '' ) {
		return array(
			'copydesk' => array(
				'button' => $name,
				'to'     => array( $name => $to ),
				'note'   => array( $name => $note ),
			),
		);
	}

	protected function bulk_edit( $post_ids, $status, $fields = array() ) {
		return bulk_edit_posts(
			$fields + array(
				'post'      => $post_ids,
				'_status'   => $status,
				'bulk_edit' => 'Update',
				'post_type' => get_post_type( $post_ids[0] ),
			)
		);
	}

	/** What the post list would show now. */
	protected function notices() {
		set_current_screen( 'edit-post' );
		return $this->printed( Plugin::service( AdminNotices::class )->show( ... ) );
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

	/** A meta box that stores its required field on `save_post`. */
	protected function require_meta_box_field( $status ) {
		register_post_meta(
			'post',
			'source',
			array(
				'single'       => true,
				'show_in_rest' => true,
				'type'         => 'string',
			)
		);
		$this->rules(
			$status,
			array(
				'requirements' => array(
					array(
						'type' => 'meta',
						'key'  => 'source',
					),
				),
			)
		);
		add_action(
			'save_post_post',
			// phpcs:ignore WordPress.Security -- A test's own form.
			static fn ( $id ) => isset( $_POST['source'] ) && update_post_meta( $id, 'source', $_POST['source'] )
		);
	}
}
