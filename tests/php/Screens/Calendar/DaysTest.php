<?php

namespace Copydesk\Tests\Screens\Calendar;

use Copydesk\Screens\Calendar\Dates\PlannedDate;
use PHPUnit\Framework\Attributes\TestWith;

require_once __DIR__ . '/CalendarTestCase.php';

final class DaysTest extends CalendarTestCase {
	private const MAY = array( 'month' => '2095-05' );

	public function test_each_post_is_on_its_day_or_in_the_tray() {
		$plan     = array( 'meta_input' => array( PlannedDate::META => '2095-05-20' ) );
		$expected = array(
			$this->planned( '2095-05-03' )                 => 'planned 2095-05-03',
			$this->dated( 'draft', '2095-05-04 10:00:00' ) => 'dated 2095-05-04',
			$this->dated( 'draft', '2095-05-04 10:00:00', $plan ) => 'planned 2095-05-20',
			$this->dated( 'future', '2095-05-05 10:00:00', $plan ) => 'scheduled 2095-05-05',
			$this->post( 'assigned' )                      => 'undated',
			$this->planned( '2095-02-30' )                 => 'undated',
			$this->planned( 'soon' )                       => 'undated',
		);
		$this->planned( '2095-07-01' );
		$this->dated( 'future', '2095-07-01 10:00:00', $plan );
		wp_trash_post( $this->planned( '2095-05-03' ) );
		$published = $this->dated( 'publish', '2001-05-06 10:00:00', $plan );
		$this->act_as( 'editor' );

		$this->assertSame( $expected, $this->placed( self::MAY ) );
		$entry = array_column( $this->entries( array( 'week' => '2001-05-06' ) ), null, 'id' )[ $published ];
		$this->assertSame(
			array( 'published', '2001-05-06', '10:00 am', 'Published', false ),
			array( $entry['kind'], $entry['date'], $entry['time'], $entry['status_label'], $entry['movable'] )
		);
	}

	#[TestWith( array( 6, '2096-01-28', '2096-03-02', 'Saturday' ) )]
	#[TestWith( array( 0, '2096-01-29', '2096-03-03', 'Sunday' ) )]
	#[TestWith( array( 1, '2096-01-30', '2096-03-04', 'Monday' ) )]
	public function test_a_leap_month_is_filled_up_to_the_sites_weeks( $start_of_week, $first, $last, $weekday ) {
		update_option( 'start_of_week', $start_of_week );
		$id = $this->planned( '2096-02-29' );
		$this->act_as( 'editor' );
		$calendar = $this->calendar( array( 'month' => '2096-02' ) );
		$dates    = array_column( $calendar['days'], 'outside', 'date' );

		$this->assertSame( array( $first, $last ), array( array_key_first( $dates ), array_key_last( $dates ) ) );
		$this->assertCount( 29, array_keys( $dates, false, true ) );
		$this->assertSame(
			array( 'February 2096', $weekday ),
			array( $calendar['title'], $calendar['weekdays'][0]['long'] )
		);
		$this->assertSame(
			array( '2096-01', '2096-03' ),
			array( $calendar['links']['previous']['month'], $calendar['links']['next']['month'] )
		);
		$this->assertSame( array( $id => 'planned 2096-02-29' ), $this->placed( array( 'week' => $last ) ) );
		$this->assertSame( $first, $this->calendar( array( 'week' => '2096-02-01' ) )['span']['week'] );
	}

	#[TestWith( array( -8 ) )]
	#[TestWith( array( 5.75 ) )]
	#[TestWith( array( 'Pacific/Tongatapu' ) )]
	public function test_days_are_the_sites( $zone ) {
		$this->zone( $zone );
		$early = $this->dated( 'future', '2095-05-10 00:05:00' );
		$late  = $this->dated( 'future', '2095-05-10 23:55:00' );
		$this->act_as( 'editor' );

		$entries = $this->entries( self::MAY );
		$this->assertSame(
			array_fill_keys( array( $early, $late ), '2095-05-10' ),
			array_column( $entries, 'date', 'id' )
		);
		$this->assertSame( array( '12:05 am', '11:55 pm' ), array_column( $entries, 'time' ) );
		$this->assertSame( wp_date( 'Y-m-d' ), $this->calendar()['today'] );

		$slipped = $this->planned( $this->day( -1 ) );
		$on_time = $this->planned( $this->day( 0 ) );
		$range   = array(
			'start' => $this->day( -1 ),
			'end'   => $this->day( 0 ),
		);
		$this->assertSame(
			array(
				$slipped => true,
				$on_time => false,
			),
			array_column( $this->entries( $range ), 'slipped', 'id' )
		);
	}

	#[TestWith( array( array( 'month' => '2095-13' ), 'not a month' ) )]
	#[TestWith( array( array( 'month' => '2095-05-01' ), 'not a month' ) )]
	#[TestWith( array( array( 'week' => '2095-02-29' ), 'not a date' ) )]
	#[TestWith( array( array( 'week' => "2095-02-28\n" ), 'not a date' ) )]
	#[TestWith( array( array( 'start' => '2095-01-01' ), 'not a date' ) )]
	#[TestWith(
		array(
			array(
				'start' => '2095-01-01',
				'end'   => '2096-01-02',
			),
			'over a year',
		)
	)]
	#[TestWith(
		array(
			array(
				'start' => '2095-01-02',
				'end'   => '2095-01-01',
			),
			'ends before',
		)
	)]
	public function test_what_is_no_period_is_refused( $params, $message ) {
		$this->act_as( 'editor' );
		$response = $this->rest( 'GET', '/copydesk/v1/calendar', $params );

		$this->assertSame( 400, $response->get_status() );
		$this->assertStringContainsString( $message, $response->get_data()['message'] );
	}

	public function test_due_dates_are_shown_on_request() {
		$id = $this->story( 'draft', 'author', null, '2095-05-09' );
		$this->story( 'future', 'author', null, '2095-05-09' );
		$this->act_as( 'editor' );

		$this->assertSame( array( 'undated' ), array_column( $this->entries( self::MAY ), 'kind' ) );
		$this->assertSame( array( $id => 'due 2095-05-09' ), $this->placed( self::MAY + array( 'due' => '1' ) ) );
	}

	public function test_a_busy_day_folds_but_keeps_the_post_that_was_just_moved() {
		$ids = array_map( fn () => $this->planned( '2095-05-03' ), range( 1, 15 ) );
		$this->act_as( 'editor' );
		$day = fn ( $params ) => array_column(
			$this->calendar( self::MAY + $params )['days'],
			null,
			'date'
		)['2095-05-03'];

		$this->assertSame( array( 15, 3 ), array( $day( array() )['count'], count( $day( array() )['entries'] ) ) );
		$this->assertContains( $ids[0], array_column( $day( array( 'keep' => $ids[0] ) )['entries'], 'id' ) );
		$this->assertCount( 15, $day( array( 'shown' => array( '2095-05-03' => 100 ) ) )['entries'] );
	}

	public function test_queries_do_not_grow_with_the_posts() {
		$add  = function ( $number ) {
			$fields = array( 'post_author' => $this->user( "writer$number", 'author' ) );
			$this->planned( "2001-05-1$number", $fields );
			$this->dated( 'publish', "2001-05-1$number 09:00:00", $fields );
			$this->story( 'draft', "writer$number", "writer$number", "2001-05-1$number" );
		};
		$load = fn () => $this->calendar(
			array(
				'month' => '2001-05',
				'due'   => '1',
			)
		);
		$add( 0 );
		$this->act_as( 'editor' );
		$this->queries( $load );
		$few = $this->queries( $load );
		array_map( $add, range( 1, 6 ) );

		$this->assertSame( $few, $this->queries( $load ) );
	}

	public function test_a_writer_sees_their_own_posts_and_of_colleagues_only_what_is_public() {
		$theirs = array(
			'post_author' => $this->user( 'editor' ),
			'meta_input'  => array(
				'_copydesk_assignee' => $this->user( 'admin' ),
				'_copydesk_due_date' => '2001-05-01',
			),
		);
		$own    = $this->dated( 'private', '2001-05-02 09:00:00' );
		$public = $this->dated( 'publish', '2001-05-03 09:00:00', $theirs );
		foreach ( array( 'private', 'draft', 'pitch' ) as $status ) {
			$this->dated( $status, '2001-05-04 09:00:00', $theirs );
			$this->post( $status, $theirs );
		}
		$month = array( 'month' => '2001-05' );
		$this->act_as( 'author' );

		$calendar = $this->calendar( $month );
		$entries  = array_column( $this->entries( $month ), null, 'id' );
		$this->assertSame( array( $own, $public ), array_keys( $entries ) );
		$this->assertSame( 2, array_sum( array_column( $calendar['days'], 'count' ) ) + $calendar['tray']['count'] );
		$this->assertSame(
			array( null, null, null ),
			array( $entries[ $public ]['edit_url'], $entries[ $public ]['assignee'], $entries[ $public ]['due'] )
		);
		$this->assertSame( array(), $this->entries( $month + array( 'assignee' => (string) $this->user( 'admin' ) ) ) );
		$this->assertSame(
			array( $public ),
			array_keys( $this->placed( $month + array( 'author' => $this->user( 'editor' ) ) ) )
		);

		$this->act_as( 'subscriber' );
		$this->assertSame( 403, $this->rest( 'GET', '/copydesk/v1/calendar' )->get_status() );
	}

	public function test_its_filters_offer_the_authors_of_the_years_published_posts() {
		$date = array( 'post_date' => $this->day( -60 ) . ' 09:00:00' );
		$this->story( 'publish', 'editor', 'admin', null, $date );
		$this->story( 'private', 'admin', null, null, $date );
		$names = function ( $filter, $calendar = true ) {
			$choices = $this->rest( 'GET', '/copydesk/v1/board/choices', compact( 'filter', 'calendar' ) );
			return array_column( $choices->get_data(), 'label' );
		};
		$admin = $this->user( 'admin' );

		$this->act_as( 'contributor' );
		$this->assertSame( array( 'Editor' ), $names( 'author' ) );
		$this->assertSame( array( array(), array() ), array( $names( 'assignee' ), $names( 'author', false ) ) );
		$this->assertSame(
			'Editor',
			$this->calendar( array( 'author' => $this->user( 'editor' ) ) )['chosen']['author']
		);
		$this->assertSame( '', $this->calendar( array( 'assignee' => "$admin" ) )['chosen']['assignee'] );
		$this->act_as( 'editor' );
		$this->assertCount( 1, $names( 'assignee' ) );
	}

	public function test_a_pitch_is_added_planned_for_a_day() {
		$add = fn ( $date ) => $this->rest(
			'POST',
			'/copydesk/v1/calendar/posts',
			array( 'title' => 'Fair' ) + compact( 'date' )
		);
		$this->act_as( 'contributor' );

		$this->assertSame( 400, $add( '2095-02-30' )->get_status() );
		$id = $add( '2095-05-03' )->get_data()['id'];
		$this->assertSame( array( $id => 'planned 2095-05-03' ), $this->placed( self::MAY ) );
		$this->assertSame(
			array( 'pitch', '0000-00-00 00:00:00' ),
			array( $this->stored( $id )->post_status, $this->stored( $id )->post_date_gmt )
		);
	}
}
