<?php

namespace Copydesk\Tests\Settings;

use Copydesk\Plugin;
use Copydesk\Settings\DefaultSettings;
use Copydesk\Settings\Editing\SettingsWriter;
use Copydesk\Settings\LaterKeys;
use Copydesk\Settings\Settings;
use Copydesk\Settings\SettingsRecovery;
use Copydesk\Settings\Transfer\SettingsTransfer;
use Copydesk\Settings\Workflows;
use Copydesk\Tests\TestCase;

final class LaterKeysTest extends TestCase {
	/** The default settings as release 1.0 stored them. */
	private function old_document() {
		$document = array_diff_key( DefaultSettings::document(), LaterKeys::DOCUMENT );
		$workflow = array_diff_key( $document['workflows'][0], LaterKeys::WORKFLOW );

		$workflow['steps']     = array_map(
			static fn ( $step ) => array_diff_key( $step, LaterKeys::STEP ),
			$workflow['steps']
		);
		$document['workflows'] = array( $workflow );
		$document['revision']  = Settings::revision( $document );
		return $document;
	}

	public function test_an_old_document_is_filled_without_a_query() {
		global $wpdb;
		update_option( Settings::OPTION, $this->old_document() );
		wp_cache_delete( SettingsRecovery::BACKUP, 'options' );
		$queries = $wpdb->num_queries;

		$this->assertSame( DefaultSettings::document( false ), Plugin::service( Settings::class )->get() );
		$this->assertSame( $queries, $wpdb->num_queries );
		$this->assertFalse( Plugin::service( Settings::class )->is_corrupt() );
		$this->assertSame( 'pitch', Plugin::service( Workflows::class )->for_type( 'post' )->change_starts_at );
	}

	public function test_only_a_new_site_lets_assignment_grant_access() {
		foreach ( array( true, false ) as $installed => $expected ) {
			delete_option( Settings::OPTION );
			delete_option( SettingsRecovery::BACKUP );
			Plugin::service( SettingsWriter::class )->install( $installed );
			$this->assertSame( $expected, Plugin::service( Settings::class )->get()['assignment_grants_access'] );
		}
	}

	public function test_an_old_export_turns_nothing_on() {
		$this->settings( array_fill_keys( array_keys( LaterKeys::DOCUMENT ), true ) );
		Plugin::service( SettingsTransfer::class )->apply( $this->old_document() );
		$this->assertSame( DefaultSettings::document( false ), Plugin::service( Settings::class )->get() );
	}

	public function test_the_keys_reach_the_workflow() {
		$workflow = array(
			'review_live_edits' => true,
			'live_edit_roles'   => array( 'editor' ),
			'change_starts_at'  => 'draft',
		);
		$step     = array(
			'approvals_needed'    => 2,
			'recheck_before_live' => true,
		);
		$this->settings(
			array( 'workflows' => array( $workflow + Plugin::service( Settings::class )->get()['workflows'][0] ) )
		);
		$this->rules( 'pending', $step );

		$in_effect = Plugin::service( Workflows::class )->for_type( 'post' );
		$this->assertEquals( $workflow, array_intersect_key( get_object_vars( $in_effect ), $workflow ) );
		$this->assertEquals( $step, array_intersect_key( get_object_vars( $in_effect->last() ), $step ) );
	}

	public function test_changes_start_at_a_step() {
		$document = Plugin::service( Settings::class )->get();

		$document['workflows'][0]['change_starts_at'] = 'publish';
		$this->assertSame(
			'workflows[0][change_starts_at]',
			Plugin::service( SettingsWriter::class )->save( $document )->get_error_data()['field']
		);
	}
}
