<?php

namespace Copydesk\Tests\Screens\Editor;

use Copydesk\Tests\TestCase;

final class StandingNoticesTest extends TestCase {
	private const WARNING = 'Approved by Editor. An edit to the text will need approving again.';

	public function test_an_author_is_warned_before_an_edit_and_told_after_it() {
		$id = $this->approved( true );
		$this->assertSame( array(), $this->notices( $id ), 'An approver keeps their own approval.' );

		$this->act_as( 'author' );
		$this->assertSame( array( self::WARNING ), $this->notices( $id ) );
		$this->assertSame( array( self::WARNING ), $this->notices( $id, array( 'title' => 'Unsaved' ) ) );

		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'title' => 'Saved' ) );
		$this->assertSame(
			array( 'The text has changed since Editor approved it, so it needs approving again.' ),
			$this->notices( $id )
		);
	}

	public function test_nothing_is_said_of_an_approval_that_is_not_checked_again() {
		$id = $this->approved( false );
		$this->act_as( 'author' );
		$this->assertSame( array(), $this->notices( $id ) );
		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'title' => 'Saved' ) );
		$this->assertSame( array(), $this->notices( $id ) );
	}

	public function test_a_scheduled_post_says_that_an_edit_unschedules_it_and_then_that_it_did() {
		$id = $this->approved( true );
		$this->act_as( 'author' );
		$this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'status' => 'future',
				'date'   => '2099-01-01T09:00:00',
			)
		);
		$this->assertStringContainsString( 'takes the post off the schedule', $this->notices( $id )[0] );

		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'title' => 'Saved' ) );
		$this->assertStringContainsString( 'no longer scheduled', $this->notices( $id )[0] );
	}

	private function approved( $is_rechecked ) {
		$this->rules(
			'draft',
			array(
				'approvers'           => array(
					'roles' => array( 'editor' ),
					'users' => array(),
				),
				'recheck_before_live' => $is_rechecked,
			)
		);
		$id = $this->post( 'draft' );
		$this->act_as( 'editor' );
		$this->move( $id, 'pending' );
		return $id;
	}

	private function notices( $id, $edits = array() ) {
		$state = $this->rest( 'POST', "/copydesk/v1/posts/$id/check", $edits )->get_data()['copydesk'];
		return array_column( $state['notices'], 'text' );
	}
}
