<?php

namespace Copydesk\Tests\Features\Import;

use Copydesk\Features\Import\Importer;
use Copydesk\Features\Import\ImportNotices;
use Copydesk\Features\Import\ImportPlanner;
use Copydesk\Features\Import\ImportSource;
use Copydesk\Features\Import\Truce;
use Copydesk\Plugin;
use Copydesk\Screens\Designer\DesignerNotices;
use Copydesk\Settings\Settings;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use PHPUnit\Framework\Attributes\TestWith;

final class NoticesTest extends ImportCase {
	private const PLUGIN = 'any-folder/edit_flow.php';

	protected function setUp(): void {
		parent::setUp();
		Fixtures::edit_flow();
		$this->act_as( 'admin' );
	}

	protected function tearDown(): void {
		if ( is_dir( dirname( WP_PLUGIN_DIR . '/' . self::PLUGIN ) ) ) {
			unlink( WP_PLUGIN_DIR . '/' . self::PLUGIN );
			rmdir( dirname( WP_PLUGIN_DIR . '/' . self::PLUGIN ) );
		}
		parent::tearDown();
	}

	#[TestWith( array( 'plugins' ) )]
	#[TestWith( array( 'settings_page_copydesk' ) )]
	public function test_a_plugin_that_is_still_active_is_named( $screen ) {
		$this->activate();
		$this->assertMatchesRegularExpression(
			'/Edit Flow is still active.*Posts and Pages.*tab=tools/',
			$this->notices( $screen )
		);
		$this->import( 'edit-flow' );
		$this->assertMatchesRegularExpression(
			'/^(?!.*tab=tools).*Edit Flow is still active/',
			$this->notices( $screen )
		);
	}

	public function test_other_screens_and_other_roles_are_not_told() {
		$this->activate();
		$this->assertSame( '', $this->notices( 'dashboard' ) );
		$this->act_as( 'editor' );
		$this->assertSame( '', $this->notices( 'plugins' ) );
		$this->assertNull( Plugin::service( Truce::class )->deactivate_url( ImportSource::EditFlow ) );
	}

	public function test_a_plugin_kept_for_its_other_features_is_no_warning() {
		$this->activate();
		update_option( 'edit_flow_custom_status_options', (object) array( 'enabled' => 'off' ) );
		$this->assertSame( '', $this->notices( 'plugins' ) );
		$this->assertStringContainsString( 'notice-info', $this->notices( 'settings_page_copydesk' ) );
	}

	public function test_the_welcome_gives_way_to_the_one_notice_about_switching() {
		update_option( DesignerNotices::WELCOME, 'show' );
		$welcome = function () {
			set_current_screen( 'plugins' );
			ob_start();
			Plugin::service( DesignerNotices::class )->show();
			return ob_get_clean();
		};
		$this->activate();
		$this->assertSame( '', $welcome() );
		$this->import( 'edit-flow' );
		update_option( 'active_plugins', array() );
		$this->assertSame( '', $welcome() . $this->notices( 'plugins' ) );

		delete_option( 'edit_flow_version' );
		delete_option( 'edit_flow_custom_status_options' );
		$this->assertStringContainsString( 'tab=templates', $welcome() );
	}

	public function test_the_settings_page_can_fetch_the_notices_again() {
		$this->activate();
		$notices = fn () => $this->rest( 'GET', '/copydesk/v1/settings/screen' )->get_data()['notices'];
		$this->assertStringContainsString( 'Import its workflow first', $notices() );
		$this->import( 'edit-flow' );
		$this->assertMatchesRegularExpression( '/^(?!.*Import its).*Edit Flow is still active/', $notices() );
	}

	public function test_an_import_keeps_the_review_of_live_edits() {
		$live = array(
			'review_live_edits' => true,
			'live_edit_roles'   => array( 'editor' ),
			'change_starts_at'  => 'draft',
		);
		$this->settings(
			array( 'workflows' => array( $live + Plugin::service( Settings::class )->get()['workflows'][0] ) )
		);
		$this->import( 'edit-flow' );

		$workflow = Plugin::service( Workflows::class )->for_type( 'post' );
		$this->assertSame(
			array( true, array( 'editor' ), 'idea' ),
			array( $workflow->review_live_edits, $workflow->live_edit_roles, $workflow->change_starts_at )
		);
	}

	public function test_a_deleted_plugin_is_not_active() {
		update_option( 'active_plugins', array( self::PLUGIN ) );
		$this->assertSame( array(), ImportSource::active() );
	}

	public function test_the_offer_ends_with_a_design_of_ones_own_unless_posts_are_hidden() {
		$this->assertStringContainsString( 'found data from Edit Flow', $this->notices( 'plugins' ) );
		$this->settings( array( 'publish_guard' => false ) );
		$this->assertSame( '', $this->notices( 'plugins' ) );
		$this->post( 'legal' );
		$this->assertStringContainsString( '1 post has a status from Edit Flow', $this->notices( 'plugins' ) );
		$this->import( 'edit-flow' );
		$this->assertSame( '', $this->notices( 'plugins' ) );
	}

	public function test_an_unfinished_import_is_named() {
		Fixtures::posts( 1, 'idea', Fixtures::edit_flow_field( 'angle', 'text' ) );
		Plugin::service( Importer::class )
			->start( Plugin::service( ImportPlanner::class )->make( ImportSource::EditFlow ) );
		$this->assertStringContainsString( 'has not finished', $this->notices( 'plugins' ) );
	}

	public function test_an_active_plugins_statuses_are_imported_and_stay_its_own() {
		$this->activate();
		$theirs = register_post_status(
			'legal',
			array(
				'label'     => 'Theirs',
				'protected' => true,
			)
		);
		$this->import( 'edit-flow' );

		$this->assertSame( 'Legal', Plugin::service( Statuses::class )->all()['legal']->label );
		$this->assertSame( $theirs, get_post_status_object( 'legal' ) );
		$this->assertContains( self::PLUGIN, get_option( 'active_plugins' ) );
	}

	public function test_the_types_of_an_active_plugin_are_left_to_it_unless_a_step_has_rules() {
		$this->activate();
		update_option( 'edit_flow_custom_status_options', (object) array( 'post_types' => array( 'post' => 'on' ) ) );
		register_post_status( 'legal', array( 'protected' => true ) );
		add_filter( 'copydesk_internal_paused', Plugin::service( Truce::class )->pauses( ... ), 10, 3 );
		$save = fn ( $route, $status ) => $this->stored(
			$this->rest( 'POST', "/wp/v2/$route", array( 'title' => 'New' ) + compact( 'status' ) )->get_data()['id']
		)->post_status;

		$this->assertSame(
			array( 'draft', 'legal', 'publish', 'pitch' ),
			array(
				$save( 'posts', 'draft' ),
				$save( 'posts', 'legal' ),
				$save( 'posts', 'publish' ),
				$save( 'pages', 'draft' ),
			)
		);
		$this->assertStringContainsString( 'Copydesk leaves Posts to it', $this->notices( 'plugins' ) );

		$this->rules( 'pending', array( 'approvers' => array( 'roles' => array( 'editor' ) ) ) );
		$this->assertSame( 403, $this->rest( 'POST', '/wp/v2/posts', array( 'status' => 'publish' ) )->get_status() );
		$this->assertStringContainsString( 'rules of both plugins', $this->notices( 'plugins' ) );

		// Pausing again displaces no post.
		$id = $this->post( 'assigned' );
		$this->rules( 'pending', array( 'approvers' => array( 'roles' => array() ) ) );
		$this->assertSame( 'assigned', $this->stored( $id )->post_status );
	}

	private function activate() {
		wp_mkdir_p( dirname( WP_PLUGIN_DIR . '/' . self::PLUGIN ) );
		touch( WP_PLUGIN_DIR . '/' . self::PLUGIN );
		update_option( 'active_plugins', array( self::PLUGIN ) );
	}

	private function notices( $screen ) {
		set_current_screen( $screen );
		ob_start();
		Plugin::service( ImportNotices::class )->show();
		return ob_get_clean();
	}
}
