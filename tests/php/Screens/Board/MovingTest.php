<?php

namespace Copydesk\Tests\Screens\Board;

use PHPUnit\Framework\Attributes\TestWith;

require_once __DIR__ . '/BoardTestCase.php';

final class MovingTest extends BoardTestCase {
	private function targets( $id, $from = null ) {
		return $this->rest(
			'GET',
			"/copydesk/v1/board/posts/$id/moves",
			array( 'from' => $from ?? $this->stored( $id )->post_status )
		)->get_data();
	}

	/** The codes of the first blocker of each move, by target. */
	private function closed( $id ) {
		return array_map(
			static fn ( $move ) => $move['blockers'][0]['code'] ?? null,
			array_column( $this->targets( $id )['moves'], null, 'to' )
		);
	}

	private function schedule( $id, $date, $from = null ) {
		return $this->rest(
			'POST',
			"/copydesk/v1/board/posts/$id/schedule",
			array(
				'from' => $from ?? $this->stored( $id )->post_status,
				'date' => $date,
			)
		);
	}

	public function test_a_card_learns_which_columns_are_closed_and_why() {
		$id = $this->story( 'assigned' );
		$this->act_as( 'author' );

		$this->assertSame(
			array(
				'pitch'       => 'cannot_send_back',
				'in-progress' => null,
				'draft'       => 'out_of_order',
				'pending'     => 'out_of_order',
				'future'      => 'too_early',
			),
			$this->closed( $id )
		);
		$this->assertSame( 'copydesk_conflict', $this->targets( $id, 'pitch' )['code'] );
		$this->assertSame( 'copydesk_no_workflow', $this->targets( 0, 'pitch' )['code'] );
	}

	public function test_a_card_learns_of_the_reason_it_needs_and_the_move_it_can_undo() {
		$this->approvers( 'pending', array( 'editor' ), array( 'only_approvers_edit' => true ) );
		$id = $this->story( 'draft' );
		$this->act_as( 'author' );
		$this->move( $id, 'pending' );
		$this->assertSame( 'draft', $this->targets( $id )['undo'] );

		$this->act_as( 'editor' );
		$this->assertNull( $this->targets( $id )['undo'] );
		$this->assertTrue( $this->targets( $id )['moves'][0]['needs_note'] );
	}

	public function test_a_scheduled_card_can_go_back_for_those_who_may_edit_it() {
		$id = $this->story( 'future', 'contributor' );

		$this->act_as( 'contributor' );
		$this->assertSame( array_fill( 0, 5, 'cannot_edit' ), array_values( $this->closed( $id ) ) );
		$this->act_as( 'editor' );
		$this->assertSame( array_fill( 0, 5, null ), array_values( $this->closed( $id ) ) );
		$this->move( $id, 'pending' );
		$this->assertSame( 'pending', $this->stored( $id )->post_status );
		$this->assertFalse( wp_next_scheduled( 'publish_future_post', array( $id ) ) );
		$this->assertSame( '2099-01-01T09:00:00', $this->targets( $id )['date'] );
	}

	#[TestWith( array( 'Etc/GMT+8', 'pending' ) )]
	#[TestWith( array( 'Etc/GMT-13', 'pending' ) )]
	#[TestWith( array( 'Etc/GMT+8', 'pitch' ) )]
	public function test_scheduling_dates_the_post_on_the_sites_clock_in_one_move( $zone, $from ) {
		update_option( 'timezone_string', $zone );
		$this->settings( array( 'publish_guard' => false ) );
		$id   = $this->story( $from );
		$when = ( intdiv( time(), 60 ) + 10 ) * 60;
		$this->act_as( 'editor' );

		$this->assertSame( 200, $this->schedule( $id, wp_date( 'Y-m-d\TH:i', $when ) )->get_status() );
		$post = $this->stored( $id );
		$this->assertSame(
			array( 'future', wp_date( 'Y-m-d H:i:s', $when ), gmdate( 'Y-m-d H:i:s', $when ) ),
			array( $post->post_status, $post->post_date, $post->post_date_gmt )
		);
		$this->assertSame( $when, wp_next_scheduled( 'publish_future_post', array( $id ) ) );
		$this->assertSame(
			array( array( $from, 'future' ) ),
			array_map( static fn ( $move ) => array( $move->from, $move->to ), $this->moved )
		);

		$this->assertSame( 200, $this->move( $id, $from, array( 'undo' => true ) )->get_status() );
		$this->assertFalse( wp_next_scheduled( 'publish_future_post', array( $id ) ) );
	}

	#[TestWith( array( 'editor', 'pending', '2001-01-01T09:00', 'copydesk_date_too_soon' ) )]
	#[TestWith( array( 'editor', 'pending', 'in a minute', 'copydesk_date_too_soon' ) )]
	#[TestWith( array( 'editor', 'pending', '2099-02-31T09:00', 'copydesk_invalid_date' ) )]
	#[TestWith( array( 'editor', 'pending', '', 'copydesk_invalid_date' ) )]
	#[TestWith( array( 'editor', 'pitch', '2099-01-01T09:00', 'copydesk_blocked' ) )]
	#[TestWith( array( 'contributor', 'pending', '2099-01-01T09:00', 'copydesk_blocked' ) )]
	#[TestWith( array( 'author', 'pending', '2099-01-01T09:00', 'rest_cannot_edit' ) )]
	#[TestWith( array( 'editor', 'publish', '2099-01-01T09:00', 'copydesk_no_move' ) )]
	#[TestWith( array( 'editor', 'draft', '2099-01-01T09:00', 'copydesk_conflict', 'pending' ) )]
	public function test_a_refused_scheduling_changes_nothing( $login, $status, $date, $code, $from = null ) {
		$id     = $this->story( $status, 'contributor' );
		$before = $this->stored( $id );
		$this->act_as( $login );

		$this->assertSame(
			$code,
			$this->schedule( $id, 'in a minute' === $date ? wp_date( 'Y-m-d\TH:i', time() + 60 ) : $date, $from )
				->get_data()['code']
		);
		$this->assertEquals( $before, $this->stored( $id ) );
	}

	public function test_a_scheduling_whose_save_fails_puts_the_date_back() {
		$id     = $this->story( 'pending' );
		$before = $this->stored( $id );
		add_filter( 'wp_insert_post_empty_content', '__return_true' );
		$this->act_as( 'editor' );

		$this->assertSame( 400, $this->schedule( $id, '2099-01-01T09:00' )->get_status() );
		$this->assertEquals( $before, $this->stored( $id ) );
	}
}
