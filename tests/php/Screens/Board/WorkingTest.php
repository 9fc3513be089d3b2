<?php

namespace Copydesk\Tests\Screens\Board;

use Copydesk\Moves\Fields\EditorialFields;
use PHPUnit\Framework\Attributes\TestWith;

require_once __DIR__ . '/BoardTestCase.php';

final class WorkingTest extends BoardTestCase {
	private function add( $title, $filters = array() ) {
		return $this->rest( 'POST', '/copydesk/v1/board/posts', compact( 'title' ) + $filters );
	}

	private function set( $post_id, $fields ) {
		return $this->rest( 'POST', "/copydesk/v1/board/posts/$post_id/fields", $fields );
	}

	private function pulse() {
		return apply_filters(
			'heartbeat_received',
			array(),
			array( 'copydesk_pulse' => 'true' ),
			''
		)['copydesk_pulse'] ?? null;
	}

	#[TestWith( array( 'admin' ) )]
	#[TestWith( array( 'contributor' ) )]
	public function test_a_typed_title_becomes_a_pitch_and_stays_text( $login ) {
		$user_id  = $this->act_as( $login );
		$category = wp_insert_term( 'Sport', 'category' )['term_id'];
		$id       = $this->add( " <b>Q&A</b>\n C:\\new ", compact( 'category' ) )->get_data()['id'];

		$this->assertSame( '<b>Q&A</b> C:\\new', $this->columns()['pitch']['cards'][0]['title'] );
		$this->assertStringNotContainsString( '<', $this->stored( $id )->post_title );
		$this->assertSame(
			array( "$user_id", array( $category ) ),
			array( $this->stored( $id )->post_author, wp_get_post_categories( $id ) )
		);
	}

	public function test_a_pitch_needs_a_title_and_the_right_to_add_that_type() {
		$this->act_as( 'editor' );
		$this->assertSame( 400, $this->add( " \t" )->get_status() );
		$this->assertSame( 400, $this->add( str_repeat( 'é', 501 ) )->get_status() );
		get_post_type_object( 'post' )->cap->create_posts = 'do_not_allow';
		try {
			$this->assertSame( 403, $this->add( 'Fair', array( 'type' => 'post' ) )->get_status() );
		} finally {
			get_post_type_object( 'post' )->cap->create_posts = 'edit_posts';
		}
		$this->assert_shows( array() );

		$this->assertSame(
			'page',
			$this->stored( $this->add( 'About', array( 'type' => 'page' ) )->get_data()['id'] )->post_type
		);
		$this->act_as( 'subscriber' );
		$this->assertSame( 403, $this->add( 'Fair' )->get_status() );
	}

	public function test_the_assignee_and_due_date_are_set_without_saving_the_post() {
		$id     = $this->story( 'pitch' );
		$before = $this->stored( $id );
		update_option( 'show_avatars', 1 );
		$this->act_as( 'editor' );

		$this->set( $id, array( 'assignee' => $this->user( 'contributor' ) ) );
		$this->set( $id, array( 'due_date' => '2095-05-01' ) );
		$card = $this->cards()[ $id ];
		$this->assertSame(
			array( 'Contributor', '2095-05-01' ),
			array( $card['assignee']['name'], $card['due']['date'] )
		);
		$this->assertSame(
			get_avatar_url( $this->user( 'contributor' ), array( 'size' => 40 ) ),
			$card['assignee']['avatar']
		);
		$this->assertEquals( $before, $this->stored( $id ) );

		update_option( 'show_avatars', 0 );
		$this->assertNull( $this->cards()[ $id ]['assignee']['avatar'] );
		$this->set( $id, array( 'assignee' => 0 ) );
		$this->assertFalse( metadata_exists( 'post', $id, EditorialFields::ASSIGNEE ) );
	}

	#[TestWith( array( 'editor', array( 'due_date' => '2095-02-30' ), 400 ) )]
	#[TestWith( array( 'editor', array( 'assignee' => 987654 ), 400 ) )]
	#[TestWith( array( 'author', array( 'make_author' => true ), 403 ) )]
	#[TestWith( array( 'contributor', array(), 403 ) )]
	public function test_a_refusal_changes_no_field( $login, $fields, $status ) {
		$id      = $this->story( 'pitch' );
		$before  = array( $this->stored( $id ), get_post_meta( $id ) );
		$fields += array(
			'assignee' => $this->user( 'contributor' ),
			'due_date' => '2095-05-01',
		);
		$this->act_as( $login );

		$this->assertSame( $status, $this->set( $id, $fields )->get_status() );
		$this->assertEquals( $before, array( $this->stored( $id ), get_post_meta( $id ) ) );
	}

	public function test_an_editor_can_make_the_assignee_the_author() {
		$id     = $this->story( 'pitch', 'editor' );
		$fields = array(
			'assignee'    => $this->user( 'author' ),
			'make_author' => true,
		);
		$this->act_as( 'editor' );

		$this->assertSame(
			400,
			$this->set( $id, array( 'assignee' => $this->user( 'subscriber' ) ) + $fields )->get_status()
		);
		$this->set( $id, $fields );
		$post = $this->stored( $id );
		$this->assertSame(
			array( "$fields[assignee]", 'pitch', '0000-00-00 00:00:00' ),
			array( $post->post_author, $post->post_status, $post->post_date_gmt )
		);
	}

	public function test_the_last_column_has_the_last_weeks_posts_newest_first() {
		$published = fn ( $hours, $author = 'author' ) => $this->story(
			'publish',
			$author,
			null,
			null,
			array( 'post_date' => wp_date( 'Y-m-d H:i:s', time() - $hours * HOUR_IN_SECONDS ) )
		);
		$ids       = array( $published( 1, 'editor' ), $published( 167 ) );
		$published( 169 );

		$this->act_as( 'editor' );
		$columns = $this->columns();
		$this->assertSame( 'publish', array_key_last( $columns ) );
		$this->assertSame( $ids, array_column( $columns['publish']['cards'], 'id' ) );
		$this->assert_shows( array(), array( 'waiting' => '1' ) );
		$this->act_as( 'author' );
		$this->assert_shows( array( $ids[1] ) );
	}

	public function test_the_pulse_costs_one_query_and_changes_with_what_is_on_a_card() {
		global $wpdb;
		$this->approvers( 'assigned', array( 'editor', 'administrator' ), array( 'approvals_needed' => 2 ) );
		$id = $this->story( 'pitch' );
		$this->act_as( 'editor' );
		$pulse  = $this->rest( 'GET', '/copydesk/v1/board' )->get_data()['pulse'];
		$before = $wpdb->num_queries;

		$this->assertSame( $pulse, $this->pulse() );
		$this->assertSame( 1, $wpdb->num_queries - $before );

		$edits = array(
			'a move'      => fn () => $this->move( $id, 'assigned' ),
			'a new post'  => fn () => $this->add( 'Fair' ),
			'an assignee' => fn () => $this->set( $id, array( 'assignee' => $this->user( 'author' ) ) ),
			'a plan'      => fn () => $this->rest(
				'POST',
				"/copydesk/v1/posts/$id/plan",
				array( 'date' => '2095-05-01' )
			),
			'a comment'   => fn () => $this->rest(
				'POST',
				"/copydesk/v1/posts/$id/discussion",
				array( 'text' => 'Call me.' )
			),
			'a date'      => fn () => $this->rest(
				'POST',
				"/wp/v2/posts/$id",
				array( 'date' => '2095-05-01T09:00:00' )
			),
			'an approval' => fn () => $this->rest( 'POST', "/copydesk/v1/posts/$id/approvals" ),
		);
		foreach ( $edits as $what => $edit ) {
			$pulse = $this->pulse();
			$edit();
			$this->assertNotSame( $pulse, $this->pulse(), $what );
		}

		$this->act_as( 'subscriber' );
		$this->assertNull( $this->pulse() );
	}
}
