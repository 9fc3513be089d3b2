<?php

namespace Copydesk\Tests\Features\Discussion;

use Copydesk\Features\Discussion\Comments;
use Copydesk\Features\Discussion\CommentTable;
use Copydesk\Features\Discussion\Followers;
use Copydesk\Plugin;
use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class DiscussionTest extends TestCase {
	private $id;

	protected function setUp(): void {
		parent::setUp();
		$this->id = $this->post();
	}

	public function test_comments_come_back_as_typed_newest_first_and_are_none_of_wordpresss() {
		global $wpdb;
		$typed  = "<b>5 &amp; 6</b> C:\\desk 100%s 😀\nIt's <script>";
		$before = $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->comments" );
		$this->assertSame( 201, $this->say( 'author', 'First' )->get_status() );
		$this->say( 'editor', str_replace( "\n", "\r\n", " $typed\0 " ) );

		$comments = $this->ask( 'author', 'GET', 'discussion' )->get_data();
		$this->assertSame( array( $typed, 'First' ), array_column( $comments, 'text' ) );
		$this->assertSame(
			array( $this->user( 'editor' ), $this->user( 'author' ) ),
			array_column( $comments, 'user' )
		);
		$this->assertEqualsWithDelta( time(), strtotime( $comments[0]['date_gmt'] . 'Z' ), 5 );
		$this->assertSame(
			array( $this->id => 2 ),
			Plugin::service( Comments::class )->counts( array( $this->id, $this->post() ) )
		);
		$this->assertSame( $before, $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->comments" ) );
		$this->assertSame( array(), $this->ask( 'author', 'GET', 'history' )->get_data() );
	}

	public function test_a_comment_has_1_to_2000_characters() {
		foreach ( array( '', " \n\u{00A0}", str_repeat( 'é', 2001 ), array( 'x' ), null ) as $text ) {
			$this->assertSame( 400, $this->say( 'author', $text )->get_status() );
		}
		$this->assertSame( array(), $this->texts() );
		$this->say( 'author', str_repeat( '字', 2000 ) );
		$this->assertSame( array( str_repeat( '字', 2000 ) ), $this->texts() );
	}

	#[TestWith( array( null, 401 ) )]
	#[TestWith( array( 'reader', 403 ) )]
	#[TestWith( array( 'contributor', 403 ) )]
	public function test_only_those_who_can_open_the_post_take_part_even_once_it_is_public( $login, $status ) {
		$this->id = $this->post( 'publish' );
		$comment  = $this->say( 'author', 'Private' )->get_data()['id'];
		$routes   = array(
			'GET discussion',
			'POST discussion',
			"PUT discussion/$comment",
			"DELETE discussion/$comment",
			'PUT follow',
			'GET mentionable',
		);
		foreach ( $routes as $route ) {
			list( $method, $path ) = explode( ' ', $route );
			$this->assertSame(
				$status,
				$this->ask( $login, $method, $path, array( 'text' => 'x' ) )->get_status(),
				$route
			);
		}
		$this->assertSame( array( 'Private' ), $this->texts() );
	}

	public function test_an_author_who_is_locked_out_can_still_comment() {
		$this->rules(
			'pitch',
			array(
				'approvers'           => array( 'roles' => array( 'editor' ) ),
				'only_approvers_edit' => true,
			)
		);
		$this->say( 'author', 'One more thing' );
		$this->assertSame( array( 'One more thing' ), $this->texts() );
	}

	public function test_only_its_writer_edits_or_deletes_a_comment_and_only_through_its_post() {
		$path = 'discussion/' . $this->say( 'author', 'Frist' )->get_data()['id'];
		$this->assertSame( 403, $this->ask( 'admin', 'PUT', $path, array( 'text' => 'Theirs' ) )->get_status() );
		$this->assertSame( 403, $this->ask( 'admin', 'DELETE', $path )->get_status() );
		$this->assertSame( 400, $this->ask( 'author', 'PUT', $path, array( 'text' => ' ' ) )->get_status() );
		$this->assertSame(
			404,
			$this->rest( 'DELETE', '/copydesk/v1/posts/' . $this->post() . "/$path" )->get_status()
		);
		$this->assertSame( array( 'Frist' ), $this->texts() );

		$this->assertTrue( $this->ask( 'author', 'PUT', $path, array( 'text' => 'First' ) )->get_data()['edited'] );
		$this->assertSame( array( 'First' ), $this->texts() );
		$this->ask( 'author', 'DELETE', $path );
		$this->assertSame( array(), $this->texts() );
	}

	public function test_a_mention_reaches_only_someone_who_can_open_the_post() {
		$saved = $this->say( 'author', '@Editor, @contributor and @nobody' )->get_data();
		$this->assertSame( array( $this->user( 'editor' ) ), $saved['mentions'] );
		$this->assertSame( array( 'contributor', 'nobody' ), $saved['unreached'] );
		$this->assertSame( array( 'author', 'editor' ), $this->followers() );

		$suggested = fn ( $search ) =>
			array_column( $this->ask( 'author', 'GET', 'mentionable', compact( 'search' ) )->get_data(), 'handle' );
		$this->assertSame( array( 'editor', 'admin' ), $suggested( '' ) );
		$this->assertSame( array( 'admin' ), $suggested( 'dm' ) );
		$this->assertSame( array(), $suggested( 'example.com' ) );
	}

	public function test_people_follow_by_their_part_and_can_leave() {
		update_post_meta( $this->id, '_copydesk_assignee', $this->user( 'contributor' ) );
		$this->ask( 'admin', 'PUT', 'follow' );
		$this->assertSame( array( 'admin', 'author', 'contributor' ), $this->followers() );

		$this->ask( 'author', 'DELETE', 'follow' );
		$this->ask( 'admin', 'DELETE', 'follow' );
		$this->say( 'editor', '@admin, are you sure?' );
		$this->assertSame( array( 'contributor', 'editor' ), $this->followers() );

		$this->say( 'author', 'I am back' );
		$this->assertSame( array( 'author', 'contributor', 'editor' ), $this->followers() );
	}

	public function test_an_import_makes_no_double_and_brings_back_nothing_deleted() {
		$comments = Plugin::service( Comments::class );
		$import   = fn () =>
			$comments->import( 'old:1', $this->id, $this->user( 'author' ), '', 'Old', '2020-01-01 00:00:00' );
		$this->say( 'editor', 'New' );
		$this->assertSame( array( true, false ), array( $import(), $import() ) );
		$this->assertSame( array( 'New', 'Old' ), $this->texts() );

		$this->ask( 'author', 'DELETE', 'discussion/' . $comments->of_post( $this->id, 2 )[1]->id );
		$this->assertFalse( $import() );
		$this->assertSame( array( 'New' ), $this->texts() );
		$this->assertSame( array( 'old:1' ), $comments->imported( array( 'old:1', 'old:2' ) ) );

		$this->ask( 'author', 'DELETE', 'follow' );
		$ids = array_map( $this->user( ... ), array( 'author', 'editor', 'admin' ) );
		$this->assertSame( 1, Plugin::service( Followers::class )->add( $this->id, $ids ) );
		$this->assertSame( array( 'admin', 'editor' ), $this->followers() );
	}

	public function test_personal_data_is_exported_and_erased() {
		$this->say( 'author', 'Stays' );
		$this->say( 'editor', '<i>Goes</i>' );
		$tool = static fn ( $kind ) => apply_filters(
			"wp_privacy_personal_data_$kind",
			array()
		)['copydesk-discussion']['callback']( 'editor@example.com', 1 );

		$values = array_column(
			array_merge( ...array_column( $tool( 'exporters' )['data'], 'data' ) ),
			'value',
			'name'
		);
		$this->assertSame(
			array( '&lt;i&gt;Goes&lt;/i&gt;', 'Yes' ),
			array( $values['Comment'], $values['Following'] )
		);
		$this->assertTrue( $tool( 'erasers' )['items_removed'] );
		$this->assertSame( array( 'Stays' ), $this->texts() );
		$this->assertSame( array( 'author' ), $this->followers() );
	}

	public function test_a_discussion_goes_with_its_post() {
		global $wpdb;
		$this->say( 'editor', 'Gone' );
		wp_delete_post( $this->id, true );
		$this->assertSame( array(), $wpdb->get_col( $wpdb->prepare( 'SELECT id FROM %i', CommentTable::name() ) ) );
		$this->assertSame( array(), Plugin::service( Followers::class )->known( array( $this->id ) ) );
	}

	private function ask( $login, $method, $path, $params = array() ) {
		$this->act_as( $login );
		return $this->rest( $method, "/copydesk/v1/posts/$this->id/$path", $params );
	}

	private function say( $login, $text ) {
		return $this->ask( $login, 'POST', 'discussion', array( 'text' => $text ) );
	}

	private function texts() {
		return array_column( Plugin::service( Comments::class )->of_post( $this->id, 10 ), 'text' );
	}

	private function followers() {
		$ids    = Plugin::service( Followers::class )->of( get_post( $this->id ) );
		$logins = array_column( array_map( 'get_userdata', $ids ), 'user_login' );
		sort( $logins );
		return $logins;
	}
}
