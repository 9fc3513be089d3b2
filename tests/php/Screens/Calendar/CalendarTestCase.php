<?php

namespace Copydesk\Tests\Screens\Calendar;

use Copydesk\Screens\Calendar\Dates\PlannedDate;
use Copydesk\Tests\Screens\Board\BoardTestCase;

require_once __DIR__ . '/../Board/BoardTestCase.php';

abstract class CalendarTestCase extends BoardTestCase {
	protected function calendar( $params = array() ) {
		$response = $this->rest( 'GET', '/copydesk/v1/calendar', $params );
		$this->assertSame( 200, $response->get_status(), wp_json_encode( $response->get_data() ) );
		return $response->get_data();
	}

	protected function entries( $params = array() ) {
		$calendar = $this->calendar( $params );
		return array_merge( $calendar['tray']['entries'], ...array_column( $calendar['days'], 'entries' ) );
	}

	/** "kind date" by post ID. */
	protected function placed( $params = array() ) {
		$entries = array_column( $this->entries( $params ), null, 'id' );
		ksort( $entries );
		return array_map( static fn ( $entry ) => trim( "$entry[kind] $entry[date]" ), $entries );
	}

	protected function planned( $date, $fields = array(), $status = 'pitch' ) {
		return $this->post( $status, $fields + array( 'meta_input' => array( PlannedDate::META => $date ) ) );
	}

	/** A post with a date of its own, on the site's clock. */
	protected function dated( $status, $date, $fields = array() ) {
		$fields['post_date']     = $date;
		$fields['post_date_gmt'] = get_gmt_from_date( $date );
		return $this->post( $status, $fields );
	}

	protected function plan( $post_id, $date, $params = array() ) {
		return $this->rest( 'POST', "/copydesk/v1/posts/$post_id/plan", compact( 'date' ) + $params );
	}

	/** A day counted from the site's today. */
	protected function day( $offset ) {
		return current_datetime()->modify( "$offset days" )->format( 'Y-m-d' );
	}

	/** A zone's name, or an offset in hours. */
	protected function zone( $zone ) {
		update_option( 'timezone_string', is_string( $zone ) ? $zone : '' );
		update_option( 'gmt_offset', is_string( $zone ) ? '' : $zone );
	}
}
