<?php

namespace Copydesk\Tests\Screens\Board;

use Copydesk\Screens\Board\BoardSnapshot;
use PHPUnit\Framework\Attributes\TestWith;

require_once __DIR__ . '/BoardTestCase.php';

final class AccessTest extends BoardTestCase {
	#[TestWith( array( null, 401 ) )]
	#[TestWith( array( 'subscriber', 403 ) )]
	public function test_those_who_do_not_write_have_no_board( $login, $status ) {
		$id = $this->story( 'pending', 'subscriber' );
		$this->act_as( $login );

		$this->assertSame( $status, $this->rest( 'GET', '/copydesk/v1/board' )->get_status() );
		$this->assertSame(
			$status,
			$this->rest( 'GET', '/copydesk/v1/board/choices', array( 'filter' => 'author' ) )->get_status()
		);
		$this->assertSame(
			$status,
			$this->rest( 'GET', "/copydesk/v1/board/posts/$id/moves", array( 'from' => 'pending' ) )->get_status()
		);
		$this->assertSame(
			$status,
			$this->rest(
				'POST',
				"/copydesk/v1/board/posts/$id/schedule",
				array(
					'from' => 'pending',
					'date' => '2099-01-01T09:00',
				)
			)->get_status()
		);
	}

	#[TestWith( array( 'admin', 15 ) )]
	#[TestWith( array( 'editor', 14 ) )]
	#[TestWith( array( 'subeditor', 9 ) )]
	#[TestWith( array( 'author', 9 ) )]
	#[TestWith( array( 'contributor', 9 ) )]
	public function test_the_board_shows_exactly_what_wordpress_lets_one_read( $login, $expected ) {
		get_userdata( $this->user( 'subeditor', 'contributor' ) )->add_cap( 'edit_others_posts' );
		$this->approvers( 'pending', array( 'administrator' ), array( 'only_approvers_edit' => true ) );
		$ids = array();
		foreach ( array( 'editor', 'subeditor', 'author', 'contributor' ) as $author ) {
			foreach ( array( 'pitch', 'pending', 'future' ) as $status ) {
				$ids[] = $this->story( $status, $author, $login );
			}
		}
		foreach ( array( 'pitch', 'future', 'draft' ) as $status ) {
			$ids[] = $this->story( $status, 'admin', $login, null, array( 'post_type' => 'page' ) );
		}
		update_option( 'wp_page_for_privacy_policy', end( $ids ) );
		$this->act_as( $login );
		$readable = array_filter( $ids, static fn ( $id ) => current_user_can( 'read_post', $id ) );

		$this->assertCount( $expected, $readable );
		$this->assert_shows( $readable );
		// The query alone must get it right, as it also counts the pages that are not loaded.
		add_filter(
			'map_meta_cap',
			static fn ( $caps, $cap, $user, $args ) =>
				'read_post' === $cap && end( $ids ) !== $args[0] ? array( 'read' ) : $caps,
			99,
			4
		);
		$this->assert_shows( $readable );
	}

	public function test_a_colleagues_post_cannot_be_reached_through_any_parameter() {
		$ids = array_map( fn () => $this->story( 'pitch', 'editor', 'admin' ), range( 0, BoardSnapshot::PER_PAGE ) );
		$this->act_as( 'author' );
		$params = array(
			'author'   => $this->user( 'editor' ),
			'assignee' => (string) $this->user( 'admin' ),
		);

		$this->assert_shows( array(), array( 'keep' => $ids[0] ) );
		$this->assert_shows( array(), $params );
		$this->assertSame(
			array(),
			array_filter( $this->rest( 'GET', '/copydesk/v1/board', $params )->get_data()['chosen'] )
		);
		$this->assertSame(
			403,
			$this->rest( 'GET', "/copydesk/v1/board/posts/$ids[0]/moves", array( 'from' => 'draft' ) )->get_status()
		);

		$this->act_as( 'editor' );
		$this->assertSame(
			array(
				'author'   => 'Editor',
				'assignee' => 'admin',
				'category' => '',
			),
			$this->rest( 'GET', '/copydesk/v1/board', $params )->get_data()['chosen']
		);
	}

	public function test_a_post_that_another_plugin_hides_is_neither_shown_nor_counted() {
		$shown  = $this->story( 'pitch' );
		$hidden = $this->story( 'pitch' );
		add_filter(
			'map_meta_cap',
			static fn ( $caps, $cap, $user, $args ) =>
				'read_post' === $cap && $hidden === $args[0] ? array( 'do_not_allow' ) : $caps,
			10,
			4
		);
		$this->act_as( 'editor' );

		$this->assert_shows( array( $shown ) );
	}

	public function test_a_post_at_a_locked_step_is_shown_without_a_link_to_the_editor() {
		$this->approvers( 'pending', array( 'editor' ), array( 'only_approvers_edit' => true ) );
		$id = $this->story( 'pending' );

		$this->act_as( 'author' );
		$this->assertNull( $this->cards()[ $id ]['edit_url'] );
		$this->act_as( 'editor' );
		$this->assertSame( admin_url( "post.php?post=$id&action=edit" ), $this->cards()[ $id ]['edit_url'] );
	}

	public function test_only_people_named_on_readable_posts_are_offered() {
		$this->story( 'pitch', 'author', 'editor' );
		$this->story( 'draft', 'author', 'editor' );
		$this->story( 'pitch', 'contributor', 'admin' );
		$offered = fn ( $filter, $search = '' ) => array_column(
			$this->rest( 'GET', '/copydesk/v1/board/choices', compact( 'filter', 'search' ) )->get_data(),
			'label'
		);

		$this->act_as( 'author' );
		$this->assertSame(
			array( array( 'Author' ), array( 'Editor' ) ),
			array( $offered( 'author' ), $offered( 'assignee' ) )
		);
		$this->act_as( 'editor' );
		$this->assertSame( array( 'Author', 'Contributor' ), $offered( 'author' ) );
		$this->assertSame( array( 'admin' ), $offered( 'assignee', 'adm' ) );
		$this->assertSame( array(), $offered( 'author', 'example.com' ) );
	}
}
