<?php

namespace Copydesk\Tests\Screens\Calendar;

use Copydesk\Features\Changes\Changes;
use Copydesk\Plugin;

require_once __DIR__ . '/CalendarTestCase.php';

/**
 * Changes to live posts, on the board and on the calendar.
 */
final class ChangeCardsTest extends CalendarTestCase {
	private const MAY = array( 'month' => '2095-05' );

	/** A change with new words, at the last step. */
	private function change( $author = 'author', $proposer = 'author' ) {
		$this->act_as( null );
		$live = $this->story( 'publish', $author, null, null, array( 'post_date' => '2020-01-01 09:00:00' ) );
		$this->act_as( $proposer );
		$id = $this->rest( 'POST', "/copydesk/v1/posts/$live/change" )->get_data()['id'];
		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'content' => 'New words.' ) );
		$this->act_as( 'editor' );
		foreach ( array( 'assigned', 'in-progress', 'draft', 'pending' ) as $step ) {
			$this->assertSame( 200, $this->move( $id, $step )->get_status() );
		}
		return $id;
	}

	private function scheduled( $login = 'editor' ) {
		$id = $this->change();
		$this->act_as( $login );
		$params = array(
			'from' => 'pending',
			'date' => '2095-05-10T09:00',
		);
		$answer = $this->rest( 'POST', "/copydesk/v1/board/posts/$id/schedule", $params )->get_data();
		$this->assertSame( 'future', $answer['status'] ?? $answer );
		return $id;
	}

	/** The stored step, and when the change and its event are due. */
	private function standing( $id ) {
		$due  = Plugin::service( Changes::class )->read( 'post_id', $id )->due_gmt;
		$next = wp_next_scheduled( 'copydesk_apply_change', array( $id ) );
		$this->assertSame( $due, $next ? gmdate( 'Y-m-d H:i:s', $next ) : null );
		return array( $this->stored( $id )->post_status, $due );
	}

	private function unschedule( $id, $to, $note = '' ) {
		return $this->rest( 'POST', "/copydesk/v1/board/posts/$id/unschedule", compact( 'to', 'note' ) );
	}

	public function test_a_change_has_a_marked_card_for_everyone_who_may_work_on_it() {
		$ours   = $this->change( 'author', 'editor' );
		$theirs = $this->change( 'editor', 'editor' );
		$draft  = $this->story( 'draft' );

		$marks = array_column( $this->cards(), 'is_change', 'id' );
		$this->assertEquals( array_combine( array( $ours, $theirs, $draft ), array( true, true, false ) ), $marks );
		$this->act_as( 'author' );
		$this->assert_shows( array( $ours, $draft ) );
		$this->act_as( 'contributor' );
		$this->assert_shows( array() );

		$this->act_as( 'editor' );
		$this->plan( $ours, '2095-05-01' );
		$live = Plugin::service( Changes::class )->read( 'post_id', $ours )->live_id;
		$this->move( $ours, 'publish' );
		$this->assert_shows( array( $theirs, $draft ) );
		$this->assertFalse( metadata_exists( 'post', $live, '_copydesk_planned_date' ) );
	}

	public function test_a_scheduled_change_is_listed_as_scheduled_and_waits_for_nobody() {
		$id      = $this->scheduled();
		$columns = $this->columns();

		$this->assertSame( array( 'pending', '2095-05-10 09:00:00' ), $this->standing( $id ) );
		$this->assertSame( array( 0, 1 ), array( $columns['pending']['count'], $columns['future']['count'] ) );
		$this->assertSame( 'May 10, 2095 at 9:00 am', $columns['future']['cards'][0]['publishes'] );
		$this->assert_shows( array(), array( 'waiting' => '1' ) );
		$this->assertSame( array( $id => 'scheduled 2095-05-10' ), $this->placed( self::MAY ) );
	}

	public function test_dragging_a_scheduled_change_reschedules_it_and_never_applies_it() {
		$id = $this->scheduled();

		$this->assertSame( 200, $this->plan( $id, '2095-05-03', array( 'scheduled' => true ) )->get_status() );
		$this->assertSame( 400, $this->plan( $id, $this->day( -1 ) )->get_status() );
		$this->assertSame( array( 'pending', '2095-05-03 09:00:00' ), $this->standing( $id ) );
		$this->assertSame( array( $id => 'scheduled 2095-05-03' ), $this->placed( self::MAY ) );
	}

	public function test_a_writer_may_put_an_approved_change_off_but_not_bring_it_forward() {
		$this->approvers( 'draft', array( 'editor' ), array( 'recheck_before_live' => true ) );
		$id   = $this->scheduled();
		$stay = array( 'scheduled' => true );
		$this->act_as( 'author' );

		$this->assertSame(
			array( 'would_unschedule' ),
			$this->blocker_codes( $this->plan( $id, '2095-05-09', $stay ) )
		);
		$this->plan( $id, '2095-05-12', $stay );
		$this->assertSame( array( 'pending', '2095-05-12 09:00:00' ), $this->standing( $id ) );
		$this->plan( $id, '2095-05-10', $stay );
		$this->assertSame( array( 'pending', '2095-05-10 09:00:00' ), $this->standing( $id ), 'Undo' );
	}

	public function test_a_scheduled_change_goes_back_to_its_own_step_with_the_reason() {
		$id    = $this->scheduled();
		$moves = $this->rest(
			'GET',
			"/copydesk/v1/board/posts/$id/moves",
			array( 'from' => 'future' )
		)->get_data()['moves'];
		$this->assertSame(
			array( 'pitch', 'assigned', 'in-progress', 'draft', 'pending' ),
			array_column( $moves, 'to' )
		);
		$this->assertSame( array(), array_merge( ...array_column( $moves, 'blockers' ) ) );

		$this->assertSame( 403, $this->unschedule( $id, 'publish' )->get_status() );
		$this->assertSame( 200, $this->unschedule( $id, 'pending', 'Not yet.' )->get_status() );
		$this->assertSame( array( 'pending', null ), $this->standing( $id ) );
		$this->assertSame( 'Not yet.', $this->rest( 'GET', "/copydesk/v1/posts/$id/history" )->get_data()[0]['note'] );
		$this->assertSame( 409, $this->unschedule( $id, 'draft' )->get_status() );
	}

	public function test_a_scheduled_change_goes_further_back_only_by_its_steps_rules() {
		$this->approvers( 'pending', array( 'editor' ) );
		$id = $this->scheduled();

		$this->assertSame( array( 'reason_required' ), $this->blocker_codes( $this->unschedule( $id, 'draft' ) ) );
		$this->assertSame( array( 'pending', '2095-05-10 09:00:00' ), $this->standing( $id ) );
		$this->unschedule( $id, 'draft', 'Check the figures.' );
		$this->assertSame( array( 'draft', null ), $this->standing( $id ) );
	}

	public function test_queries_do_not_grow_with_the_changes() {
		$counts = fn () => array_map(
			function ( $login ) {
				$this->act_as( $login );
				$both = fn () => array( $this->columns(), $this->calendar( self::MAY ) );
				$both();
				return $this->queries( $both );
			},
			array( 'editor', 'author' )
		);
		$add    = fn () => array( $this->scheduled(), $this->change( 'author', 'editor' ) );
		$add();
		$few    = $counts();
		$add();
		$add();

		$this->assertSame( $few, $counts() );
	}
}
