<?php

namespace Copydesk\Tests\Workflow;

use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class RulesTest extends TestCase {
	private const EDITORS = array( 'approvers' => array( 'roles' => array( 'editor' ) ) );

	/** Tries a move, and checks the blockers and that the stored status agrees with them. */
	private function assert_move( $codes, $id, $to, $params = array() ) {
		$before = $this->stored( $id )->post_status;
		$this->assertSame( $codes, $this->blocker_codes( $this->move( $id, $to, $params ) ) );
		$this->assertSame( $codes ? $before : $to, $this->stored( $id )->post_status );
	}

	#[TestWith( array( 'admin', 'pitch', 'assigned', array() ) )]
	#[TestWith( array( 'admin', 'pitch', 'in-progress', array( 'out_of_order' ) ) )]
	#[TestWith( array( 'admin', 'draft', 'publish', array( 'too_early' ) ) )]
	#[TestWith( array( 'author', 'pending', 'publish', array() ) )]
	#[TestWith( array( 'author', 'pending', 'private', array() ) )]
	#[TestWith( array( 'author', 'draft', 'pitch', array( 'cannot_send_back' ) ) )]
	#[TestWith( array( 'editor', 'pending', 'pitch', array() ) )]
	#[TestWith( array( 'editor', 'pitch', 'nonsense', array( 'not_a_step' ) ) )]
	#[TestWith( array( 'author', 'publish', 'draft', array() ) )]
	#[TestWith( array( 'author', 'private', 'publish', array() ) )]
	public function test_with_the_guard_on( $user, $from, $to, $codes ) {
		$id = $this->post( $from );
		$this->act_as( $user );
		$this->assert_move( $codes, $id, $to );
	}

	public function test_with_the_guard_off_a_post_jumps_as_capabilities_allow() {
		$this->settings( array( 'publish_guard' => false ) );
		$id = $this->post( 'pitch', array( 'post_author' => $this->user( 'contributor' ) ) );
		$this->act_as( 'contributor' );
		$this->assert_move( array( 'cannot_publish' ), $id, 'publish' );
		$this->assert_move( array(), $id, 'draft' );
		$this->act_as( 'editor' );
		$this->assert_move( array(), $id, 'publish' );
	}

	public function test_a_jump_answers_to_every_step_that_it_leaves_or_passes_but_not_the_one_it_enters() {
		$this->settings( array( 'publish_guard' => false ) );
		$this->rules( 'assigned', array( 'requirements' => array( array( 'type' => 'excerpt' ) ) ) );
		$this->rules( 'draft', self::EDITORS + array( 'requirements' => array( array( 'type' => 'excerpt' ) ) ) );
		$id = $this->post();
		$this->act_as( 'admin' );
		$this->assert_move( array( 'missing_excerpt', 'needs_approval' ), $id, 'publish' );
		$this->assert_move( array(), $id, 'assigned' );
	}

	public function test_a_save_that_keeps_the_status_is_never_refused() {
		$this->rules( 'pitch', self::EDITORS + array( 'requirements' => array( array( 'type' => 'excerpt' ) ) ) );
		add_filter( 'copydesk_move_blockers', static fn () => array( new \WP_Error( 'no', 'No.' ) ) );
		$id = $this->post();
		$this->act_as( 'author' );
		$this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'status' => 'pitch',
				'title'  => 'Saved',
			)
		);
		$this->assertSame( 'Saved', $this->stored( $id )->post_title );
		$this->assertSame( array(), $this->moved );
	}

	public function test_approvers_are_roles_and_users_and_nobody_else() {
		$lawyer = $this->user( 'lawyer', 'editor' );
		$this->rules(
			'pitch',
			array(
				'approvers' => array(
					'roles' => array( 'author' ),
					'users' => array( $lawyer ),
				),
			)
		);
		$id = $this->post();
		$this->act_as( 'admin' );
		$this->assertSame(
			'lawyer or any Author',
			$this->move( $id, 'assigned' )->get_data()['data']['blockers'][0]['waiting_for']
		);
		$this->act_as( 'lawyer' );
		$this->assert_move( array(), $id, 'assigned' );
		$this->act_as( 'author' );
		$this->assert_move( array(), $this->post(), 'assigned' );
	}

	public function test_a_deleted_user_or_role_keeps_the_step_shut() {
		$this->rules(
			'pitch',
			array(
				'approvers' => array(
					'roles' => array( 'gone' ),
					'users' => array(
						0,
						987654,
					),
				),
			)
		);
		$id = $this->post();
		$this->act_as( 'admin' );
		$this->assert_move( array( 'needs_approval' ), $id, 'assigned' );

		$this->act_as( null );
		wp_update_post(
			array(
				'ID'          => $id,
				'post_status' => 'assigned',
			)
		);
		$this->assertSame( 'pitch', $this->stored( $id )->post_status );
	}

	public function test_an_author_cannot_approve_their_own_post_even_by_handing_it_over_in_the_same_save() {
		$this->rules( 'pitch', self::EDITORS + array( 'not_author' => true ) );
		$id = $this->post( 'pitch', array( 'post_author' => $this->user( 'editor' ) ) );
		$this->act_as( 'editor' );
		$this->assert_move( array( 'own_post' ), $id, 'assigned' );
		$response = $this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'status' => 'assigned',
				'author' => $this->user( 'author' ),
			)
		);
		$this->assertSame( array( 'own_post' ), $this->blocker_codes( $response ) );
		$this->assert_move( array(), $this->post(), 'assigned' );
	}

	public function test_an_approver_may_send_back_and_must_say_why() {
		$this->rules( 'draft', array( 'approvers' => array( 'roles' => array( 'author' ) ) ) );
		$id = $this->post( 'draft' );
		$this->act_as( 'author' );
		$this->assert_move( array( 'reason_required' ), $id, 'pitch', array( 'note' => " \n" ) );
		$this->assert_move( array(), $id, 'pitch', array( 'note' => 'Wrong angle.' ) );
	}

	public function test_only_the_latest_mover_may_undo_and_only_for_five_minutes() {
		$id = $this->post();
		$this->act_as( 'editor' );
		$this->move( $id, 'assigned' );
		$this->act_as( 'author' );
		$this->assert_move( array( 'cannot_send_back' ), $id, 'pitch' );

		$this->move( $id, 'in-progress' );
		$this->assert_move( array( 'cannot_send_back' ), $id, 'pitch' );
		$this->assert_move( array(), $id, 'assigned' );

		$this->move( $id, 'in-progress' );
		$this->assertEqualsWithDelta( time() + 300, get_option( "_transient_timeout_copydesk_undo_$id" ), 5 );
		update_option( "_transient_timeout_copydesk_undo_$id", time() - 1 );
		$this->assert_move( array( 'cannot_undo' ), $id, 'assigned', array( 'undo' => true ) );
	}

	public function test_a_send_back_is_undone_only_on_request_and_an_undo_is_not() {
		$id = $this->post( 'pending' );
		$this->act_as( 'editor' );
		$this->move( $id, 'pitch' );
		$this->assert_move( array( 'out_of_order' ), $id, 'pending' );
		$this->assert_move( array(), $id, 'pending', array( 'undo' => true ) );
		$this->assert_move( array( 'cannot_undo' ), $id, 'pitch', array( 'undo' => true ) );
	}

	public function test_an_undo_never_publishes() {
		$id = $this->post( 'publish' );
		$this->act_as( 'editor' );
		$this->move( $id, 'draft' );
		$this->assert_move( array( 'cannot_undo' ), $id, 'publish', array( 'undo' => true ) );
	}

	public function test_only_chosen_roles_skip_and_they_give_a_reason() {
		$this->rules( 'draft', self::EDITORS );
		$id   = $this->post( 'pitch', array( 'post_author' => $this->user( 'contributor' ) ) );
		$skip = array(
			'skip' => true,
			'note' => 'Breaking.',
		);
		$this->act_as( 'admin' );
		$this->assert_move( array( 'cannot_skip' ), $id, 'publish', $skip );

		$this->settings( array( 'skip_roles' => array( 'administrator', 'contributor' ) ) );
		$this->assert_move( array( 'too_early' ), $id, 'publish' );
		$this->assert_move( array( 'reason_required' ), $id, 'publish', array( 'skip' => true ) );
		$this->act_as( 'contributor' );
		$this->assert_move( array( 'cannot_publish' ), $id, 'publish', $skip );
		$this->act_as( 'admin' );
		$this->assert_move( array(), $id, 'publish', $skip );
		$this->assertTrue( end( $this->moved )->skip );
	}

	public function test_a_post_whose_status_is_no_step_starts_at_the_first() {
		$id = $this->post( 'draft' );
		add_filter( 'copydesk_status_order', static fn () => array( 'assigned', 'pending' ) );
		$this->act_as( 'author' );
		$state = $this->rest( 'GET', "/wp/v2/posts/$id", array( 'context' => 'edit' ) )->get_data()['copydesk'];
		$this->assertSame(
			array( 'draft', 'Draft', 'assigned' ),
			array( $state['status'], $state['label'], $state['next'] )
		);
		$this->assert_move( array( 'out_of_order' ), $id, 'pending' );
		$this->assert_move( array(), $id, 'assigned' );
	}

	public function test_unpublishing_lands_on_the_first_step_where_draft_is_none() {
		add_filter( 'copydesk_status_order', static fn () => array( 'assigned', 'pending' ) );
		$id = $this->post( 'publish' );
		$this->act_as( 'author' );
		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'status' => 'draft' ) );
		$this->assertSame( 'assigned', $this->stored( $id )->post_status );
	}
}
