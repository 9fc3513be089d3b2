<?php

namespace Copydesk\Tests\Screens\Calendar;

use Copydesk\Screens\Calendar\Dates\PlannedDate;
use PHPUnit\Framework\Attributes\TestWith;

require_once __DIR__ . '/CalendarTestCase.php';

final class PlanningTest extends CalendarTestCase {
	public function test_planning_sets_the_plan_and_nothing_else() {
		$id     = $this->post( 'in-progress' );
		$before = array( $this->stored( $id ), get_post_meta( $id ) );
		$this->act_as( 'author' );

		$this->assertSame( '', $this->plan( $id, '2096-02-29' )->get_data()['previous']['date'] );
		$this->assertEquals( $before[0], $this->stored( $id ) );
		$this->assertSame( $before[1] + array( PlannedDate::META => array( '2096-02-29' ) ), get_post_meta( $id ) );
		$this->assertSame(
			array(
				'date'    => '2096-02-29',
				'label'   => 'Planned for Feb 29, 2096',
				'slipped' => false,
			),
			$this->rest( 'GET', "/wp/v2/posts/$id", array( 'context' => 'edit' ) )->get_data()['copydesk']['planned']
		);

		$this->assertSame( '2096-02-29', $this->plan( $id, '' )->get_data()['previous']['date'] );
		$this->assertEquals( $before, array( $this->stored( $id ), get_post_meta( $id ) ) );
		$this->assertSame( array(), $this->moved );
	}

	public function test_the_board_offers_to_schedule_for_a_planned_day_that_is_to_come() {
		$id = $this->post( 'pending' );
		$this->act_as( 'editor' );
		$offered = function ( $plan ) use ( &$id ) {
			$this->plan( $id, $plan );
			$targets = $this->rest( 'GET', "/copydesk/v1/board/posts/$id/moves", array( 'from' => 'pending' ) );
			return $targets->get_data()['date'];
		};

		$this->assertSame( '2095-05-01T09:00:00', $offered( '2095-05-01' ) );
		$this->assertNull( $offered( '2001-05-01' ) );
		$id = $this->dated( 'pending', '2095-01-01 18:30:00' );
		$this->assertSame( '2095-05-01T18:30:00', $offered( '2095-05-01' ) );
		$this->assertSame( '2095-01-01T18:30:00', $offered( '' ) );
	}

	public function test_a_post_whose_plan_has_slipped_is_dated_when_it_is_published() {
		$id = $this->post( 'pending' );
		$this->act_as( 'editor' );

		$this->assertSame(
			'Slipped: planned for Feb 3, 2001',
			$this->plan( $id, '2001-02-03' )->get_data()['planned']['label']
		);
		$this->assertNull( $this->move( $id, 'publish' )->get_data()['copydesk']['planned'] );
		$this->assertEqualsWithDelta( time(), get_post_timestamp( $id ), 60 );
	}

	#[TestWith( array( '2095-02-29' ) )]
	#[TestWith( array( '2095-5-1' ) )]
	#[TestWith( array( '2095-05-01T09:00' ) )]
	#[TestWith( array( '0000-00-00' ) )]
	#[TestWith( array( 'tomorrow' ) )]
	#[TestWith( array( array( '2095-05-01' ) ) )]
	#[TestWith( array( null ) )]
	public function test_what_is_no_date_is_refused( $date ) {
		$id = $this->planned( '2095-01-01' );
		$this->act_as( 'editor' );

		$this->assertSame( 400, $this->plan( $id, $date )->get_status() );
		$this->assertSame( '2095-01-01', get_post_meta( $id, PlannedDate::META, true ) );
	}

	#[TestWith( array( 'pitch', 'author', null, 401 ) )]
	#[TestWith( array( 'pitch', 'author', 'contributor', 403 ) )]
	#[TestWith( array( 'future', 'contributor', 'contributor', 403 ) )]
	#[TestWith( array( 'future', 'author', 'subeditor', 403 ) )]
	#[TestWith( array( 'publish', 'author', 'admin', 400 ) )]
	#[TestWith( array( 'private', 'author', 'admin', 400 ) )]
	#[TestWith( array( 'trash', 'author', 'admin', 400 ) )]
	public function test_it_is_refused( $status, $author, $login, $code ) {
		get_userdata( $this->user( 'subeditor', 'editor' ) )->add_cap( 'publish_posts', false );
		$id     = $this->story( $status, $author );
		$before = array( $this->stored( $id ), get_post_meta( $id ) );
		$this->act_as( $login );

		$this->assertSame( $code, $this->plan( $id, '2095-05-01' )->get_status() );
		$this->assertEquals( $before, array( $this->stored( $id ), get_post_meta( $id ) ) );
	}

	#[TestWith( array( -8, '2095-05-01 23:30:15', '2095-05-09 23:30:15', '2095-05-10 07:30:15' ) )]
	#[TestWith( array( 5.75, '2095-05-01 00:15:00', '2096-02-29 00:15:00', '2096-02-28 18:30:00' ) )]
	#[TestWith( array( 13, '2095-05-01 09:00:00', '2095-01-01 09:00:00', '2094-12-31 20:00:00' ) )]
	#[TestWith(
		array( 'America/Los_Angeles', '2036-03-08 09:00:00', '2036-03-10 09:00:00', '2036-03-10 16:00:00' ),
		'clocks go forward'
	)]
	#[TestWith(
		array( 'America/Los_Angeles', '2036-11-01 09:00:00', '2036-11-03 09:00:00', '2036-11-03 17:00:00' ),
		'clocks go back'
	)]
	#[TestWith(
		array( 'America/Los_Angeles', '2036-11-01 01:30:00', '2036-11-02 01:30:00', '2036-11-02 08:30:00' ),
		'a time that comes twice'
	)]
	#[TestWith(
		array( 'America/Los_Angeles', '2036-03-08 02:30:00', '2036-03-09 03:30:00', '2036-03-09 10:30:00' ),
		'a time that is skipped'
	)]
	public function test_a_scheduled_post_keeps_its_time_of_day_and_can_be_put_back( $zone, $from, $local, $gmt ) {
		$this->zone( $zone );
		$id = $this->dated( 'future', $from );
		$this->act_as( 'author' );

		$answer = $this->plan( $id, substr( $local, 0, 10 ) )->get_data();
		$post   = $this->stored( $id );
		$this->assertSame(
			array( 'future', $local, $gmt ),
			array( $post->post_status, $post->post_date, $post->post_date_gmt )
		);
		$this->assertSame( strtotime( "$gmt UTC" ), wp_next_scheduled( 'publish_future_post', array( $id ) ) );
		$this->assertSame(
			substr( $from, 11 ) !== substr( $local, 11 ),
			str_contains( $answer['message'], 'clocks go forward' )
		);
		$this->assertFalse( metadata_exists( 'post', $id, PlannedDate::META ) );

		$this->plan( $id, $answer['previous']['date'], $answer['previous'] );
		$this->assertSame( $from, $this->stored( $id )->post_date );
	}

	public function test_the_calendar_never_publishes() {
		$id     = $this->dated( 'future', $this->day( 3 ) . ' 00:00:00' );
		$before = $this->stored( $id );
		$this->act_as( 'admin' );
		$soon = current_datetime()->modify( '+30 seconds' );

		foreach ( array( $this->day( 0 ), $this->day( -1 ) ) as $date ) {
			$this->assertSame( 'copydesk_date_too_soon', $this->plan( $id, $date )->get_data()['code'] );
		}
		$this->assertSame(
			400,
			$this->plan( $id, $soon->format( 'Y-m-d' ), array( 'time' => $soon->format( 'H:i:s' ) ) )->get_status()
		);
		$this->assertSame( 400, $this->plan( $id, '' )->get_status() );
		$this->assertEquals( $before, $this->stored( $id ) );
	}

	public function test_a_stale_calendar_neither_reschedules_nor_plans_by_mistake() {
		$scheduled = $this->story( 'future' );
		$draft     = $this->story( 'draft' );
		$this->act_as( 'editor' );

		$this->assertSame( 409, $this->plan( $scheduled, '2095-05-01', array( 'scheduled' => false ) )->get_status() );
		$this->assertSame( 409, $this->plan( $draft, '2095-05-01', array( 'scheduled' => true ) )->get_status() );
		$this->assertSame( '2099-01-01 09:00:00', $this->stored( $scheduled )->post_date );
		$this->assertFalse( metadata_exists( 'post', $draft, PlannedDate::META ) );
	}

	public function test_rescheduling_keeps_markup_that_the_user_could_not_write() {
		$content = '<iframe src="https://example.com"></iframe> C:\\new';
		kses_remove_filters();
		$id = $this->dated( 'future', '2095-05-01 09:00:00', array( 'post_content' => $content ) );
		$this->act_as( 'author' );

		$this->assertSame( 200, $this->plan( $id, '2095-05-02' )->get_status() );
		$this->assertSame( $content, $this->stored( $id )->post_content );
	}

	public function test_only_bringing_a_scheduled_post_forward_touches_its_approvals() {
		$this->approvers( 'draft', array( 'editor' ), array( 'recheck_before_live' => true ) );
		$id   = $this->dated( 'draft', '2095-05-10 09:00:00' );
		$stay = array( 'scheduled' => true );
		$this->act_as( 'editor' );
		$this->move( $id, 'pending' );
		$this->act_as( 'author' );
		$this->plan( $id, '2095-05-01' );
		$this->assertSame( 'future', $this->move( $id, 'publish' )->get_data()['status'] );

		$this->assertSame(
			array( 'would_unschedule' ),
			$this->blocker_codes( $this->plan( $id, '2095-05-09', $stay ) )
		);
		$this->assertSame( '2095-05-10 09:00:00', $this->stored( $id )->post_date );
		$this->assertSame( 'future', $this->plan( $id, '2095-05-12', $stay )->get_data()['status'] );
		$this->assertSame( 'future', $this->plan( $id, '2095-05-10', $stay )->get_data()['status'] ?? null, 'Undo' );
		$this->assertSame(
			strtotime( '2095-05-10 09:00 UTC' ),
			wp_next_scheduled( 'publish_future_post', array( $id ) )
		);
		$this->plan( $id, '2095-05-12', $stay );
		$this->assertSame( 403, $this->plan( $id, '2095-05-09', $stay )->get_status(), 'Further than Undo' );

		$this->act_as( 'editor' );
		$this->assertSame( 'future', $this->plan( $id, '2095-05-08', $stay )->get_data()['status'] );

		$this->act_as( 'author' );
		$this->assertStringContainsString(
			'no longer scheduled',
			$this->plan( $id, '2095-05-07' )->get_data()['message']
		);
		$this->assertSame(
			array( 'pending', '2095-05-07 09:00:00' ),
			array( $this->stored( $id )->post_status, $this->stored( $id )->post_date )
		);
	}
}
