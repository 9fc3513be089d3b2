<?php

namespace Copydesk\Tests\Screens\Abilities;

use WP_Error;

final class SignOffTest extends AbilityCase {
	private const LIVE_PAGE = array(
		'post_type'   => 'page',
		'post_title'  => 'A page',
		'post_status' => 'publish',
	);

	public function test_an_approvers_agent_cannot_approve_by_any_route() {
		$this->editors_approve( 'pending' );
		$id = $this->post( 'pending' );
		$this->act_as( 'editor' );

		$this->assertSame( array( 'needs_approval' ), $this->blocker_codes( $this->agent_moves( $id, 'publish' ) ) );
		$this->as_other_ability( fn () => $this->rest( 'POST', "/wp/v2/posts/$id", array( 'status' => 'publish' ) ) );
		$this->as_other_ability( fn () => $this->rest( 'POST', "/copydesk/v1/posts/$id/approvals" ) );
		$this->as_other_ability(
			static fn () => wp_update_post(
				array(
					'ID'          => $id,
					'post_status' => 'publish',
				)
			)
		);
		$this->as_other_ability( static fn () => wp_publish_post( $id ) );

		$this->assertSame( 'pending', $this->stored( $id )->post_status );
		$this->assertSame( array(), $this->rest( 'GET', "/copydesk/v1/posts/$id/approvals" )->get_data() );
		$this->assertSame( 200, $this->move( $id, 'publish' )->get_status() );
	}

	public function test_an_agent_cannot_skip_or_undo_a_send_back() {
		$this->editors_approve( 'draft' );
		$this->settings( array( 'skip_roles' => array( 'editor' ) ) );
		$id = $this->post( 'pending' );
		$this->act_as( 'editor' );
		$this->move( $id, 'draft' );

		$this->assertSame( 403, $this->agent_moves( $id, 'pending', array( 'undo' => true ) )->get_status() );
		$this->assertSame(
			array( 'cannot_skip' ),
			$this->blocker_codes(
				$this->agent_moves(
					$id,
					'publish',
					array(
						'skip' => true,
						'note' => 'Breaking.',
					)
				)
			)
		);
		$this->assertSame( 'draft', $this->stored( $id )->post_status );
	}

	public function test_the_manuals_filter_lets_one_account_sign_off() {
		$this->editors_approve( 'pending' );
		$id = $this->post( 'pending' );
		$this->run_example( 'agents.md', 'copydesk_ability_can_sign_off' );

		$this->act_as( 'editor' );
		$this->assertSame( 403, $this->agent_moves( $id, 'publish' )->get_status() );
		wp_set_current_user( $this->user( 'results-desk', 'editor' ) );
		$this->agent_moves( $id, 'publish' );
		$this->assertSame( 'publish', $this->stored( $id )->post_status );
	}

	public function test_another_plugins_ability_starts_a_new_post_at_the_first_step() {
		foreach ( array( 'admin', null ) as $user ) {
			$this->act_as( $user );
			$id = $this->as_other_ability( static fn () => wp_insert_post( self::LIVE_PAGE ) );
			$this->assertSame( 'pitch', $this->stored( $id )->post_status );
		}

		add_filter( 'copydesk_strict_inserts', '__return_false' );
		$id = $this->as_other_ability( static fn () => wp_insert_post( self::LIVE_PAGE ) );
		$this->assertSame( 'publish', $this->stored( $id )->post_status );
	}

	public function test_an_ability_ends_when_it_fails_but_not_when_an_inner_one_does() {
		$this->act_as( 'admin' );
		$fail = fn () => $this->as_other_ability( static fn () => new WP_Error( 'no', 'No.' ) );

		$inside = $this->as_other_ability( static fn () => $fail() ? wp_insert_post( self::LIVE_PAGE ) : 0 );
		$fail();
		$after = wp_insert_post( self::LIVE_PAGE );

		$this->assertSame(
			array( 'pitch', 'publish' ),
			array( $this->stored( $inside )->post_status, $this->stored( $after )->post_status )
		);
	}
}
