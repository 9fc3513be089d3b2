<?php

namespace Copydesk\Tests\Features\Import;

use Copydesk\Moves\Mover;
use Copydesk\Moves\Saves\Intent;
use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Settings\Workflows;
use PHPUnit\Framework\Attributes\TestWith;

final class VipWorkflowTest extends ImportCase {
	public function test_the_order_the_types_and_the_guard_are_carried_over() {
		Fixtures::vip(
			array(
				'legal' => array( 'position' => 10 ),
				'idea'  => array( 'position' => 0 ),
				'draft' => array( 'position' => 2 ),
			),
			array(
				'post_types'    => array(
					'post'       => 'on',
					'page'       => 'off',
					'recipe'     => 'on',
					'attachment' => 'on',
				),
				'publish_guard' => 'off',
				'email_address' => 'desk@example.com',
				'webhook_url'   => 'https://example.com/secret',
			)
		);
		$notes = $this->import( 'vip-workflow' );

		$this->assertSame( array( 'idea', 'draft', 'legal' ), $this->steps() );
		$this->assertNull( $this->steps( 'page' ) );
		$this->assertNull( $this->steps( 'attachment' ) );
		$this->assertFalse( Plugin::service( Settings::class )->get()['publish_guard'] );
		foreach ( array( 'desk@example.com', 'webhook', '“recipe”', '“attachment”' ) as $left_out ) {
			$this->assertStringContainsString( $left_out, $notes );
		}
		$this->assertStringNotContainsString( 'secret', $notes );
	}

	public function test_missing_options_mean_posts_pages_and_the_guard_on() {
		$this->settings( array( 'publish_guard' => false ) );
		Fixtures::vip( array( 'idea' => array() ) );
		delete_option( 'vip_workflow_settings_options' );
		$this->import( 'vip-workflow' );

		$this->assertSame(
			array( array( 'post', 'page' ) ),
			array_column( Plugin::service( Settings::class )->get()['workflows'], 'post_types' )
		);
		$this->assertTrue( Plugin::service( Settings::class )->get()['publish_guard'] );
	}

	public function test_required_users_and_fields_bind_as_they_did() {
		$field = Fixtures::vip_field( 'cleared', 'checkbox' );
		Fixtures::vip(
			array(
				'legal' => array(
					'required_user_ids'     => array( (string) $this->user( 'editor' ), 987654 ),
					'required_metadata_ids' => array( $field, 987654 ),
				),
				'draft' => array(),
			)
		);
		$ready   = $this->post( 'legal', array( 'meta_input' => array( 'vw_cleared' => '1' ) ) );
		$unready = $this->post( 'legal', array( 'meta_input' => array( 'vw_cleared' => '' ) ) );
		$notes   = $this->import( 'vip-workflow' );

		$this->assertStringContainsString( 'by user ID: 987654', $notes );
		$this->assertStringContainsString( 'That requirement is dropped', $notes );
		$this->assertSame( array( 'needs_approval' ), $this->blocker_codes( $this->move( $ready, 'draft' ) ) );
		$this->act_as( 'editor' );
		$this->assertSame( 403, $this->move( $unready, 'draft' )->get_status() );
		$this->move( $ready, 'draft' );
		$this->assertSame(
			array( 'draft', 'legal' ),
			array( $this->stored( $ready )->post_status, $this->stored( $unready )->post_status )
		);
	}

	#[TestWith( array( array( 987654 ) ) )]
	#[TestWith( array( '987654' ) )]
	#[TestWith( array( 'a:1:{i:0;i:' ) )]
	#[TestWith( array( 'a:2:{i:0;i:1;}' ) )]
	#[TestWith( array( 'O:8:"stdClass":0:{}' ) )]
	#[TestWith( array( array( array( 1 ) ) ) )]
	public function test_a_step_whose_approvers_are_not_found_stays_shut( $stored ) {
		Fixtures::vip(
			array(
				'legal' => array( 'required_user_ids' => $stored ),
				'draft' => array(),
			)
		);
		$id = $this->post( 'legal' );
		$this->assertStringContainsString( 'Nobody can pass this step', $this->import( 'vip-workflow' ) );

		foreach ( array( 'admin', 'editor', 'author', null ) as $login ) {
			$this->act_as( $login );
			Plugin::service( Mover::class )->move( $id, 'draft', new Intent( 'cli' ) );
			$this->assertSame( 'legal', $this->stored( $id )->post_status, "Moved by $login." );
		}
	}

	#[TestWith( array( array() ) )]
	#[TestWith( array( '' ) )]
	public function test_an_empty_list_of_required_users_is_no_rule( $stored ) {
		Fixtures::vip( array( 'legal' => array( 'required_user_ids' => $stored ) ) );
		$this->import( 'vip-workflow' );
		$this->assertFalse( Plugin::service( Workflows::class )->for_type( 'post' )->first()->has_approvers() );
	}

	public function test_versions_before_0_4_are_read_in_edit_flows_format() {
		update_option( 'vip_workflow_version', '0.3.0' );
		Fixtures::term( 'post_status', 'idea', 'Idea', Fixtures::pack( array( 'position' => 1 ) ) );
		Fixtures::term(
			'post_status',
			'check',
			'Check',
			Fixtures::pack(
				array(
					'position'          => 2,
					'required_user_ids' => array( $this->user( 'editor' ) ),
				)
			)
		);
		$field = Fixtures::term( 'vw_editorial_meta', 'angle', 'Angle', Fixtures::pack( array( 'type' => 'text' ) ) );
		$id    = $this->post(
			'idea',
			array( 'meta_input' => array( "vw_editorial_meta_text_$field" => 'Fish &amp; chips' ) )
		);
		$this->import( 'vip-workflow' );

		$this->assertSame( array( 'idea', 'check' ), $this->steps() );
		$this->assertSame(
			array( $this->user( 'editor' ) ),
			Plugin::service( Workflows::class )->for_type( 'post' )->last()->approver_users
		);
		$this->assertSame( 'Fish & chips', get_post_meta( $id, '_copydesk_field_angle', true ) );
	}
}
