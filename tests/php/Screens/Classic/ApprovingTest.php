<?php

namespace Copydesk\Tests\Screens\Classic;

use Copydesk\Plugin;
use Copydesk\Screens\Classic\OwnAutosaves;

final class ApprovingTest extends ClassicTestCase {
	private $id;

	protected function setUp(): void {
		parent::setUp();
		$this->rules(
			'draft',
			array(
				'approvers'           => array(
					'roles' => array( 'editor', 'administrator' ),
					'users' => array(),
				),
				'approvals_needed'    => 2,
				'recheck_before_live' => true,
			)
		);
		$this->id = $this->post( 'draft' );
		$this->act_as( 'editor' );
	}

	public function test_approve_saves_the_form_and_approves_what_was_saved() {
		$this->assertStringContainsString( 'value="approve:draft"', $this->screen( $this->id ) );
		$this->press( 'approve:draft', array( 'note' => array( 'next' => 'It\'s <b>fine</b>' ) ) );

		$this->assertStatus( 'draft', $this->id );
		$this->assertSame( 'New words.', $this->stored( $this->id )->post_content );
		$this->assertSame( array( false ), array_column( $this->approvals(), 'outdated' ) );
		$this->assertStringContainsString( 'Saved, and approved.', $this->notices() );
		$html = $this->screen( $this->id );
		$this->assertStringContainsString( 'Approvals at Draft: 1 of 2', $html );
		$this->assertSame( 1, substr_count( $html, 'It&#039;s &lt;b&gt;fine' ) );
		$this->assertStringNotContainsString( 'value="approve:draft"', $html );

		$this->press( 'withdraw:draft' );
		$this->assertSame( array(), $this->approvals() );
	}

	public function test_an_approval_that_turns_out_to_be_the_last_moves_the_post() {
		$this->act_as( 'admin' );
		$this->rest( 'POST', "/copydesk/v1/posts/$this->id/approvals" );
		$this->act_as( 'editor' );
		$this->press( 'approve:draft', array( 'untouched' => array( 'content' ) ) );

		$this->assertStatus( 'pending', $this->id );
		$this->assertStringContainsString( 'Saved, and moved to Pending Review.', $this->notices() );
	}

	public function test_a_stale_form_approves_nothing_and_writes_no_untouched_field() {
		$seen = $this->fingerprint();
		wp_update_post(
			array(
				'ID'           => $this->id,
				'post_content' => 'A colleague’s words.',
			)
		);
		$this->press(
			'approve:draft',
			array(
				'seen'      => $seen,
				'untouched' => array( 'content' ),
				'note'      => array( 'next' => 'Kept' ),
			),
			array( 'post_title' => 'My title' )
		);

		$post = $this->stored( $this->id );
		$this->assertSame(
			array( 'My title', 'A colleague’s words.' ),
			array( $post->post_title, $post->post_content )
		);
		$this->assertSame( array(), $this->approvals() );
		$this->assertStringContainsString( 'saved, but not approved', $this->notices() );
		$this->assertStringContainsString( '>Kept</textarea>', $this->screen( $this->id ) );
	}

	public function test_a_stale_form_does_not_move_the_post() {
		$this->id = $this->post();
		$this->press(
			'next',
			array(
				'seen' => str_repeat( '0', 64 ),
				'to'   => array( 'next' => 'assigned' ),
			)
		);

		$this->assertStatus( 'pitch', $this->id );
		$this->assertSame( array( 'copydesk_text_changed' ), $this->refused );
	}

	public function test_a_move_keeps_untouched_markup_that_its_user_may_not_write() {
		$markup = '<iframe src="/map"></iframe> C:\\';
		kses_remove_filters();
		$this->id = $this->post( 'pitch', array( 'post_content' => $markup ) );
		$this->act_as( 'author' );
		$this->press(
			'next',
			array(
				'untouched' => array( 'content' ),
				'to'        => array( 'next' => 'assigned' ),
			)
		);

		$this->assertStatus( 'assigned', $this->id );
		$this->assertSame( $markup, $this->stored( $this->id )->post_content );
	}

	public function test_choosing_a_format_does_not_make_ones_own_form_stale() {
		$this->id = $this->post();
		$this->press( 'next', array( 'to' => array( 'next' => 'assigned' ) ), array( 'post_format' => 'aside' ) );

		$this->assertStatus( 'assigned', $this->id );
		$this->assertSame( 'aside', get_post_format( $this->id ) );
	}

	public function test_an_outdated_approval_is_shown_with_the_way_to_renew_it() {
		$this->rest( 'POST', "/copydesk/v1/posts/$this->id/approvals" );
		$this->act_as( 'admin' );
		$this->move( $this->id, 'pending' );
		$this->act_as( 'author' );
		$this->rest( 'POST', "/wp/v2/posts/$this->id", array( 'title' => 'Other' ) );
		$this->assertStringContainsString( 'copydesk-cannot-publish', $this->screen( $this->id ) );

		$this->act_as( 'editor' );
		$text = wp_strip_all_tags( $this->screen( $this->id ) );
		$this->assertStringContainsString( 'Editor: approval out of date', $text );
		$this->assertStringContainsString( 'It has changed since you approved it. What changed', $text );
		$this->assertStringContainsString( 'Approve again', $text );
	}

	public function test_an_autosave_advances_what_was_seen_unless_the_page_was_stale() {
		$autosave = function ( $seen, $title ) {
			$data = array(
				'copydesk_seen' => $seen,
				'wp_autosave'   => array( 'post_id' => $this->id ),
			);
			Plugin::service( OwnAutosaves::class )->before_autosave( array(), $data );
			wp_update_post(
				array(
					'ID'         => $this->id,
					'post_title' => $title,
				)
			);
			return Plugin::service( OwnAutosaves::class )->after_autosave( array(), $data );
		};
		$first    = $this->fingerprint();
		$answer   = $autosave( $first, 'One' );

		$this->assertSame( array( 'copydesk_seen' => $this->fingerprint() ), $answer );
		$this->assertSame( array(), $autosave( $first, 'Two' ) );
	}

	private function press( $button, $ours = array(), $fields = array() ) {
		$ours += array(
			'button' => $button,
			'seen'   => $this->fingerprint(),
		);
		$this->submit( $this->id, array( 'copydesk' => $ours ) + $fields );
	}

	private function fingerprint() {
		return $this->rest( 'POST', "/copydesk/v1/posts/$this->id/check" )->get_data()['copydesk']['fingerprint'];
	}

	private function approvals() {
		return $this->rest( 'GET', "/copydesk/v1/posts/$this->id/approvals" )->get_data();
	}
}
