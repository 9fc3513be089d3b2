<?php

namespace Copydesk\Tests\Features\Notifications;

final class ApprovalMessagesTest extends WebhookCase {
	private $id;

	protected function setUp(): void {
		parent::setUp();
		$this->approvers( 'draft', array( 'editor' ), array(), array( 'recheck_before_live' => true ) );
		$this->webhooks( array( 'events' => array( 'moves', 'approvals' ) ) );
		$this->id = $this->post( 'draft' );
	}

	public function test_an_outdated_approval_sends_one_message_however_often_the_post_is_saved() {
		$this->moved_by( 'editor', $this->id, 'pending' );
		$this->assertEqualsCanonicalizing( array( 'approval.given', 'post.moved' ), $this->deliver() );
		$this->assertSame( array(), $this->mail );

		foreach ( array( 'Second words.', 'First words.', 'Third words.' ) as $content ) {
			$this->save( compact( 'content' ) );
		}
		$this->assertSame( array( 'approval.outdated' ), $this->deliver() );
		$this->save( array( 'content' => 'Fourth words.' ) );
		$this->assertSame( array(), $this->deliver() );

		$this->assertSame( array( 'editor' ), $this->mailed() );
		$this->assertStringEndsWith( 'Your approval of “A story” is out of date', $this->mail[0]['subject'] );
		$this->assertStringContainsString( 'After an edit by Author.', $this->mail[0]['message'] );
	}

	public function test_what_is_taken_back_in_time_sends_nothing() {
		$this->moved_by( 'editor', $this->id, 'pending' );
		$this->moved_by( 'editor', $this->id, 'draft', array( 'undo' => true ) );
		$this->assertSame( array(), $this->deliver() );

		$this->moved_by( 'editor', $this->id, 'pending' );
		$this->deliver();
		$this->save( array( 'content' => 'Second words.' ) );
		$this->save( array( 'content' => 'First words.' ) );
		$this->assertSame( array(), $this->deliver() );
		$this->assertSame( array(), $this->mail );
	}

	public function test_the_author_hears_of_an_approval_that_moves_nothing() {
		$this->approvers( 'draft', array( 'editor', 'administrator' ), array(), array( 'approvals_needed' => 2 ) );
		$this->act_as( 'editor' );
		$this->rest( 'POST', "/copydesk/v1/posts/$this->id/approvals", array( 'note' => 'Reads well.' ) );
		$this->assertSame( array( 'approval.given' ), $this->deliver() );
		$this->rest( 'DELETE', "/copydesk/v1/posts/$this->id/approvals" );
		$this->assertSame( array( 'approval.withdrawn' ), $this->deliver() );

		$this->assertSame( array( 'author' ), $this->mailed() );
		$this->assertStringContainsString( "given at Draft\nBy Editor.\n> Reads well.", $this->mail[0]['message'] );
	}

	public function test_a_returned_post_sends_one_email_each_at_once_to_the_editing_user_and_the_approver() {
		$this->moved_by( 'editor', $this->id, 'pending' );
		$this->save(
			array(
				'status' => 'future',
				'date'   => '2099-03-04T09:00:00',
			)
		);
		$this->deliver();
		$this->save( array( 'content' => 'Second words.' ) );

		$this->assertLessThanOrEqual( time() + 2, wp_next_scheduled( 'copydesk_internal_deliver' ) );
		$this->assertEqualsCanonicalizing( array( 'approval.outdated', 'post.moved' ), $this->deliver( 2 ) );
		$this->assertSame( array( 'author', 'editor' ), $this->mailed() );
		foreach ( $this->mail as $mail ) {
			$this->assertStringEndsWith( 'is no longer scheduled, and is back at Pending Review', $mail['subject'] );
		}
	}

	public function test_slack_hears_once_of_an_approval_by_a_move() {
		$this->webhooks(
			array(
				'format' => 'slack',
				'events' => array( 'moves', 'approvals' ),
			)
		);
		$this->moved_by( 'editor', $this->id, 'pending' );
		$this->cron();
		$this->assertCount( 1, self::$receiver->take() );
	}

	public function test_an_approver_who_is_a_writer_can_open_the_post_again_to_renew() {
		$this->approvers( 'draft', array(), array( 'contributor' ), array( 'recheck_before_live' => true ) );
		$this->moved_by( 'contributor', $this->id, 'pending' );
		$this->assertFalse( current_user_can( 'edit_post', $this->id ) );
		$this->save( array( 'content' => 'Second words.' ) );
		$this->deliver();
		$this->assertSame( array( 'contributor' ), $this->mailed() );

		$this->act_as( 'contributor' );
		$this->assertSame( 200, $this->rest( 'POST', "/copydesk/v1/posts/$this->id/approvals" )->get_status() );
		$this->assertFalse( current_user_can( 'edit_post', $this->id ) );
	}

	private function save( $params ) {
		$this->act_as( 'author' );
		$this->assertSame( 200, $this->rest( 'POST', "/wp/v2/posts/$this->id", $params )->get_status() );
	}

	/** Runs the queue, and gives the types of the webhook's events. */
	private function deliver( ...$seconds ) {
		$this->cron( ...$seconds );
		return array_column( array_column( self::$receiver->take(), 'json' ), 'type' );
	}
}
