<?php

namespace Copydesk\Tests\Moves\Signoff;

use PHPUnit\Framework\Attributes\TestWith;

/**
 * Where approvals meet changes, the calendar and apps.
 */
final class TemplateWaysRoundTest extends TemplateTestCase {
	/** Takes a post or a change to the last step, and has it approved there. */
	private function sign_off( $id ) {
		$this->assert_move( array(), 'author', $id, $this->workflow->last()->status->slug );
		foreach ( array_slice( array( 'editor', 'second' ), 0, $this->workflow->last()->approvals_needed ) as $login ) {
			$this->assertSame( 200, $this->approve( $login, $id )->get_status() );
		}
		return $id;
	}

	/** A published post, and its approved change that is scheduled for a week from now. */
	private function scheduled_change( $template ) {
		$this->use_template( $template );
		$live = $this->post( 'publish' );
		$this->act_as( 'author' );
		$id = $this->propose( $live );
		$this->save( 'author', $id, array( 'content' => 'Approved words.' ) + $this->dated( 7 ) );
		$this->sign_off( $id );
		$this->act_as( 'author' );
		$this->assertSame( 200, $this->move( $id, 'publish' )->get_status() );
		$this->end_request();
		return array( $live, $id );
	}

	private function assert_words( $words, $id ) {
		$this->end_request();
		$this->assertSame( $words, $this->stored( $id )->post_content );
	}

	private function plan( $id, $days ) {
		$this->act_as( 'author' );
		$date = gmdate( 'Y-m-d', time() + $days * DAY_IN_SECONDS );
		return $this->rest( 'POST', "/copydesk/v1/posts/$id/plan", compact( 'date' ) );
	}

	#[TestWith( array( 'newsroom' ) )]
	#[TestWith( array( 'regulated' ) )]
	public function test_the_call_after_the_one_that_publishes_is_an_edit_even_in_one_request( $template ) {
		$this->use_template( $template );
		$id = $this->sign_off( $this->post( 'draft' ) );
		$this->act_as( 'author' );
		$this->assertTrue( $this->from_app( $id, array( 'post_status' => 'publish' ) ) );
		$field = array(
			'key'   => 'footnotes',
			'value' => '[{"id":"a","content":"Unread."}]',
		);
		$this->from_app( $id, array( 'custom_fields' => array( $field ) ) );

		$this->assertStatus( 'publish', $id );
		$this->assertSame( '', get_post_meta( $id, 'footnotes', true ) );
		$this->assertStringContainsString( 'Unread.', get_post_meta( $this->propose( $id ), 'footnotes', true ) );
	}

	#[TestWith( array( 'newsroom' ) )]
	#[TestWith( array( 'regulated' ) )]
	public function test_a_scheduled_change_is_applied_only_as_it_was_approved( $template ) {
		list( $live, $id ) = $this->scheduled_change( $template );
		$this->rewrite( 'author', $id );
		$this->change_comes_due( $id );
		$this->assert_words( 'First words.', $live );
		$this->assert_move( array( 'needs_approval' ), 'author', $id, 'publish' );

		$this->rewrite( 'author', $id, 'Approved words.' );
		$this->assertSame( 200, $this->move( $id, 'publish' )->get_status() );
		$this->assert_words( 'Approved words.', $live );
	}

	#[TestWith( array( 'newsroom' ) )]
	#[TestWith( array( 'regulated' ) )]
	public function test_withdrawing_an_approval_takes_a_change_off_the_schedule( $template ) {
		list( $live, $id ) = $this->scheduled_change( $template );
		$this->act_as( 'editor' );
		$this->rest( 'DELETE', "/copydesk/v1/posts/$id/approvals" );
		$this->assertFalse( wp_next_scheduled( 'copydesk_apply_change', array( $id ) ) );
		$this->change_comes_due( $id );
		$this->assert_words( 'First words.', $live );
	}

	#[TestWith( array( 'newsroom' ) )]
	#[TestWith( array( 'regulated' ) )]
	public function test_a_change_is_not_brought_forward_by_the_calendar_or_its_date( $template ) {
		list( $live, $id ) = $this->scheduled_change( $template );
		$due               = strtotime( $this->stored( $id )->post_date_gmt . ' UTC' );
		$this->plan( $id, 2 );
		$this->assertContains( wp_next_scheduled( 'copydesk_apply_change', array( $id ) ), array( $due, false ) );

		$this->save( 'author', $id, $this->dated( -1 ) );
		$this->assert_move( array( 'needs_approval' ), 'author', $id, 'publish' );
		$this->change_comes_due( $id );
		$this->assert_words( 'First words.', $live );
	}

	#[TestWith( array( 'newsroom' ) )]
	#[TestWith( array( 'regulated' ) )]
	public function test_the_calendar_does_not_bring_an_approved_post_forward( $template ) {
		$this->use_template( $template );
		$id = $this->post( 'draft' );
		$this->save( 'author', $id, $this->dated( 7 ) );
		$this->sign_off( $id );
		$approved_date = $this->stored( $id )->post_date_gmt;
		foreach ( array( 'before', 'after' ) as $scheduling ) {
			$this->plan( $id, 2 );
			$this->end_request();
			$this->act_as( 'author' );
			$this->move( $id, 'publish' );
			$post = $this->stored( $id );
			$this->assertTrue(
				$this->workflow->step( $post->post_status ) || $approved_date === $post->post_date_gmt,
				"Planned $scheduling scheduling: $post->post_status on $post->post_date_gmt"
			);
			$this->save( 'author', $id, array( 'status' => 'future' ) + $this->dated( 7 ) );
			$this->assertStatus( 'future', $id );
		}
	}

	public function test_whoever_proposes_a_change_cannot_approve_it_by_handing_it_on() {
		$this->use_template( 'regulated' );
		$live = $this->post( 'publish' );
		$this->act_as( 'third' );
		$id = $this->propose( $live );
		$this->rewrite( 'third', $id );
		$this->save( 'third', $id, array( 'author' => $this->user( 'author' ) ) );
		$this->assert_move( array(), 'third', $id, 'legal' );
		$this->approve( 'editor', $id );

		$this->assertSame( 403, $this->approve( 'third', $id )->get_status() );
		$this->assertTrue( $this->move( $id, 'publish' )->is_error() );
		$this->assert_words( 'First words.', $live );
	}
}
