<?php

namespace Copydesk\Tests\Features\Assignment;

use Copydesk\Features\Assignment\Grants;
use Copydesk\Plugin;
use PHPUnit\Framework\Attributes\TestWith;
use WP_Query;

final class GrantsTest extends AssignmentCase {
	#[TestWith( array( 'author' ) )]
	#[TestWith( array( 'contributor' ) )]
	public function test_the_assignee_may_edit_that_post_and_no_more( $login ) {
		$id    = $this->assigned( $login );
		$other = $this->theirs();

		$this->assertTrue( $this->can( $login, 'edit_post', $id ) );
		$this->assertTrue( $this->can( $login, 'read_post', $id ) );
		$this->assertTrue( $this->can( $login, 'edit_post', _wp_put_post_revision( $id ) ) );
		$this->assertFalse( $this->can( $login, 'delete_post', $id ) );
		$this->assertFalse( $this->can( $login, 'publish_post', $id ) );
		$this->assertFalse( $this->can( $login, 'read_post', $other ) );
		$this->act_as( $login );
		$this->assertTrue( current_user_can( 'edit_post', $id ) );
		$this->assertFalse( current_user_can( 'edit_others_posts' ) );
	}

	public function test_it_takes_edit_posts_for_the_type() {
		$this->assertFalse( $this->can( 'reader', 'edit_post', $this->assigned( 'reader' ) ) );
		$page = $this->assigned( 'author', 'assigned', array( 'post_type' => 'page' ) );
		$this->assertFalse( $this->can( 'author', 'edit_post', $page ) );

		get_userdata( $this->user( 'author' ) )->add_cap( 'edit_pages' );
		$this->assertTrue( $this->can( 'author', 'edit_page', $page ) );
		update_option( 'wp_page_for_privacy_policy', $page );
		$this->assertFalse( $this->can( 'author', 'edit_page', $page ) );
	}

	public function test_it_ends_with_the_assignment_the_setting_the_trash_or_going_live() {
		foreach ( array( 'publish', 'private', 'future', 'trash' ) as $status ) {
			$date = 'future' === $status ? array( 'post_date' => '2099-01-01 00:00:00' ) : array();
			$this->assertFalse(
				$this->can( 'author', 'edit_post', $this->assigned( 'author', $status, $date ) ),
				$status
			);
		}
		$id = $this->assigned();
		delete_post_meta( $id, self::ASSIGNEE );
		$this->assertFalse( $this->can( 'author', 'edit_post', $id ) );

		$this->settings( array( 'assignment_grants_access' => false ) );
		$this->assertFalse( $this->can( 'author', 'edit_post', $this->assigned() ) );
	}

	public function test_an_approver_may_edit_only_while_the_post_is_at_their_step() {
		$this->approver( 'draft', 'contributor' );
		$can = array();
		foreach ( array( 'in-progress', 'draft', 'pending' ) as $status ) {
			$can[] = $this->can( 'contributor', 'edit_post', $this->theirs( $status ) );
		}
		$this->assertSame( array( false, true, false ), $can );
	}

	public function test_a_steps_lock_binds_the_assignee() {
		$this->approver( 'draft', 'admin', array( 'only_approvers_edit' => true ) );
		$id = $this->assigned( 'author', 'draft' );
		$this->assertFalse( $this->can( 'author', 'edit_post', $id ) );
		$this->assertTrue( $this->can( 'author', 'read_post', $id ) );
	}

	public function test_the_sql_finds_what_the_capability_allows() {
		global $wpdb;
		$this->approver( 'draft', 'author' );
		$open = array( $this->assigned(), $this->theirs( 'draft' ) );
		$this->assigned( 'contributor' );
		$this->assigned( 'author', 'publish' );
		$this->assigned( 'author', 'draft', array( 'post_type' => 'page' ) );

		$find = function () use ( $wpdb ) {
			$where = Plugin::service( Grants::class )->where( $this->user( 'author' ), array( 'post', 'page' ) );
			// phpcs:ignore WordPress.DB.PreparedSQL -- It is prepared.
			return array_map( 'intval', $wpdb->get_col( "SELECT ID FROM $wpdb->posts p WHERE $where ORDER BY ID" ) );
		};
		$this->assertSame( $open, $find() );
		$this->settings( array( 'assignment_grants_access' => false ) );
		$this->assertSame( array(), $find() );
	}

	public function test_the_assignee_can_preview_the_post() {
		$id = $this->assigned();
		$this->act_as( 'author' );
		$this->assertCount( 1, ( new WP_Query( "p=$id&preview=true" ) )->posts );
		$this->act_as( 'contributor' );
		$this->assertCount( 0, ( new WP_Query( "p=$id&preview=true" ) )->posts );
	}

	public function test_the_assignee_can_leave_a_note_and_attach_a_file() {
		$id = $this->assigned();
		$this->act_as( 'author' );
		$file = wp_insert_attachment( array( 'post_title' => 'Photo' ) );
		$this->assertSame( 200, $this->rest( 'POST', "/wp/v2/media/$file", array( 'post' => $id ) )->get_status() );
		$this->assertSame( $id, (int) $this->stored( $file )->post_parent );

		if ( version_compare( get_bloginfo( 'version' ), '6.9', '>=' ) ) {
			$note = array(
				'post'    => $id,
				'type'    => 'note',
				'status'  => 'hold',
				'content' => 'Which year?',
			);
			$this->assertSame( 201, $this->rest( 'POST', '/wp/v2/comments', $note )->get_status() );
		}
	}

	public function test_a_writers_own_list_has_what_was_handed_to_them() {
		$mine = array(
			$this->post( 'pitch', array( 'post_author' => $this->user( 'ann', 'author' ) ) ),
			$this->assigned( 'ann' ),
		);
		$this->theirs();
		$user = $this->act_as( 'ann' );
		set_current_screen( 'edit-post' );
		do_action( 'load-edit.php' ); // phpcs:ignore WordPress.NamingConventions -- Core's.

		$listed = $GLOBALS['wp_the_query']->query( "post_type=post&author=$user&orderby=ID&order=ASC&fields=ids" );
		// phpcs:ignore WordPress.NamingConventions -- Core's.
		$views = apply_filters( 'views_edit-post', array( 'mine' => 'Mine <span class="count">(1)</span>' ) );
		$GLOBALS['wp_the_query']->init();
		$this->assertSame( $mine, $listed );
		$this->assertSame( 'Mine <span class="count">(2)</span>', $views['mine'] );
	}
}
