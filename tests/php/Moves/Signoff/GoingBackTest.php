<?php

namespace Copydesk\Tests\Moves\Signoff;

use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Plugin;

final class GoingBackTest extends SignoffTestCase {
	private const WHY  = array( 'note' => 'Because.' );
	private const UNDO = array( 'undo' => true );
	private const SKIP = array(
		'skip' => true,
		'note' => 'Breaking.',
	);

	public function test_sending_back_ends_the_approvals_from_the_landing_step_on_and_undoing_restores_them() {
		$this->review( array(), 'in-progress' );
		$id = $this->post( 'in-progress' );
		$this->assert_move( array(), 'second', $id, 'draft' );
		$this->assert_move( array(), 'editor', $id, 'pending' );
		$this->assert_move( array(), 'admin', $id, 'draft' );
		$this->assertSame( array( 'second' ), $this->approvals( $id ) );
		$this->assert_move( array( 'needs_approval' ), 'author', $id, 'pending' );

		$this->assert_move( array(), 'admin', $id, 'pending', self::UNDO );
		$this->assertSame( array( 'second', 'editor' ), $this->approvals( $id ) );
	}

	public function test_an_undo_takes_back_ones_own_approval_and_a_prompt_send_back_all() {
		$this->review( array( 'approvals_needed' => 2 ) );
		$id = $this->post( 'draft' );
		$this->approve( 'editor', $id );
		$this->approve( 'second', $id );
		$this->assert_move( array(), 'second', $id, 'draft', self::UNDO );
		$this->assertSame( array( 'editor' ), $this->approvals( $id ) );

		$this->assert_move( array(), 'second', $id, 'pending' );
		$this->assert_move( array(), 'second', $id, 'draft', self::WHY );
		$this->assertSame( array(), $this->approvals( $id ) );
	}

	public function test_the_text_that_was_sent_back_can_be_read() {
		$id = $this->post( 'draft' );
		$this->assert_move( array(), 'editor', $id, 'in-progress', self::WHY );
		$this->rewrite( 'author', $id );
		$since = $this->field( 'editor', $id )['since'];
		$this->assertSame(
			array( 'back', 'First words.' ),
			array(
				$since['kind'],
				$this->rest( 'GET', "/copydesk/v1/posts/$id/texts/{$since['fingerprint']}" )->get_data()['content'],
			)
		);
		$this->assertNull( $this->field( 'second', $id )['since'] );
	}

	public function test_after_unpublishing_they_must_be_given_again_even_if_there_were_none() {
		$approved = $this->approved();
		$this->assert_move( array(), 'author', $approved, 'publish' );
		foreach ( array( $approved, $this->post( 'publish' ) ) as $id ) {
			$this->assert_move( array(), 'admin', $id, 'pending' );
			$this->assertSame( array(), $this->approvals( $id ) );
			$this->assert_move( array( 'approval_outdated' ), 'author', $id, 'publish' );
			$this->approve( 'editor', $id );
			$this->assert_move( array(), 'author', $id, 'publish' );
		}
	}

	public function test_undoing_a_publishing_and_unscheduling_keep_earlier_steps_approvals() {
		$id = $this->approved();
		$this->assert_move( array(), 'author', $id, 'publish' );
		$this->assert_move( array(), 'author', $id, 'pending', self::UNDO );
		$this->assertSame( array( 'editor' ), $this->approvals( $id ) );

		$id = $this->scheduled();
		$this->assert_move( array(), 'admin', $id, 'pending' );
		$this->assertSame( array( 'editor' ), $this->approvals( $id ) );
	}

	public function test_the_trash_keeps_approvals_and_hides_no_edit() {
		$id = $this->approved();
		$this->act_as( 'author' );
		wp_trash_post( $id );
		wp_untrash_post( $id );
		$this->assertSame( array( 'editor' ), $this->approvals( $id ) );

		wp_trash_post( $id );
		$this->update( $id, array( 'post_content' => 'In the trash.' ) );
		$this->assertSame(
			array( 'approval_outdated' ),
			$this->blocker_codes( $this->save( 'author', $id, array( 'status' => 'publish' ) ) )
		);
	}

	public function test_a_step_that_was_passed_with_no_approval_on_record_asks_for_none() {
		$id = $this->post( 'pending' );
		$this->rewrite( 'author', $id );
		$this->assert_move( array(), 'author', $id, 'publish' );
	}

	public function test_a_skip_waives_a_steps_approvals_until_the_post_is_sent_back() {
		$this->settings( array( 'skip_roles' => array( 'administrator' ) ) );
		$this->review( array( 'approvals_needed' => 2 ) );
		$id = $this->post( 'draft' );
		$this->approve( 'editor', $id );
		$this->assert_move( array(), 'admin', $id, 'pending', self::SKIP );
		$this->assertSame( array( 'editor' ), $this->approvals( $id ) );
		$this->assertSame(
			array(),
			array_column( $this->field( 'author', $id )['moves'], 'blockers', 'to' )['publish']
		);

		$this->assert_move( array(), 'second', $id, 'draft' );
		$this->approve( 'editor', $id );
		$this->approve( 'second', $id );
		$this->rewrite( 'author', $id );
		$this->assert_move( array( 'approval_outdated' ), 'author', $id, 'publish' );
	}

	public function test_what_a_skip_schedules_goes_live_and_an_undone_skip_waives_nothing() {
		$this->settings( array( 'skip_roles' => array( 'administrator' ) ) );
		$this->review( array( 'requirements' => array( array( 'type' => 'excerpt' ) ) ) );
		$id = $this->approved( array( 'post_excerpt' => 'In short.' ) );
		$this->save( 'author', $id, array( 'excerpt' => '' ) + $this->dated( 7 ) );
		$this->assert_move( array(), 'admin', $id, 'future', self::SKIP );
		$this->assert_move( array(), 'admin', $id, 'pending', self::UNDO );
		$this->assert_move( array( 'approval_outdated', 'missing_excerpt' ), 'author', $id, 'future' );

		$this->assert_move( array(), 'admin', $id, 'future', self::SKIP );
		$this->come_due( $id );
		$this->assertStatus( 'publish', $id );
	}

	public function test_an_unpublished_post_waits_for_those_who_had_approved_it() {
		$id     = $this->approved();
		$awaits = fn () => Plugin::service( ApprovalStore::class )->awaits( $id, $this->user( 'editor' ) );
		$this->assert_move( array(), 'author', $id, 'publish' );
		$this->assert_move( array(), 'admin', $id, 'pending' );
		$this->assertSame( array( true, array() ), array( $awaits(), $this->outdatings ) );
		$this->approve( 'second', $id );
		$this->assertFalse( $awaits() );
	}
}
