<?php

namespace Copydesk\Tests\Guard;

use PHPUnit\Framework\Attributes\RunInSeparateProcess;
use PHPUnit\Framework\Attributes\TestWith;

/** New posts that other plugins make. */
final class InsertsTest extends GuardTestCase {
	#[TestWith( array( false, 'editor', 'post', 'publish' ) )]
	#[TestWith( array( true, 'editor', 'post', 'pitch' ) )]
	#[TestWith( array( true, 'admin', 'post', 'pitch' ) )]
	#[TestWith( array( true, 'editor', 'page', 'pitch' ) )]
	#[TestWith( array( true, 'admin', 'page', 'publish' ) )]
	#[TestWith( array( true, null, 'post', 'publish' ) )]
	public function test_who_may_insert_a_live_post( $is_on, $login, $type, $status ) {
		$this->settings( array( 'guard_inserts' => $is_on ) );
		$this->act_as( $login );

		$this->assertStatus( $status, $this->post( 'publish', array( 'post_type' => $type ) ) );
		$this->assertSame( 'pitch' === $status ? array( 'too_early' ) : array(), $this->refused );
	}

	public function test_a_clone_at_draft_starts_at_the_first_step_with_no_refusal() {
		$this->settings( array( 'guard_inserts' => true ) );
		$this->rules( 'pitch', array( 'approvers' => array( 'roles' => array( 'editor' ) ) ) );
		$this->act_as( 'author' );

		$this->assertStatus( 'pitch', $this->post( 'draft' ) );
		$this->assertSame( array(), $this->refused );
	}

	public function test_an_insert_is_judged_as_the_users_own() {
		$this->settings(
			array(
				'guard_inserts' => true,
				'publish_guard' => false,
			)
		);
		$this->rules( 'pitch', array( 'approvers' => array( 'roles' => array( 'editor' ) ) ) );

		$this->act_as( 'author' );
		$this->assertStatus( 'pitch', $this->post( 'publish' ) );
		$this->act_as( 'editor' );
		$this->assertStatus( 'publish', $this->post( 'publish' ) );
	}

	public function test_the_filter_has_the_last_word() {
		$this->settings( array( 'guard_inserts' => true ) );
		$this->act_as( 'editor' );
		add_filter( 'copydesk_strict_inserts', static fn ( $strict ) => ! $strict );

		$this->assertStatus( 'publish', $this->post( 'publish' ) );
	}

	public function test_a_filter_that_returns_rubbish_does_not_lift_the_setting() {
		$this->settings( array( 'guard_inserts' => true ) );
		$this->act_as( 'editor' );
		add_filter( 'copydesk_strict_inserts', '__return_null' );

		$this->assertStatus( 'pitch', $this->post( 'publish' ) );
		$this->assertCount( 1, $this->take_misuses() );
	}

	#[RunInSeparateProcess]
	public function test_an_importer_keeps_its_statuses() {
		define( 'WP_IMPORTING', true );
		$this->settings( array( 'guard_inserts' => true ) );
		$this->act_as( 'admin' );

		$this->assertStatus( 'publish', $this->post( 'publish' ) );
	}
}
