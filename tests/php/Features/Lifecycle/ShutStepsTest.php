<?php

namespace Copydesk\Tests\Features\Lifecycle;

use Copydesk\Features\Lifecycle\ShutSteps;
use Copydesk\Plugin;
use Copydesk\Tests\Guard\GuardTestCase;

final class ShutStepsTest extends GuardTestCase {
	public function test_deleting_a_steps_only_approver_is_warned_of_and_then_reported() {
		$lawyer = $this->user( 'lawyer', 'author' );
		$this->rules(
			'draft',
			array(
				'approvers' => array(
					'roles' => array(),
					'users' => array( $lawyer ),
				),
			)
		);
		$this->rules(
			'pending',
			array(
				'approvers' => array(
					'roles' => array( 'editor' ),
					'users' => array( $lawyer ),
				),
			)
		);
		$warning = fn ( $id ) =>
			$this->printed( static fn () => do_action( 'delete_user_form', wp_get_current_user(), array( $id ) ) );
		$health  = Plugin::service( ShutSteps::class )->test( ... );

		$this->assertSame( array( '', 'good' ), array( $warning( $this->user( 'editor' ) ), $health()['status'] ) );
		$this->assertStringContainsString( '<li>Draft, in the workflow', $warning( $lawyer ) );
		$this->assertStringNotContainsString( 'Pending', $warning( $lawyer ) );

		wp_delete_user( $lawyer );
		$this->assertSame( 'critical', $health()['status'] );
		$this->assertStringContainsString( '<li>Draft, in the workflow', $health()['description'] );
	}

	public function test_a_step_is_shut_with_fewer_approvers_than_it_needs() {
		$this->rules(
			'pending',
			array(
				'approvals_needed' => 2,
				'approvers'        => array(
					'roles' => array( 'editor' ),
					'users' => array( $this->user( 'editor' ), $this->user( 'admin' ) ),
				),
			)
		);
		$this->assertStringContainsString(
			'Pending Review',
			$this->printed( fn () => do_action( 'delete_user_form', null, array( $this->user( 'admin' ) ) ) )
		);
	}
}
