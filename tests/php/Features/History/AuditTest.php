<?php

namespace Copydesk\Tests\Features\History;

use Copydesk\Features\History\ApprovalPrivacy;
use Copydesk\Features\History\AuditTrail;
use Copydesk\Moves\Approvals\ApprovalTable;
use Copydesk\Moves\Texts\TextTable;
use Copydesk\Plugin;
use Copydesk\Tests\Moves\Signoff\SignoffTestCase;
use Copydesk\Workflow\Move;
use PHPUnit\Framework\Attributes\TestWith;

final class AuditTest extends SignoffTestCase {
	private function audit( $id, $format = 'json' ) {
		$this->act_as( 'admin' );
		return $this->rest( 'GET', "/copydesk/v1/posts/$id/audit", compact( 'format' ) )->get_data();
	}

	public function test_it_has_every_move_and_approval_in_order_with_the_texts() {
		add_filter( 'wp_revisions_to_keep', '__return_zero' );
		$id    = $this->scheduled();
		$first = $this->fingerprint( $id );
		$this->rewrite( 'author', $id );
		$this->approve( 'editor', $id, array( 'note' => 'Still fine.' ) );
		$this->assert_move( array(), 'author', $id, 'future' );
		$second = $this->fingerprint( $id );

		$lines = $this->audit( $id );
		$this->assertSame(
			array( 'approval', 'move', 'move', 'return', 'approval', 'move' ),
			array_column( $lines, 'event' )
		);
		$this->assertSame(
			array( $first, $first, $first, $second, $second, $second ),
			array_column( $lines, 'fingerprint' )
		);
		$this->assertSame(
			array( 'First words.', 'Other words.' ),
			array_column( array_filter( array_column( $lines, 'text' ) ), 'content' )
		);
		$this->assertSame(
			array( 'renewed', '', 'Still fine.', $this->user( 'editor' ) ),
			array( $lines[0]['ended'], $lines[4]['ended'], $lines[4]['note'], $lines[4]['user'] )
		);
		$this->assertCount( 4, $this->rest( 'GET', "/copydesk/v1/posts/$id/history" )->get_data() );
	}

	#[TestWith( array( '=1+1', "'=1+1" ) )]
	#[TestWith( array( '@SUM(A1)', "'@SUM(A1)" ) )]
	#[TestWith( array( "Fine;=1+1\n-2", "Fine;'=1+1\n'-2" ) )]
	#[TestWith( array( 'He said "a, b" \\', 'He said "a, b" \\' ) )]
	public function test_a_note_stays_text_in_a_spreadsheet( $note, $cell ) {
		$id = $this->post( 'draft', array( 'post_title' => '+Title' ) );
		$this->approve( 'editor', $id, compact( 'note' ) );
		$lines = explode( "\r\n", $this->audit( $id, 'csv' ) );
		$line  = array_combine( AuditTrail::COLUMNS, str_getcsv( $lines[1], ',', '"', '' ) );
		$this->assertSame( array( $cell, "'+Title" ), array( $line['note'], $line['post_title'] ) );
		$this->assertSame( $note, $this->audit( $id )[0]['note'] );
	}

	public function test_it_is_for_those_who_may_edit_the_post() {
		$id          = $this->approved();
		$fingerprint = $this->fingerprint( $id );
		$this->act_as( 'contributor' );
		foreach ( array( 'audit', 'approvals', "texts/$fingerprint" ) as $route ) {
			$this->assertSame( 403, $this->rest( 'GET', "/copydesk/v1/posts/$id/$route" )->get_status() );
		}
		$own = $this->post(
			'draft',
			array(
				'post_author' => $this->user( 'contributor' ),
				'post_title'  => 'Mine',
			)
		);
		$this->assertSame( 404, $this->rest( 'GET', "/copydesk/v1/posts/$own/texts/$fingerprint" )->get_status() );
	}

	public function test_the_whole_sites_trail_is_cut_by_date() {
		global $wpdb;
		$old = $this->approved();
		$new = $this->approved();
		$wpdb->update(
			ApprovalTable::name(),
			array( 'date_gmt' => '2020-03-01 00:00:00' ),
			array( 'post_id' => $old )
		);
		$lines = static fn ( ...$range ) => array_map(
			static fn ( $line ) => "{$line['post']} {$line['event']}",
			iterator_to_array( Plugin::service( AuditTrail::class )->lines( null, ...$range ), false )
		);
		$this->assertSame( array( "$old approval" ), $lines( '2020-03-01 00:00:00', '2020-03-01 23:59:59' ) );
		$this->assertSame(
			array( "$old move", "$new approval", "$new move" ),
			array_slice( $lines( '2020-03-02 00:00:00' ), -3 )
		);
	}

	public function test_a_deleted_users_approval_stays_and_counts() {
		require_once ABSPATH . 'wp-admin/includes/user.php';
		$id   = $this->post( 'draft' );
		$user = $this->user( 'second' );
		$this->approve( 'second', $id );
		wp_delete_user( $user );
		$this->assertSame(
			array( 'approval', $user ),
			array( $this->audit( $id )[0]['event'], $this->audit( $id )[0]['user'] )
		);
		$this->assert_move( array(), 'author', $id, 'publish' );
	}

	public function test_approvals_are_exported_and_erased_and_nobody_then_counts_twice() {
		$this->review( array( 'approvals_needed' => 2 ) );
		$id = $this->post( 'draft' );
		$this->approve( 'second', $id, array( 'note' => '<b>Mine</b>' ) );
		$export = apply_filters(
			'wp_privacy_personal_data_exporters',
			array()
		)['copydesk-approvals']['callback']( 'second@example.com' );
		$this->assertSame(
			'&lt;b&gt;Mine&lt;/b&gt;',
			array_column( $export['data'][0]['data'], 'value', 'name' )['Note']
		);

		$this->assertTrue(
			apply_filters(
				'wp_privacy_personal_data_erasers',
				array()
			)['copydesk-approvals']['callback']( 'second@example.com' )['items_removed']
		);
		$this->assertSame( array(), Plugin::service( ApprovalPrivacy::class )->export( 'second@example.com' )['data'] );
		$this->assertSame( array( 0, '' ), array( $this->audit( $id )[0]['user'], $this->audit( $id )[0]['note'] ) );
		$this->assert_move( array( 'more_approvals' ), 'second', $id, 'pending' );
		$this->approve( 'second', $id );
		$this->assertSame( array( 'second' ), $this->approvals( $id ) );
	}

	public function test_a_changes_record_goes_to_its_live_post_and_is_deleted_with_that() {
		global $wpdb;
		$live   = $this->post( 'publish' );
		$change = $this->approved();
		do_action( 'copydesk_internal_change_merged', $change, $live );
		wp_delete_post( $change, true );
		$lines = $this->audit( $live );
		$this->assertSame( array( $change, $change ), array_column( $lines, 'change' ) );
		$this->assertSame(
			array( 'applied', 'First words.' ),
			array( $lines[0]['ended'], $lines[0]['text']['content'] )
		);

		wp_delete_post( $live, true );
		foreach ( array( ApprovalTable::name(), TextTable::name() ) as $table ) {
			$this->assertSame(
				'0',
				$wpdb->get_var( $wpdb->prepare( 'SELECT COUNT(*) FROM %i WHERE post_id = %d', $table, $live ) )
			);
		}
	}

	public function test_a_killed_requests_move_and_approval_are_recorded_once() {
		$id = $this->post( 'pending' );
		$this->act_as( 'author' );
		foreach ( array( 1, 2 ) as $round ) {
			do_action(
				'copydesk_internal_move_recovered',
				new Move( $id, 'post', 'draft', 'pending', $this->user( 'editor' ), 'rest' )
			);
		}
		$this->assertSame( array( 'approval', 'move' ), array_column( $this->audit( $id ), 'event' ) );
		$this->assertSame( array( 'editor' ), $this->approvals( $id ) );
	}
}
