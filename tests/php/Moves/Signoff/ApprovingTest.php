<?php

namespace Copydesk\Tests\Moves\Signoff;

use Copydesk\Moves\Approvals\ApprovalStore;
use Copydesk\Plugin;

final class ApprovingTest extends SignoffTestCase {
	public function test_a_move_is_an_approval_of_each_step_that_it_passes() {
		$this->settings( array( 'publish_guard' => false ) );
		$this->review( array(), 'assigned' );
		$this->run_example( 'approvals.md', 'copydesk_approved' );
		$id = $this->post( 'pitch' );
		$this->assert_move( array(), 'editor', $id, 'pending', array( 'note' => 'Sound.' ) );

		$rows = $this->rest( 'GET', "/copydesk/v1/posts/$id/approvals" )->get_data();
		$this->assertSame( array( 'draft', 'assigned' ), array_column( $rows, 'step' ) );
		$this->assertSame(
			array( $this->user( 'editor' ), 'Sound.', false, $this->fingerprint( $id ) ),
			array( $rows[0]['user'], $rows[0]['note'], $rows[0]['outdated'], $rows[0]['fingerprint'] )
		);
		$this->assertEquals( $this->user( 'editor' ), get_post_meta( $id, 'last_approved_by', true ) );
	}

	public function test_a_post_that_is_created_past_a_step_has_its_creators_approval() {
		$this->settings( array( 'publish_guard' => false ) );
		$this->act_as( 'editor' );
		$id = $this->rest(
			'POST',
			'/wp/v2/posts',
			array(
				'title'  => 'New',
				'status' => 'pending',
			)
		)->get_data()['id'];
		$this->assertSame( array( 'editor' ), $this->approvals( $id ) );
	}

	public function test_two_approvals_take_two_people_and_the_last_ones_move_counts() {
		$this->review( array( 'approvals_needed' => 2 ) );
		$id = $this->post( 'draft' );
		$this->assert_move( array( 'more_approvals' ), 'editor', $id, 'pending' );
		$this->assertSame( array(), $this->approvals( $id ) );

		$this->approve( 'editor', $id );
		$answer = $this->approve( 'editor', $id )->get_data();
		$this->assertSame(
			array( 'draft', false, 1, 2, false ),
			array(
				$answer['status'],
				$answer['moved'],
				$answer['copydesk']['approvals'][0]['count'],
				$answer['copydesk']['approvals'][0]['needed'],
				$answer['copydesk']['approvals'][0]['can_approve'],
			)
		);
		$this->assert_move( array( 'more_approvals' ), 'editor', $id, 'pending' );
		$this->assert_move( array( 'needs_approval' ), 'author', $id, 'pending' );
		$this->assert_move( array(), 'second', $id, 'pending' );
		$this->assertSame( array( 'editor', 'second' ), $this->approvals( $id ) );
	}

	public function test_the_approval_that_completes_a_step_moves_the_post_once() {
		$this->review( array( 'approvals_needed' => 2 ) );
		$id = $this->post( 'draft' );
		foreach ( array( 'editor', 'second', 'editor', 'second' ) as $login ) {
			$this->assertSame( 200, $this->approve( $login, $id )->get_status() );
		}
		$this->assertSame( array( 'draft>pending rest' ), $this->moves() );
		$this->assertSame( array( 'editor', 'second' ), $this->approvals( $id ) );
	}

	public function test_an_approval_never_publishes_but_lets_anyone_who_may() {
		$this->review( array(), 'pending' );
		$id = $this->post( 'pending' );
		$this->approve( 'editor', $id );
		$this->assertStatus( 'pending', $id );
		$this->assertSame(
			array( 'needs_approval' ),
			$this->blocker_codes(
				$this->save(
					'author',
					$id,
					array(
						'status' => 'publish',
						'title'  => 'Other',
					)
				)
			)
		);
		$this->assert_move( array(), 'author', $id, 'publish' );
		$this->assertSame( array( 'editor' ), $this->approvals( $id ) );
	}

	public function test_an_approval_is_kept_when_its_move_is_blocked_or_fails() {
		$id = $this->post( 'draft' );
		add_filter( 'wp_insert_post_empty_content', '__return_true' );
		$this->assertFalse( $this->approve( 'editor', $id )->get_data()['moved'] );
		remove_filter( 'wp_insert_post_empty_content', '__return_true' );
		$this->assertSame( array( 'editor' ), $this->approvals( $id ) );

		$this->review( array( 'requirements' => array( array( 'type' => 'excerpt' ) ) ) );
		$id = $this->post( 'draft' );
		$this->assertFalse( $this->approve( 'editor', $id )->get_data()['moved'] );
		$this->assertSame( array( 'editor' ), $this->approvals( $id ) );
	}

	public function test_what_cannot_be_approved_says_why() {
		$draft = $this->post( 'draft' );
		$this->assertSame( array( 'needs_approval' ), $this->blocker_codes( $this->approve( 'author', $draft ) ) );
		$this->assertSame( array( 'needs_approval' ), $this->blocker_codes( $this->approve( 'admin', $draft ) ) );
		$this->assertSame( 403, $this->approve( 'contributor', $draft )->get_status() );
		$this->assertSame( 401, $this->approve( null, $draft )->get_status() );
		$this->assertSame( 409, $this->approve( 'editor', $draft, array( 'from' => 'pitch' ) )->get_status() );
		$this->assertSame(
			400,
			$this->approve( 'editor', $draft, array( 'note' => str_repeat( 'x', 2001 ) ) )->get_status()
		);
		foreach ( array(
			array( $draft, 'nonsense' ),
			array( $draft, 'pitch' ),
			array( $this->post( 'pitch' ), 'draft' ),
			array( $this->post( 'publish' ), 'draft' ),
			array( $this->post( 'trash' ), 'draft' ),
		) as list( $id, $step ) ) {
			$this->assertSame(
				'copydesk_nothing_to_approve',
				$this->approve( 'editor', $id, compact( 'step' ) )->get_data()['code']
			);
			$this->assertSame( array(), $this->approvals( $id ) );
		}
	}

	public function test_one_withdraws_only_ones_own() {
		$id = $this->approved();
		$this->act_as( 'second' );
		$this->assertSame( 404, $this->rest( 'DELETE', "/copydesk/v1/posts/$id/approvals" )->get_status() );
		$this->act_as( 'editor' );
		$this->assertSame( 200, $this->rest( 'DELETE', "/copydesk/v1/posts/$id/approvals" )->get_status() );
		$this->assertSame( array(), $this->approvals( $id ) );
		$this->assert_move( array( 'approval_outdated' ), 'author', $id, 'publish' );
	}

	public function test_an_approver_renews_at_a_later_step_that_is_locked_to_them() {
		$this->rules(
			'pending',
			array(
				'approvers'           => array( 'roles' => array( 'administrator' ) ),
				'only_approvers_edit' => true,
			)
		);
		$id = $this->approved();
		$this->rewrite( 'admin', $id );
		$this->assert_move( array( 'approval_outdated' ), 'admin', $id, 'publish' );
		$this->assertSame( 'draft', $this->approve( 'editor', $id )->get_data()['step'] );
		$this->assert_move( array(), 'admin', $id, 'publish' );
	}

	public function test_a_text_that_was_not_seen_is_refused_on_every_rest_route() {
		$id   = $this->post( 'draft' );
		$seen = $this->field( 'editor', $id )['fingerprint'];
		$this->rewrite( 'author', $id );

		$refusals = array(
			$this->approve( 'editor', $id, compact( 'seen' ) ),
			$this->move( $id, 'pending', compact( 'seen' ) ),
			$this->save(
				'editor',
				$id,
				array(
					'status'   => 'pending',
					'content'  => 'First words.',
					'copydesk' => compact( 'seen' ),
				)
			),
			$this->save(
				'editor',
				$id,
				array(
					'content'  => 'First words.',
					'copydesk' => compact( 'seen' ),
				)
			),
		);
		foreach ( $refusals as $refusal ) {
			$this->assertSame(
				array( 409, 'copydesk_text_changed', $this->fingerprint( $id ) ),
				array(
					$refusal->get_status(),
					$refusal->get_data()['code'],
					$refusal->get_data()['data']['fingerprint'],
				)
			);
		}
		$this->assertSame(
			array( 'draft', 'Other words.', array() ),
			array( $this->stored( $id )->post_status, $this->stored( $id )->post_content, $this->approvals( $id ) )
		);

		$this->save(
			'editor',
			$id,
			array(
				'status'   => 'pending',
				'content'  => 'My own words.',
				'copydesk' => array( 'seen' => $this->fingerprint( $id ) ),
			)
		);
		$this->assertSame(
			array( 'pending', array( 'editor' ) ),
			array( $this->stored( $id )->post_status, $this->approvals( $id ) )
		);
	}

	public function test_a_classic_form_without_edits_does_not_write_over_a_newer_text() {
		$id   = $this->post( 'draft' );
		$form = array_merge_recursive(
			$this->button( 'next', 'pending' ),
			array( 'copydesk' => array( 'seen' => $this->fingerprint( $id ) ) )
		);
		$tag  = wp_insert_term( 'News', 'post_tag' )['term_id'];
		$this->save(
			'author',
			$id,
			array(
				'content' => 'Other words.',
				'tags'    => array( $tag ),
			)
		);
		$newer = $this->fingerprint( $id );

		$this->act_as( 'editor' );
		$this->classic(
			$id,
			$form + array(
				'content'   => 'First words.',
				'tax_input' => array( 'post_tag' => '' ),
			)
		);
		$this->assertSame( $newer, $this->fingerprint( $id ) );

		$this->classic( $id, $form + array( 'content' => 'Typed words.' ) );
		$this->assertSame(
			array( 'draft', 'Typed words.' ),
			array( $this->stored( $id )->post_status, $this->stored( $id )->post_content )
		);
		$this->assertCount( 2, preg_grep( '/text_changed$/', $this->refused ) );
		$this->assertSame( array(), $this->approvals( $id ) );
	}

	public function test_a_classic_forms_own_edits_are_no_mismatch() {
		$id = $this->post( 'draft' );
		$this->act_as( 'editor' );
		$this->classic(
			$id,
			array_merge_recursive(
				$this->button( 'next', 'pending' ),
				array(
					'post_format' => 'aside',
					'copydesk'    => array( 'seen' => $this->fingerprint( $id ) ),
				)
			)
		);
		$this->assertSame(
			array( 'pending', 'aside', array( 'editor' ) ),
			array( $this->stored( $id )->post_status, get_post_format( $id ), $this->approvals( $id ) )
		);
	}

	public function test_everyone_who_has_been_the_author_counts_as_one() {
		$this->review( array( 'not_author' => true ) );
		$id = $this->post( 'draft', array( 'post_author' => $this->user( 'editor' ) ) );
		$this->save( 'editor', $id, array( 'author' => $this->user( 'author' ) ) );
		$this->assert_move( array( 'own_post' ), 'editor', $id, 'pending' );
		$this->assertSame( array( 'own_post' ), $this->blocker_codes( $this->approve( 'editor', $id ) ) );

		$this->assert_move( array(), 'second', $id, 'pending' );
		$this->rewrite( 'editor', $id );
		$this->assertSame( array( 'second outdated' ), $this->approvals( $id ) );

		$this->approve( 'second', $id );
		$this->save( 'second', $id, array( 'author' => $this->user( 'second' ) ) );
		$this->assert_move( array( 'approval_outdated' ), 'second', $id, 'publish' );
	}

	public function test_a_second_byline_counts_even_after_it_is_dropped() {
		$this->review( array( 'not_author' => true ) );
		$this->run_example( 'approvals.md', 'copydesk_post_authors' );
		$id = $this->post( 'draft', array( 'meta_input' => array( 'second_byline' => $this->user( 'editor' ) ) ) );
		$this->assert_move( array( 'own_post' ), 'editor', $id, 'pending' );
		delete_post_meta( $id, 'second_byline' );
		$this->assert_move( array( 'own_post' ), 'editor', $id, 'pending' );
	}

	public function test_a_program_in_a_users_name_neither_approves_nor_skips_nor_keeps() {
		$this->settings( array( 'skip_roles' => array( 'editor' ) ) );
		$passed = $this->approved();
		$draft  = $this->post( 'pending' );
		$this->assert_move( array(), 'editor', $draft, 'draft' );
		add_filter( 'copydesk_internal_in_person', '__return_false' );

		$this->assert_move( array( 'needs_approval' ), 'editor', $draft, 'pending' );
		$this->assert_move( array( 'cannot_undo' ), 'editor', $draft, 'pending', array( 'undo' => true ) );
		$this->assert_move(
			array( 'cannot_skip' ),
			'editor',
			$draft,
			'publish',
			array(
				'skip' => true,
				'note' => 'Now.',
			)
		);
		$this->assertSame( array( 'needs_approval' ), $this->blocker_codes( $this->approve( 'editor', $draft ) ) );
		$this->rewrite( 'editor', $passed );
		$this->assertSame( array( 'editor outdated' ), $this->approvals( $passed ) );
	}

	public function test_a_copy_of_a_posts_meta_grants_nothing_and_losing_it_waives_nothing() {
		$this->review( array(), 'pending' );
		$id    = $this->approved();
		$clone = $this->post( 'pending', array( 'meta_input' => array_map( 'current', get_post_meta( $id ) ) ) );
		$this->assertSame( array(), $this->approvals( $clone ) );

		$this->rewrite( 'author', $id );
		delete_post_meta( $id, ApprovalStore::FLAG );
		wp_cache_flush();
		$this->assert_move( array( 'approval_outdated' ), 'second', $id, 'publish' );
		$this->assertCount( 1, Plugin::service( ApprovalStore::class )->of_post( $id, 10 ) );
	}
}
