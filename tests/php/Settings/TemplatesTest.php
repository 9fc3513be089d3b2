<?php

namespace Copydesk\Tests\Settings;

use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Settings\Workflows;
use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class TemplatesTest extends TestCase {
	private function send( $template, $params = array() ) {
		$this->act_as( 'admin' );
		return $this->rest( 'POST', '/copydesk/v1/settings/template', compact( 'template' ) + $params );
	}

	private function preview( $template ) {
		return $this->send( $template, array( 'dry_run' => true ) )->get_data();
	}

	private function document() {
		return Plugin::service( Settings::class )->get();
	}

	private function workflow() {
		return Plugin::service( Workflows::class )->for_type( 'post' );
	}

	#[TestWith( array( 'solo' ) )]
	#[TestWith( array( 'newsroom' ) )]
	#[TestWith( array( 'regulated' ) )]
	public function test_a_template_is_previewed_then_applied_and_keeps_what_it_is_not_about( $template ) {
		$this->user( 'second', 'editor' );
		$this->settings(
			array(
				'preview_links' => false,
				'fields'        => array(
					array(
						'label' => 'Angle',
						'type'  => 'text',
					),
				),
			)
		);
		$before  = $this->document();
		$preview = $this->preview( $template );
		$this->assertNotEmpty( $preview['changes'] );
		$this->assertSame( array(), $preview['warnings'] );
		$this->assertSame( $before, $this->document() );

		$this->assertSame( 200, $this->send( $template, array( 'revision' => $preview['revision'] ) )->get_status() );
		$after = $this->document();
		$this->assertSame(
			array( $before['fields'], false, true, 'solo' !== $template ),
			array(
				$after['fields'],
				$after['preview_links'],
				$after['assignment_grants_access'],
				$after['guard_inserts'],
			)
		);
		$this->assertSame( array(), $this->preview( $template )['changes'] );

		$shown = array_column(
			$this->rest( 'GET', '/copydesk/v1/settings/screen' )->get_data()['site']['templates'],
			'steps',
			'id'
		);
		$this->assertSame(
			array_column( array_column( $this->workflow()->steps, 'status' ), 'label' ),
			array_column( $shown[ $template ], 'label' )
		);
	}

	public function test_in_a_newsroom_an_editor_publishes_and_an_author_cannot() {
		$this->settings( array( 'assignment_grants_access' => false ) );
		$changes = implode( "\n", $this->preview( 'newsroom' )['changes'] );
		foreach ( array(
			'Assigning gives access',
			'other plugins are guarded',
			'“Pending Review” in “Editorial” is checked again',
			'must be reviewed',
			'changes in “Editorial”: Editor, Administrator',
			'start at “Draft”',
		) as $words ) {
			$this->assertStringContainsString( $words, $changes );
		}
		$id = $this->post( 'pending' );
		$this->send( 'newsroom' );

		$this->act_as( 'author' );
		$this->assertSame( array( 'needs_approval' ), $this->blocker_codes( $this->move( $id, 'publish' ) ) );
		$this->act_as( 'editor' );
		$this->move( $id, 'publish' );
		$this->assertSame( 'publish', $this->stored( $id )->post_status );
	}

	public function test_regulated_exempts_nobody_and_puts_no_post_past_legal() {
		$this->settings( array( 'skip_roles' => array( 'editor' ) ) );
		$ids = array( $this->post( 'pitch' ), $this->post( 'pending' ), $this->post( 'assigned' ) );
		$this->assertContains(
			'Approvals needed at “Legal” in “Editorial”: 2.',
			$this->preview( 'regulated' )['changes']
		);
		$this->send( 'regulated', array( 'relocate' => array( 'assigned' => 'legal' ) ) );

		$workflow = $this->workflow();
		$legal    = $workflow->last();
		$this->assertSame(
			array( 'draft', 'draft', 'legal' ),
			array_column( array_map( $this->stored( ... ), $ids ), 'post_status' )
		);
		$this->assertSame(
			array( 2, true, true ),
			array( $legal->approvals_needed, $legal->not_author, $legal->recheck_before_live )
		);
		$this->assertSame(
			array( true, array(), array() ),
			array( $workflow->review_live_edits, $workflow->live_edit_roles, $this->document()['skip_roles'] )
		);
	}

	public function test_the_preview_warns_of_too_few_people() {
		$this->assertStringContainsString(
			'Only 2 people can approve here',
			implode( $this->preview( 'regulated' )['warnings'] )
		);
		get_userdata( $this->user( 'editor' ) )->set_role( 'author' );
		$this->assertStringContainsString(
			'needs 2 approvals, but only 1 person',
			implode( $this->preview( 'regulated' )['warnings'] )
		);
	}

	public function test_a_bad_or_stale_request_changes_nothing() {
		$before = $this->document();
		$this->assertSame( 400, $this->send( '../schema' )->get_status() );
		$this->assertSame( 409, $this->send( 'solo', array( 'revision' => 'stale' ) )->get_status() );
		$this->act_as( 'editor' );
		$this->assertSame(
			403,
			$this->rest( 'POST', '/copydesk/v1/settings/template', array( 'template' => 'solo' ) )->get_status()
		);
		$this->assertSame( $before, $this->document() );
	}
}
