<?php

namespace Copydesk\Tests\Guard;

use IXR_Error;
use PHPUnit\Framework\Attributes\TestWith;
use wp_xmlrpc_server;

final class XmlRpcTest extends GuardTestCase {
	#[TestWith( array( 'wp.editPost' ) )]
	#[TestWith( array( 'metaWeblog.editPost' ) )]
	#[TestWith( array( 'wp.editPage' ) )]
	#[TestWith( array( 'blogger.editPost' ) )]
	#[TestWith( array( 'mt.publishPost' ) )]
	public function test_an_edit_publishes_only_from_the_last_step( $method ) {
		$type  = array( 'post_type' => 'wp.editPage' === $method ? 'page' : 'post' );
		$id    = $this->post( 'pitch', $type );
		$fault = $this->call( $method, $id, true );

		$this->assertInstanceOf( IXR_Error::class, $fault );
		$this->assertSame( 403, $fault->code );
		$this->assertStringContainsString( 'Move it to Assigned next.', $fault->message );
		$this->assertSame(
			array( 'pitch', 'mt.publishPost' === $method ? 'First words.' : 'New words.' ),
			array( $this->stored( $id )->post_status, $this->stored( $id )->post_content )
		);

		$this->assertNotInstanceOf( IXR_Error::class, $this->call( $method, $this->post( 'pending', $type ), true ) );
		$this->assertSame( array( 'pending>publish xmlrpc' ), $this->moves() );
	}

	#[TestWith( array( 'wp.editPost' ) )]
	#[TestWith( array( 'metaWeblog.editPost' ) )]
	#[TestWith( array( 'wp.editPage' ) )]
	#[TestWith( array( 'blogger.editPost' ) )]
	public function test_an_edit_that_does_not_publish_keeps_the_step( $method ) {
		foreach ( array( 'pitch', 'in-progress', 'pending' ) as $status ) {
			$id = $this->post( $status, array( 'post_type' => 'wp.editPage' === $method ? 'page' : 'post' ) );
			$this->assertTrue( $this->call( $method, $id, false ) );
			$this->assertSame(
				array( $status, 'New words.' ),
				array( $this->stored( $id )->post_status, $this->stored( $id )->post_content )
			);
		}
	}

	#[TestWith( array( 'wp.newPost' ) )]
	#[TestWith( array( 'metaWeblog.newPost' ) )]
	#[TestWith( array( 'wp.newPage' ) )]
	#[TestWith( array( 'blogger.newPost' ) )]
	public function test_a_new_post_starts_at_the_first_step( $method ) {
		global $wpdb;
		$this->assertIsNumeric( $this->call( $method, 0, false ) );
		$this->assertInstanceOf( IXR_Error::class, $this->call( $method, 0, true ) );
		$this->assertSame(
			array( 'pitch', 'pitch' ),
			$wpdb->get_col(
				"SELECT post_status FROM $wpdb->posts WHERE post_content = 'New words.' AND post_type <> 'revision'"
			)
		);
	}

	public function test_an_old_client_can_name_a_step_and_fill_a_required_field_in_one_call() {
		$this->require_meta_box_field( 'pitch' );
		$id = $this->post();
		$this->assertInstanceOf(
			IXR_Error::class,
			$this->call( 'metaWeblog.editPost', $id, false, array( 'post_status' => 'assigned' ) )
		);
		$this->assertTrue(
			$this->call(
				'metaWeblog.editPost',
				$id,
				false,
				array(
					'post_status'   => 'assigned',
					'custom_fields' => array(
						array(
							'key'   => 'source',
							'value' => 'Wire',
						),
					),
				)
			)
		);
		$this->assertSame( array( 'pitch>assigned xmlrpc' ), $this->moves() );
	}

	public function test_a_post_that_a_plugin_inserts_during_a_call_keeps_its_status() {
		$id = $this->post();
		add_action(
			'xmlrpc_call_success_mw_editPost',
			function () use ( &$inserted ) {
				$inserted = $this->post( 'publish' );
			}
		);
		$this->assertTrue( $this->call( 'metaWeblog.editPost', $id, false ) );
		$this->assertStatus( 'publish', $inserted );
	}

	private function call( $method, $id, $publish, $more = array() ) {
		require_once ABSPATH . WPINC . '/class-IXR.php';
		require_once ABSPATH . WPINC . '/class-wp-xmlrpc-server.php';
		$login  = array( 'editor', 'password' );
		$old    = $more + array(
			'title'       => 'A story',
			'description' => 'New words.',
		);
		$modern = array(
			'post_title'   => 'A story',
			'post_content' => 'New words.',
		) + ( $publish ? array( 'post_status' => 'publish' ) : array() );
		$text   = '<title>A story</title><category>1</category>New words.';

		$server            = new wp_xmlrpc_server();
		$server->callbacks = $server->methods;
		return $server->call(
			$method,
			match ( $method ) {
				'wp.newPost' => array( 1, ...$login, $modern ),
				'wp.editPost' => array( 1, ...$login, $id, $modern ),
				'metaWeblog.newPost', 'metaWeblog.editPost', 'wp.newPage' => array( $id, ...$login, $old, $publish ),
				'wp.editPage' => array( 1, $id, ...$login, $old, $publish ),
				'blogger.newPost', 'blogger.editPost' => array( '', $id, ...$login, $text, $publish ),
				'mt.publishPost' => array( $id, ...$login ),
			}
		);
	}
}
