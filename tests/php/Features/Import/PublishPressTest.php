<?php

namespace Copydesk\Tests\Features\Import;

use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;

final class PublishPressTest extends ImportCase {
	protected function setUp(): void {
		parent::setUp();
		update_option( 'publishpress_statuses_version', '1.1.5' );
	}

	public function test_built_in_statuses_need_neither_terms_nor_positions() {
		$id    = $this->post( 'needs-work' );
		$notes = $this->import( 'publishpress' );

		$this->assertSame(
			array( 'draft', 'pitch', 'assigned', 'in-progress', 'pending', 'approved' ),
			$this->steps( 'page' )
		);
		$this->assertStringContainsString( 'Deferred, Needs Work, Rejected', $notes );
		$this->assertStringContainsString( '1 stays at “Needs Work”', $notes );
		$this->assertSame( 'Needs Work', get_post_status_object( $this->stored( $id )->post_status )->label );
	}

	public function test_unedited_statuses_keep_their_colours_and_their_descriptions_are_named() {
		$this->assertMatchesRegularExpression(
			'/descriptions of these.*Pitch.*Approved/',
			implode( $this->preview( 'publishpress' )['notes'] )
		);
		$this->import( 'publishpress' );
		$statuses = Plugin::service( Statuses::class )->all();
		$this->assertSame(
			array( '#887618', '#304baa' ),
			array( $statuses['pitch']->color, $statuses['approved']->color )
		);
	}

	public function test_pending_review_keeps_its_edited_label_colour_and_description() {
		Fixtures::term(
			'post_status_core_wp_pp',
			'pending',
			'Copy edit',
			'With the desk.',
			array( 'color' => '#123456' )
		);
		Fixtures::term( 'post_status_core_wp_pp', 'publish', 'Live', '', array( 'color' => '#654321' ) );
		$this->import( 'publishpress' );

		$statuses = Plugin::service( Statuses::class )->all();
		$this->assertSame(
			array( 'Copy edit', '#123456', 'With the desk.' ),
			array( $statuses['pending']->label, $statuses['pending']->color, $statuses['pending']->description )
		);
		$this->assertArrayNotHasKey( 'publish', $statuses );
	}

	public function test_the_capability_of_pending_review_counts_only_where_it_is_in_force() {
		get_role( 'administrator' )->add_cap( 'status_change_pending' );
		$approvers = static fn () =>
			Plugin::service( Workflows::class )->for_type( 'post' )->step( 'in-progress' )->approver_roles;
		$this->import( 'publishpress' );
		$this->assertSame( array(), $approvers() );

		update_option( 'publishpress_custom_status_options', (object) array( 'pending_status_regulation' => '1' ) );
		$this->import( 'publishpress', array( 'force' => true ) );
		$this->assertSame( array( 'administrator' ), $approvers() );
	}

	public function test_a_built_in_parent_comes_over_with_its_children() {
		Fixtures::term(
			'post_status',
			'committee-review',
			'Committee Review',
			'',
			array( 'status_parent' => 'committee' )
		);
		update_option(
			'publishpress_status_positions',
			array( 'draft', 'committee', 'committee-review', 'committee-approved', 'pending' )
		);
		$notes = $this->import( 'publishpress' );

		$this->assertSame(
			array( 'draft', 'committee', 'committee-review', 'committee-approved', 'pending' ),
			$this->steps()
		);
		$this->assertSame( 2, substr_count( $notes, 'was nested' ) );
	}

	public function test_positions_alternates_and_both_ways_of_disabling_are_honoured() {
		Fixtures::term(
			'post_status',
			'legal',
			'Legal',
			'-',
			array(
				'color'         => '#A0C',
				'status_parent' => 'pending',
			)
		);
		Fixtures::term( 'post_status', 'unplaced', 'Unplaced' );
		Fixtures::term( 'post_visibility_pp', 'staff', 'Staff' );
		update_option(
			'publishpress_status_positions',
			array(
				'',
				'pitch',
				'approved',
				'pending',
				'legal',
				'_pre-publish-alternate',
				'deferred',
				'future',
				'publish',
				'private',
				'_disabled',
				'rejected',
				'needs-work',
			)
		);
		update_option( 'publishpress_disabled_statuses', array( 'approved' ) );
		wp_trash_post( $this->post( 'rejected' ) );
		$notes = $this->import( 'publishpress' );

		$this->assertSame( array( 'draft', 'pitch', 'pending', 'legal' ), $this->steps() );
		$this->assertSame(
			array( 'draft', 'pitch', 'pending', 'legal', 'deferred', 'rejected', 'unplaced' ),
			array_keys( Plugin::service( Statuses::class )->all() )
		);
		$this->assertSame(
			array( '', '#aa00cc' ),
			array(
				Plugin::service( Statuses::class )->all()['legal']->description,
				Plugin::service( Statuses::class )->all()['legal']->color,
			)
		);
		$this->assertStringContainsString( '“Legal” was nested', $notes );
		$this->assertStringContainsString( 'visibility status “Staff”', $notes );
	}

	public function test_a_status_for_some_types_gives_them_a_workflow_of_their_own() {
		register_post_type( 'recipe', array( 'label' => 'Recipes' ) );
		update_option(
			'publishpress_custom_status_options',
			(object) array(
				'enabled'    => 1,
				'post_types' => array(
					'post'   => 1,
					'page'   => 'on',
					'recipe' => '1',
					'book'   => 0,
				),
			)
		);
		Fixtures::term( 'post_status', 'tasting', 'Tasting', '', array( 'post_type' => array( 'recipe' ) ) );
		update_option( 'publishpress_status_positions', array( 'draft', 'tasting', 'pending' ) );
		$this->import( 'publishpress' );

		$this->assertSame(
			array( array( 'post', 'page' ), array( 'recipe' ) ),
			array_column( Plugin::service( Settings::class )->get()['workflows'], 'post_types' )
		);
		$this->assertSame( array( 'draft', 'pending' ), $this->steps() );
		$this->assertSame( array( 'draft', 'tasting', 'pending' ), $this->steps( 'recipe' ) );
		$this->assertSame( array(), $this->preview( 'publishpress', array( 'force' => true ) )['changes'] );
	}

	public function test_roles_that_alone_could_set_a_status_approve_the_step_before_it() {
		get_role( 'editor' )->add_cap( 'status_change_in_progress' );
		get_role( 'author' )->add_cap( 'status_change_in_progress', false );
		foreach ( array( 'editor', 'author', 'contributor' ) as $role ) {
			get_role( $role )->add_cap( 'status_change_assigned' );
		}
		$id = $this->post( 'pitch' );
		$this->assertStringContainsString( 'approvers of “Assigned”', $this->import( 'publishpress' ) );
		$this->assertSame(
			array( 'administrator', 'editor' ),
			Plugin::service( Workflows::class )->for_type( 'post' )->step( 'assigned' )->approver_roles
		);

		$this->act_as( 'author' );
		$this->assertSame( 200, $this->move( $id, 'assigned' )->get_status() );
		$this->assertSame( array( 'needs_approval' ), $this->blocker_codes( $this->move( $id, 'in-progress' ) ) );
		$this->act_as( 'editor' );
		$this->move( $id, 'in-progress' );
		$this->assertSame( 'in-progress', $this->stored( $id )->post_status );
	}
}
