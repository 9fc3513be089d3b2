<?php

namespace Copydesk\Tests\Screens\Board;

use Copydesk\Plugin;
use Copydesk\Screens\Board\WaitingPosts;

require_once __DIR__ . '/BoardTestCase.php';

/**
 * What the board shows of approvals, assignments, comments and further authors.
 */
final class ColleaguesTest extends BoardTestCase {
	private function approve( $login, $post_id ) {
		$this->act_as( $login );
		$this->assertSame( 200, $this->rest( 'POST', "/copydesk/v1/posts/$post_id/approvals" )->get_status() );
	}

	private function rewrite( $post_id, $content = 'Other words.' ) {
		$this->act_as( 'author' );
		$this->assertSame( 200, $this->rest( 'POST', "/wp/v2/posts/$post_id", compact( 'content' ) )->get_status() );
	}

	private function waiting_for( $login ) {
		$this->act_as( $login );
		$ids = array_column( Plugin::service( WaitingPosts::class )->for_current_user( 20 )['cards'], 'id' );
		$this->assert_shows( $ids, array( 'waiting' => '1' ) );
		return $ids;
	}

	private function offers( $post_id ) {
		$from = $this->stored( $post_id )->post_status;
		return $this->rest( 'GET', "/copydesk/v1/board/posts/$post_id/moves", compact( 'from' ) )->get_data();
	}

	public function test_a_post_waits_for_the_approvers_who_have_not_said_yes_to_its_text() {
		$this->approvers( 'draft', array( 'editor', 'administrator' ), array( 'approvals_needed' => 2 ) );
		$id = $this->story( 'draft' );

		$this->approve( 'editor', $id );
		$this->assertSame(
			array( array(), array( $id ) ),
			array( $this->waiting_for( 'editor' ), $this->waiting_for( 'admin' ) )
		);
		$this->assertSame( array( 2, array( 'Editor' ), array() ), array_values( $this->cards()[ $id ]['approvals'] ) );
		$this->assertFalse( $this->offers( $id )['compares'] );

		$this->rewrite( $id );
		$this->assertSame( array( $id ), $this->waiting_for( 'editor' ) );
		$this->assertSame( array( 2, array(), array( 'Editor' ) ), array_values( $this->cards()[ $id ]['approvals'] ) );
		$this->assertTrue( $this->offers( $id )['compares'] );
	}

	public function test_an_outdated_approval_is_renewed_where_the_post_stands() {
		$this->approvers( 'in-progress', array( 'editor' ), array( 'recheck_before_live' => true ) );
		$id = $this->story( 'in-progress' );
		$this->approve( 'editor', $id );
		$this->assertSame( array(), $this->waiting_for( 'editor' ) );
		$this->assertNull( $this->offers( $id )['approve'] );

		$this->rewrite( $id );
		$this->assertSame( array( $id ), $this->waiting_for( 'editor' ) );
		$this->assertSame( 'in-progress', $this->offers( $id )['approve']['step'] );

		$this->approve( 'editor', $id );
		$this->assertSame(
			array( 'draft', array() ),
			array( $this->stored( $id )->post_status, $this->waiting_for( 'editor' ) )
		);
	}

	public function test_a_fully_approved_post_still_waits_to_be_published() {
		$this->approvers( 'pending', array( 'editor' ) );
		$id = $this->story( 'pending' );
		$this->approve( 'editor', $id );

		$this->assertSame( array( $id ), $this->waiting_for( 'editor' ) );
	}

	public function test_the_board_schedules_only_the_text_that_was_seen() {
		$this->approvers( 'pending', array( 'editor' ) );
		$id = $this->story( 'pending' );
		$this->act_as( 'editor' );
		$params = array(
			'from' => 'pending',
			'date' => '2099-01-01T09:00',
			'seen' => $this->cards()[ $id ]['fingerprint'],
		);
		$this->rewrite( $id );
		$before = $this->stored( $id );
		$this->act_as( 'editor' );

		$response = $this->rest( 'POST', "/copydesk/v1/board/posts/$id/schedule", $params );
		$this->assertSame( 'copydesk_text_changed', $response->get_data()['code'] );
		$this->assertEquals( $before, $this->stored( $id ) );

		$params['seen'] = $this->offers( $id )['fingerprint'];
		$this->rest( 'POST', "/copydesk/v1/board/posts/$id/schedule", $params );
		$this->assertSame( 'future', $this->stored( $id )->post_status );
	}

	public function test_scheduling_for_an_earlier_date_than_was_approved_is_an_edit() {
		$this->approvers( 'draft', array( 'editor' ), array( 'recheck_before_live' => true ) );
		$date = '2099-01-02 09:00:00';
		$id   = $this->post( 'draft', array_fill_keys( array( 'post_date', 'post_date_gmt' ), $date ) );
		$this->approve( 'editor', $id );
		$schedule = fn ( $date ) => $this->rest(
			'POST',
			"/copydesk/v1/board/posts/$id/schedule",
			array( 'from' => 'pending' ) + compact( 'date' )
		);

		$this->act_as( 'author' );
		$this->assertSame( array( 'approval_outdated' ), $this->blocker_codes( $schedule( '2099-01-01T09:00' ) ) );
		$this->assertSame(
			array( 'pending', $date ),
			array( $this->stored( $id )->post_status, $this->stored( $id )->post_date )
		);
		$this->assertSame( 'future', $schedule( '2099-01-03T09:00' )->get_data()['status'] );
	}

	public function test_an_assignment_or_a_turn_to_approve_puts_a_colleagues_post_on_the_board() {
		$this->approvers( 'draft', array( 'author' ) );
		$ids = array( $this->story( 'pitch', 'editor', 'author' ), $this->story( 'draft', 'editor' ) );
		$this->story( 'pitch', 'editor' );
		$this->story( 'future', 'editor', 'author' );

		$this->assertEqualsCanonicalizing( $ids, $this->waiting_for( 'author' ) );
		$this->assert_shows( $ids );
		$this->assertNotContains( null, array_column( $this->cards(), 'edit_url' ) );

		$this->settings( array( 'assignment_grants_access' => false ) );
		$this->assert_shows( array() );
		$this->assertSame( array(), $this->waiting_for( 'author' ) );
	}

	public function test_a_second_byline_counts_as_an_author() {
		$second = $this->user( 'contributor' );
		$ids    = array( $this->story( 'pitch' ), $this->story( 'draft' ) );
		$other  = $this->story( 'draft' );
		$added  = array( $second, $this->user( 'editor' ) );
		$this->rules( 'draft', array( 'not_author' => true ) );
		add_filter(
			'copydesk_post_authors',
			static fn ( $authors, $post ) => $other === $post->ID ? $authors : array_merge( $authors, $added ),
			10,
			2
		);
		// As a plugin for bylines would.
		add_filter(
			'map_meta_cap',
			static fn ( $caps, $cap, $user, $args ) =>
				$second === $user && in_array( $args[0] ?? 0, $ids, true ) ? array( 'edit_posts' ) : $caps,
			20,
			4
		);

		$this->assertSame( array( $ids[0] ), $this->waiting_for( 'contributor' ) );
		$this->assert_shows( $ids );
		$this->assertEqualsCanonicalizing( array( $ids[0], $other ), $this->waiting_for( 'editor' ) );
		$this->assert_shows( $ids, array( 'author' => $second ) );
	}

	public function test_queries_do_not_grow_with_approvals_comments_or_people() {
		$this->approvers( 'draft', array( 'editor' ), array( 'approvals_needed' => 2 ) );
		$add    = function ( $number ) {
			$this->user( "writer$number", 'author' );
			$this->user( "approver$number", 'editor' );
			$id = $this->story( 'draft', "writer$number", 'contributor' );
			wp_set_post_tags( $id, "tag $number" );
			$this->story( 'draft', "writer$number", 'contributor' );
			$this->story( 'publish', "writer$number", "approver$number" );
			$this->approve( "approver$number", $id );
			$this->rest( 'POST', "/copydesk/v1/posts/$id/discussion", array( 'text' => 'Call me.' ) );
			return $id;
		};
		$counts = fn () => array_map(
			function ( $login ) {
				$this->act_as( $login );
				$this->queries( $this->columns( ... ) );
				return $this->queries( $this->columns( ... ) );
			},
			array( 'editor', 'contributor' )
		);
		$first  = $add( 0 );
		$few    = $counts();
		array_map( $add, range( 1, 3 ) );

		$this->assertSame( $few, $counts() );
		$this->assertSame( 1, $this->cards()[ $first ]['comments'] );
	}
}
