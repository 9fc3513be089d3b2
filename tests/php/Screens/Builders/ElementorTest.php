<?php

namespace Copydesk\Tests\Screens\Builders;

use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class ElementorTest extends TestCase {
	private function press( $id, $status, $words = 'New words.' ) {
		return ( new ElementorStandIn( $id ) )->save( $status, $words );
	}

	private function assertStored( $status, $words, $id ) {
		$this->assertSame(
			array( $status, $words ),
			array( $this->stored( $id )->post_status, $this->stored( $id )->post_content )
		);
	}

	private function own_post( $status ) {
		return $this->post( $status, array( 'post_author' => $this->user( 'contributor' ) ) );
	}

	public function test_a_step_is_shown_as_a_draft_under_its_own_name() {
		$this->act_as( 'editor' );
		$this->assertSame(
			array(
				'value' => 'draft',
				'label' => 'Pitch',
			),
			( new ElementorStandIn( $this->post() ) )->config()['status']
		);
		$this->assertSame( array(), ( new ElementorStandIn( $this->post( 'publish' ) ) )->config() );
	}

	#[TestWith( array( 'in-progress', 'draft' ) )]
	#[TestWith( array( 'pending', 'draft' ) )]
	#[TestWith( array( 'draft', 'autosave' ) )]
	public function test_saving_keeps_the_step( $step, $status ) {
		$id = $this->own_post( $step );
		$this->act_as( 'contributor' );
		$this->assertArrayNotHasKey( 'copydesk', $this->press( $id, $status ) );
		$this->assertStored( $step, 'New words.', $id );
	}

	#[TestWith( array( 'editor', 'publish' ) )]
	#[TestWith( array( 'contributor', 'pending' ) )]
	public function test_an_early_press_saves_the_words_and_offers_the_next_step( $user, $status ) {
		$id = $this->own_post( 'assigned' );
		$this->act_as( $user );
		$answer = $this->press( $id, $status );

		$this->assertStored( 'assigned', 'New words.', $id );
		$this->assertStringContainsString( 'Move it to In Progress next.', $answer['copydesk']['refusal'] );
		$this->assertSame( 'in-progress', $answer['copydesk']['next']['to'] );
		$this->assertSame( '', $answer['config']['document']['urls']['have_a_look'] );
	}

	public function test_the_move_is_judged_on_the_words_that_came_with_it() {
		$this->rules(
			'pending',
			array(
				'requirements' => array(
					array(
						'type' => 'min_length',
						'min'  => 3,
					),
				),
			)
		);
		$id = $this->post( 'pending', array( 'post_content' => 'One two three.' ) );
		$this->act_as( 'editor' );

		$outcome = $this->press( $id, 'publish', 'Short.' )['copydesk'];
		$this->assertStored( 'pending', 'Short.', $id );
		$this->assertStringContainsString( 'words', $outcome['refusal'] );
		$this->assertNull( $outcome['next'] );

		$answer = $this->press( $id, 'publish', 'Long enough now.' );
		$this->assertStored( 'publish', 'Long enough now.', $id );
		$this->assertSame( get_permalink( $id ), $answer['config']['document']['urls']['have_a_look'] );
		$this->assertSame( array( 'elementor' ), array_column( $this->moved, 'route' ) );
	}

	public function test_submit_moves_a_post_to_the_last_step_once() {
		$id = $this->own_post( 'draft' );
		$this->act_as( 'contributor' );
		$this->press( $id, 'pending' );
		$this->assertNull( $this->press( $id, 'pending', 'Later words.' )['copydesk']['refusal'] );
		$this->assertStored( 'pending', 'Later words.', $id );
	}

	public function test_a_new_post_enters_at_the_first_step() {
		$id = $this->post( 'auto-draft' );
		$this->act_as( 'author' );
		$this->assertSame( 'assigned', $this->press( $id, 'publish' )['copydesk']['next']['to'] );
		$this->assertStored( 'pitch', 'New words.', $id );
	}

	public function test_a_live_post_is_left_to_elementor() {
		$id = $this->post( 'publish' );
		$this->act_as( 'editor' );
		$this->assertArrayNotHasKey( 'copydesk', $this->press( $id, 'publish' ) );
		$this->assertStored( 'publish', 'New words.', $id );
	}

	public function test_an_edit_that_unschedules_a_post_says_so() {
		$approvers = array(
			'roles' => array( 'editor' ),
			'users' => array(),
		);
		$this->rules( 'pending', compact( 'approvers' ) + array( 'recheck_before_live' => true ) );
		$id = $this->post(
			'pending',
			array(
				'post_date'     => '2099-01-01 09:00:00',
				'post_date_gmt' => '2099-01-01 09:00:00',
			)
		);
		$this->act_as( 'editor' );
		$this->assertSame( 'Scheduled', $this->press( $id, 'publish' )['copydesk']['label'] );

		$this->act_as( 'author' );
		$answer = $this->press( $id, 'future', 'Other words.' );
		$this->assertStored( 'pending', 'Other words.', $id );
		$this->assertStringContainsString( 'no longer scheduled', $answer['copydesk_held']['message'] );
	}

	public function test_where_live_edits_are_reviewed_the_words_go_to_a_change_which_elementor_can_apply() {
		$workflows    = Plugin::service( Settings::class )->get()['workflows'];
		$workflows[0] = array(
			'review_live_edits' => true,
			'change_starts_at'  => 'pending',
		) + $workflows[0];
		$id           = $this->post( 'publish' );
		$this->settings( compact( 'workflows' ) );
		$this->act_as( 'editor' );

		wp_parse_str( wp_parse_url( $this->press( $id, 'publish' )['copydesk_held']['url'], PHP_URL_QUERY ), $link );
		$this->assertStored( 'publish', 'First words.', $id );
		$this->assertStored( 'pending', 'New words.', $link['post'] );

		$outcome = $this->press( $link['post'], 'publish', 'Final words.' )['copydesk'];
		$this->assertStringEndsWith( "post=$id&action=elementor", $outcome['go_to'] );
		$this->assertStored( 'publish', 'Final words.', $id );
		$this->assertSame( '["Final words."]', get_post_meta( $id, '_elementor_data', true ) );
	}
}
