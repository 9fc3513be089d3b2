<?php

namespace Copydesk\Tests\Features\Import;

use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use PHPUnit\Framework\Attributes\TestWith;

final class ImporterTest extends ImportCase {
	public function test_only_plugins_that_left_data_are_offered() {
		$this->act_as( 'admin' );
		$offers = fn () => array_column( $this->rest( 'GET', '/copydesk/v1/migrations' )->get_data(), 'id' );
		Fixtures::term( 'post_status', 'whose', 'Whose?' );
		$this->assertSame( array(), $offers() );
		$this->assertSame( 404, $this->rest( 'POST', '/copydesk/v1/migrations/edit-flow' )->get_status() );
		$this->assertSame( 400, $this->rest( 'POST', '/copydesk/v1/migrations/edit-flow/values' )->get_status() );
		$this->assertSame( 400, $this->rest( 'POST', '/copydesk/v1/migrations/other' )->get_status() );

		Fixtures::edit_flow();
		update_option( 'vip_workflow_version', '0.4.0' );
		$this->assertSame( array( 'edit-flow' ), $offers() );
	}

	#[TestWith( array( null, 401 ) )]
	#[TestWith( array( 'subscriber', 403 ) )]
	#[TestWith( array( 'contributor', 403 ) )]
	#[TestWith( array( 'author', 403 ) )]
	#[TestWith( array( 'editor', 403 ) )]
	public function test_only_administrators_may_import( $login, $status ) {
		Fixtures::edit_flow();
		$before = Plugin::service( Settings::class )->get();
		$this->act_as( $login );
		foreach ( array(
			array( 'GET', '' ),
			array( 'GET', '/edit-flow' ),
			array( 'POST', '/edit-flow' ),
			array( 'POST', '/edit-flow/values' ),
		) as list( $method, $path ) ) {
			$this->assertSame( $status, $this->rest( $method, "/copydesk/v1/migrations$path" )->get_status() );
		}
		$this->assertSame( $before, Plugin::service( Settings::class )->get() );
	}

	public function test_a_dry_run_lists_the_changes_and_writes_nothing() {
		Fixtures::edit_flow();
		$this->post(
			'legal',
			array( 'meta_input' => array( Fixtures::edit_flow_field( 'angle', 'text' ) => str_repeat( 'é', 1001 ) ) )
		);
		$writes = array();
		add_filter(
			'query',
			static function ( $query ) use ( &$writes ) {
				$writes = preg_match( '/^\s*SELECT/i', $query ) ? $writes : array( ...$writes, $query );
				return $query;
			}
		);
		$preview = $this->preview( 'edit-flow' );

		$this->assertSame( array(), $writes );
		$this->assertContains( 'Steps of “Editorial”: Idea, Writing, Legal.', $preview['changes'] );
		$this->assertContains( '“Angle” is copied for 1 post.', $preview['changes'] );
		$this->assertContains( '“Angle” is shortened to 1,000 characters for 1 post.', $preview['notes'] );
	}

	public function test_no_post_changes_and_their_data_is_untouched() {
		Fixtures::edit_flow();
		$key = Fixtures::edit_flow_field( 'angle', 'text' );
		foreach ( array( 'legal', 'pitch', 'draft', 'pending', 'publish' ) as $status ) {
			$this->post( $status, array( 'meta_input' => array( $key => 'Words' ) ) );
		}
		wp_trash_post( $this->post( 'assigned' ) );
		$before      = $this->their_data();
		$this->moved = array();
		$this->mail  = array();
		$this->import( 'edit-flow' );

		$this->assertSame( $before, $this->their_data() );
		$this->assertSame( array( array(), array() ), array( $this->moved, $this->mail ) );
	}

	public function test_posts_at_copydesks_own_statuses_stay_listed_and_can_move_on() {
		Fixtures::edit_flow( options: array( 'post_types' => array( 'post' => 'on' ) ) );
		$id = $this->post( 'pitch' );
		$this->post( 'assigned', array( 'post_type' => 'page' ) );
		$this->assertStringContainsString( '1 stays at “Pitch”', $this->import( 'edit-flow' ) );

		$this->assertSame( array( 'idea', 'writing', 'legal' ), $this->steps() );
		$this->assertSame( array( 'pitch', 'assigned', 'in-progress', 'draft', 'pending' ), $this->steps( 'page' ) );
		$this->move( $id, 'idea' );
		$this->assertSame( 'idea', $this->stored( $id )->post_status );
	}

	public function test_only_untouched_default_statuses_without_posts_are_dropped() {
		$statuses             = Plugin::service( Settings::class )->get()['statuses'];
		$statuses[1]['label'] = 'Commissioned';
		$this->settings( compact( 'statuses' ) );
		wp_trash_post( $this->post( 'pitch' ) );
		Fixtures::edit_flow();
		$this->import( 'edit-flow' );
		$this->assertSame(
			array( 'idea', 'writing', 'legal', 'pitch', 'assigned', 'draft', 'pending' ),
			array_keys( Plugin::service( Statuses::class )->all() )
		);
	}

	public function test_rules_set_in_copydesk_survive() {
		$this->rules( 'assigned', array( 'requirements' => array( array( 'type' => 'title' ) ) ) );
		$this->rules( 'draft', array( 'approvers' => array( 'roles' => array( 'administrator' ) ) ) );
		$this->rules( 'pending', array( 'not_author' => true ) );
		Fixtures::vip(
			array(
				'idea'  => array(),
				'draft' => array( 'required_user_ids' => array( $this->user( 'author' ) ) ),
				'legal' => array(),
			)
		);
		$this->assertStringContainsString( '“Draft” keeps the approvers', $this->import( 'vip-workflow' ) );

		$draft = Plugin::service( Workflows::class )->for_type( 'post' )->step( 'draft' );
		$this->assertSame( array( 'idea', 'assigned', 'draft', 'legal', 'pending' ), $this->steps() );
		$this->assertSame(
			array( array( 'administrator' ), array() ),
			array( $draft->approver_roles, $draft->approver_users )
		);
	}

	public function test_a_second_import_changes_nothing_even_when_forced() {
		Fixtures::vip(
			array(
				'new'   => array(
					'required_user_ids'     => array( 987654 ),
					'required_metadata_ids' => array( Fixtures::vip_field( '%d0%b4', 'text' ) ),
				),
				'draft' => array(),
			)
		);
		$this->import( 'vip-workflow' );
		$first = Plugin::service( Settings::class )->get();
		$this->import( 'vip-workflow' );
		$this->import( 'vip-workflow', array( 'force' => true ) );
		$this->assertSame( $first, Plugin::service( Settings::class )->get() );
	}

	public function test_a_second_import_keeps_later_edits_unless_it_is_forced() {
		Fixtures::edit_flow();
		$id = $this->post(
			'idea',
			array( 'meta_input' => array( Fixtures::edit_flow_field( 'angle', 'text' ) => 'Words' ) )
		);
		$this->import( 'edit-flow' );
		$statuses             = Plugin::service( Settings::class )->get()['statuses'];
		$statuses[0]['label'] = 'Brainwave';
		$this->settings(
			array(
				'statuses' => $statuses,
				'fields'   => array(),
			)
		);
		delete_post_meta( $id, '_copydesk_field_angle' );
		$edited = Plugin::service( Settings::class )->get();

		$this->import( 'edit-flow' );
		$this->assertSame( $edited, Plugin::service( Settings::class )->get() );
		$this->assertSame( '', get_post_meta( $id, '_copydesk_field_angle', true ) );
		$this->import( 'edit-flow', array( 'force' => true ) );
		$this->assertSame( 'Idea', Plugin::service( Statuses::class )->label( 'idea' ) );
	}

	public function test_settings_that_changed_since_the_dry_run_are_a_conflict() {
		Fixtures::edit_flow();
		$revision = $this->preview( 'edit-flow' )['revision'];
		$this->settings( array( 'publish_guard' => false ) );
		$this->assertSame(
			409,
			$this->rest( 'POST', '/copydesk/v1/migrations/edit-flow', compact( 'revision' ) )->get_status()
		);
		$this->assertSame( 'pitch', $this->steps()[0] );
	}

	public function test_too_many_statuses_are_refused_whole() {
		Fixtures::edit_flow( array_map( static fn ( $number ) => "step-$number", range( 1, 101 ) ) );
		$before = Plugin::service( Settings::class )->get();
		$this->act_as( 'admin' );
		$response = $this->rest( 'POST', '/copydesk/v1/migrations/edit-flow' );

		$this->assertSame( 400, $response->get_status() );
		$this->assertStringContainsString( 'The limit is 100', $response->get_data()['message'] );
		$this->assertSame( $before, Plugin::service( Settings::class )->get() );
	}
}
