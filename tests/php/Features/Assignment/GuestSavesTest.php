<?php

namespace Copydesk\Tests\Features\Assignment;

use IXR_Error;
use wp_xmlrpc_server;

final class GuestSavesTest extends AssignmentCase {
	public function test_rest_saves_with_the_same_author_and_refuses_another() {
		$id = $this->assigned();
		$this->act_as( 'author' );
		$save = fn ( $login, $title ) => $this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'author' => $this->user( $login ),
				'title'  => $title,
			)
		)->get_status();

		$this->assertSame( 200, $save( 'editor', 'Kept' ) );
		$this->assertSame( array( 403, 403 ), array( $save( 'author', 'Mine' ), $save( 'admin', 'Theirs' ) ) );
		$this->assertSame( 'Kept', $this->stored( $id )->post_title );
		$this->assertAuthor( 'editor', $id );
		$this->assertSame( 403, $this->rest( 'DELETE', "/wp/v2/posts/$id" )->get_status() );
	}

	public function test_both_editors_autosave() {
		$id = $this->assigned();
		$me = $this->act_as( 'author' );
		$by = $this->user( 'editor' );

		$sent = array(
			'author'  => $by,
			'content' => 'By REST.',
		);
		$this->assertSame( 200, $this->rest( 'POST', "/wp/v2/posts/$id/autosaves", $sent )->get_status() );
		$this->assertSame( 'By REST.', wp_get_post_autosave( $id, $me )->post_content );

		$saved = wp_create_post_autosave(
			array(
				'post_ID'     => $id,
				'post_type'   => 'post',
				'post_author' => $by,
				'content'     => 'By Heartbeat.',
			)
		);
		$this->assertSame( 'By Heartbeat.', $this->stored( $saved )->post_content );
		$this->assertAuthor( 'editor', $id );
	}

	public function test_a_form_saves_and_never_changes_the_author_or_trashes() {
		$id = $this->assigned();
		$me = $this->act_as( 'author' );
		$this->classic( $id );
		$this->assertSame( 'New words.', $this->stored( $id )->post_content );

		foreach ( array( 'post_author', 'post_author_override' ) as $name ) {
			$this->classic( $id, array( $name => $me ) );
		}
		$this->classic( $id, array( 'post_author' => '' ) );
		$this->classic( $id, array( 'post_status' => 'trash' ) );
		$this->assertAuthor( 'editor', $id );
		$this->assertStatus( 'assigned', $id );

		$_POST['post_author'] = $this->user( 'admin' );
		$this->assertTrue( is_wp_error( _wp_translate_postdata( true ) ) );
	}

	public function test_bulk_edit_saves_only_the_assigned_post() {
		$ids = array( $this->assigned(), $this->theirs() );
		$this->act_as( 'author' );
		$this->bulk_edit( $ids, '-1', array( 'comment_status' => 'closed' ) );
		$this->assertSame(
			array( 'closed', 'open' ),
			array_column( array_map( $this->stored( ... ), $ids ), 'comment_status' )
		);
		$this->assertAuthor( 'editor', $ids[0] );
	}

	public function test_xml_rpc_edits_the_post_but_writes_no_other_in_its_authors_name() {
		require_once ABSPATH . WPINC . '/class-IXR.php';
		require_once ABSPATH . WPINC . '/class-wp-xmlrpc-server.php';
		$id     = $this->assigned();
		$server = new wp_xmlrpc_server();

		$this->assertTrue(
			$server->wp_editPost( array( 1, 'author', 'password', $id, array( 'post_title' => 'By app' ) ) )
		);
		$this->assertSame( 'By app', $this->stored( $id )->post_title );
		$this->assertAuthor( 'editor', $id );

		$new = array(
			'post_title'  => 'Another',
			'post_author' => $this->user( 'editor' ),
		);
		$this->assertInstanceOf( IXR_Error::class, $server->wp_newPost( array( 1, 'author', 'password', $new ) ) );
	}

	public function test_an_approver_cannot_keep_a_post_by_assigning_it_over_xml_rpc() {
		require_once ABSPATH . WPINC . '/class-IXR.php';
		require_once ABSPATH . WPINC . '/class-wp-xmlrpc-server.php';
		$this->approver( 'pitch', 'contributor' );
		$id    = $this->post();
		$field = array(
			'key'   => self::ASSIGNEE,
			'value' => $this->user( 'contributor' ),
		);
		$call  = array( 1, 'contributor', 'password', $id, array( 'custom_fields' => array( $field ) ) );

		$this->assertTrue( ( new wp_xmlrpc_server() )->wp_editPost( $call ) );
		$this->assertEmpty( get_post_meta( $id, self::ASSIGNEE, true ) );
	}

	public function test_an_author_cannot_publish_what_was_assigned_to_them() {
		$id = $this->assigned( 'author', 'pending' );
		$this->act_as( 'author' );
		$this->assertSame( array( 'cannot_publish' ), $this->blocker_codes( $this->move( $id, 'publish' ) ) );
		$this->assertSame(
			403,
			$this->rest( 'POST', "/wp/v2/posts/$id", array( 'status' => 'private' ) )->get_status()
		);
		$this->classic( $id, array( 'publish' => 'Publish' ) );
		$this->update( $id, array( 'post_status' => 'publish' ) );
		$this->assertStatus( 'pending', $id );
	}

	public function test_an_approver_of_the_last_step_publishes_if_their_role_may() {
		$this->rules( 'pending', array( 'approvers' => array( 'roles' => array( 'author', 'contributor' ) ) ) );
		$id = $this->theirs( 'pending' );
		$this->act_as( 'contributor' );
		$this->assertSame( array( 'cannot_publish' ), $this->blocker_codes( $this->move( $id, 'publish' ) ) );
		$this->act_as( 'author' );
		$this->move( $id, 'publish' );
		$this->assertStatus( 'publish', $id );
		$this->assertFalse( current_user_can( 'edit_post', $id ) );
	}

	public function test_the_save_that_ends_an_approvers_access_is_stored_whole() {
		$this->approver( 'draft', 'contributor' );
		$id = $this->theirs( 'draft' );
		$this->act_as( 'contributor' );
		$response = $this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'status' => 'pending',
				'meta'   => array( '_copydesk_due_date' => '2030-01-02' ),
			)
		);

		$this->assertSame( 200, $response->get_status() );
		$this->assertStatus( 'pending', $id );
		$this->assertSame( '2030-01-02', get_post_meta( $id, '_copydesk_due_date', true ) );
		$this->assertStringContainsString( 'no longer waits for you', $response->get_data()['copydesk']['locked'] );
		$this->assertSame( 403, $this->rest( 'POST', "/wp/v2/posts/$id", array( 'title' => 'Late' ) )->get_status() );
	}

	public function test_a_guest_can_hand_the_post_back_but_let_nobody_in() {
		$this->approver( 'assigned', 'contributor' );
		$id     = $this->assigned();
		$assign = fn ( $login ) => $this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'meta' => array(
					self::ASSIGNEE       => $this->user( $login ),
					'_copydesk_due_date' => '2030-01-02',
				),
			)
		)->get_status();

		$me = $this->act_as( 'contributor' );
		$this->assertSame( 403, $assign( 'contributor' ) );
		$form = array(
			'loaded' => array( 'assignee' => (string) $this->user( 'author' ) ),
			'fields' => array( 'assignee' => (string) $me ),
		);
		$this->classic( $id, array( 'copydesk' => $form ) );
		$this->assertAssignee( 'author', $id );
		$this->assertStringContainsString( 'only to its author or to an editor', $this->notices() );

		$this->act_as( 'author' );
		$this->assertSame( 200, $assign( 'editor' ) );
		$this->assertAssignee( 'editor', $id );
		$this->assertSame( '2030-01-02', get_post_meta( $id, '_copydesk_due_date', true ) );
		$this->assertFalse( current_user_can( 'edit_post', $id ) );
	}
}
