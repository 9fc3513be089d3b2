<?php

namespace Copydesk\Tests\Screens\Calendar;

use Copydesk\Screens\Calendar\Feed\ICalendar;

require_once __DIR__ . '/CalendarTestCase.php';

final class FeedTest extends CalendarTestCase {
	private const ROUTE = '/copydesk/v1/calendar/feed';

	private function subscribe( $login ) {
		$this->act_as( $login );
		wp_parse_str( wp_parse_url( $this->rest( 'POST', self::ROUTE )->get_data()['url'], PHP_URL_QUERY ), $query );
		$this->act_as( null );
		return $query['token'];
	}

	private function feed( $token, $params = array() ) {
		return $this->rest( 'GET', self::ROUTE, compact( 'token' ) + $params );
	}

	private function summaries( $token, $params = array() ) {
		preg_match_all( '/^SUMMARY:(.*)\r$/m', $this->feed( $token, $params )->get_data(), $found );
		sort( $found[1] );
		return $found[1];
	}

	public function test_it_shows_what_its_owner_may_read_today_whoever_asks() {
		$writer = get_userdata( $this->user( 'writer', 'editor' ) );
		$this->planned( $this->day( 1 ), array( 'post_title' => 'Theirs' ) );
		$this->post( 'publish', array( 'post_title' => 'Public' ) );
		$this->post( 'pitch', array( 'post_title' => 'Undated' ) );
		$this->story( 'pitch', 'writer', null, $this->day( 2 ), array( 'post_title' => 'Mine' ) );
		$token = $this->subscribe( 'writer' );

		$this->assertSame( array( 'Public', 'Theirs' ), $this->summaries( $token ) );
		$this->assertSame( 0, get_current_user_id() );

		$writer->set_role( 'contributor' );
		$admin = $this->act_as( 'admin' );
		$this->assertSame( array( 'Due: Mine', 'Public' ), $this->summaries( $token, array( 'due' => '1' ) ) );
		$this->assertSame( $admin, get_current_user_id() );

		$writer->set_role( 'subscriber' );
		$this->assertSame( 404, $this->feed( $token )->get_status() );
	}

	public function test_a_post_that_another_plugin_hides_is_left_out() {
		$hidden = $this->planned( $this->day( 1 ) );
		$deny   = static fn ( $caps, $cap, $user, $args ) =>
			array( $hidden ) === $args ? array( 'do_not_allow' ) : $caps;
		add_filter( 'map_meta_cap', $deny, 10, 4 );

		$this->assertSame( array(), $this->summaries( $this->subscribe( 'editor' ) ) );
	}

	public function test_an_address_stops_when_it_is_replaced_or_revoked_and_with_the_account() {
		require_once ABSPATH . 'wp-admin/includes/user.php';
		$writer = $this->user( 'writer', 'author' );
		$first  = $this->subscribe( 'writer' );
		$second = $this->subscribe( 'writer' );
		$status = fn ( $token ) => $this->feed( $token )->get_status();

		$this->assertSame( array( 404, 200 ), array( $status( $first ), $status( $second ) ) );
		$this->assertStringNotContainsString( substr( $second, -20 ), wp_json_encode( get_user_meta( $writer ) ) );

		$this->act_as( 'writer' );
		$this->rest( 'DELETE', self::ROUTE );
		$this->assertSame( 404, $status( $second ) );

		$third = $this->subscribe( 'writer' );
		wp_delete_user( $writer );
		$this->assertSame( 404, $status( $third ) );
	}

	public function test_the_privacy_tools_report_and_end_an_address() {
		$token = $this->subscribe( 'author' );
		$other = $this->subscribe( 'editor' );
		$email = get_userdata( $this->user( 'author' ) )->user_email;
		$run   = static fn ( $kind ) =>
			apply_filters( "wp_privacy_personal_data_$kind", array() )['copydesk-calendar']['callback']( $email, 1 );

		$this->assertCount( 1, $run( 'exporters' )['data'] );
		$this->assertTrue( $run( 'erasers' )['items_removed'] );
		$this->assertSame( 404, $this->feed( $token )->get_status() );
		$this->assertSame( 200, $this->feed( $other )->get_status() );
		$this->assertSame( array(), $run( 'exporters' )['data'] );
	}

	public function test_bad_requests_are_refused() {
		$token = $this->subscribe( 'author' );
		$this->subscribe( 'editor' );

		foreach ( array( '', "{$token}0", $this->user( 'editor' ) . strstr( $token, '-' ) ) as $wrong ) {
			$this->assertSame( 404, $this->feed( $wrong )->get_status() );
		}
		$range = array(
			'start' => '2095-01-01',
			'end'   => '2097-01-01',
		);
		$this->assertSame( 'copydesk_invalid_range', $this->feed( $token, $range )->get_data()['code'] );
		$this->assertSame( 401, $this->rest( 'POST', self::ROUTE, compact( 'token' ) )->get_status() );
		$this->assertSame( 401, $this->rest( 'DELETE', self::ROUTE, compact( 'token' ) )->get_status() );
		$this->act_as( 'subscriber' );
		$this->assertSame( 403, $this->rest( 'POST', self::ROUTE )->get_status() );
	}

	public function test_text_cannot_become_a_property() {
		$this->assertSame( 'a\\,b\\;c\\\\n\\nEND:VEVENT\\nx\\ny', ICalendar::text( "a,b;c\\n\r\nEND:VEVENT\rx\n\0y" ) );
	}

	public function test_lines_fold_at_75_octets_and_between_characters() {
		foreach ( range( 0, 4 ) as $shift ) {
			$value   = str_repeat( 'x', $shift ) . str_repeat( 'é市🚌', 30 );
			$written = ICalendar::component( 'VEVENT', array( 'SUMMARY' => $value ) );

			foreach ( explode( "\r\n", $written ) as $line ) {
				$this->assertLessThanOrEqual( 75, strlen( $line ) );
				$this->assertSame( 1, preg_match( '//u', $line ) );
			}
			$this->assertSame(
				"BEGIN:VEVENT\r\nSUMMARY:$value\r\nEND:VEVENT\r\n",
				str_replace( "\r\n ", '', $written )
			);
		}
	}
}
