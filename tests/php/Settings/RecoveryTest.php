<?php

namespace Copydesk\Tests\Settings;

use Copydesk\Plugin;
use Copydesk\Settings\Editing\SettingsWriter;
use Copydesk\Settings\Settings;
use Copydesk\Settings\SettingsRecovery;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Tests\TestCase;

final class RecoveryTest extends TestCase {
	use Documents;

	private $legal;

	protected function setUp(): void {
		parent::setUp();
		Plugin::service( SettingsWriter::class )->save(
			$this->document(
				array(
					'publish_guard'            => false,
					'delete_data_on_uninstall' => true,
					'statuses.5'               => array(
						'slug'  => 'legal',
						'label' => 'Юрист',
					),
					'workflows.0.steps.5'      => array(
						'status'    => 'legal',
						'approvers' => array( 'roles' => array( 'editor' ) ),
					),
				)
			)
		);
		$this->legal = $this->post( 'legal' );
	}

	private function damage( $text ) {
		global $wpdb;
		$wpdb->update( $wpdb->options, array( 'option_value' => $text ), array( 'option_name' => Settings::OPTION ) );
		$this->next_request();
	}

	/** Damaged forms of the option that still hold its statuses. */
	private function remains() {
		return array(
			str_replace( 'Editorial', 'News', $this->raw_option() ),
			substr( $this->raw_option(), 0, -200 ),
			wp_json_encode( Plugin::service( Settings::class )->get(), JSON_UNESCAPED_UNICODE ),
			maybe_serialize( $this->document( array( 'workflows' => 7 ) ) ),
		);
	}

	public function test_a_corrupt_option_gives_the_last_good_rules_with_the_guard_on() {
		foreach ( array( ...$this->remains(), 'rubbish', '', 'N;', 'a:0:{}', 'O:8:"stdClass":0:{}' ) as $text ) {
			$this->damage( $text );

			$this->assertTrue( Plugin::service( Settings::class )->is_corrupt(), $text );
			$this->assertTrue( Plugin::service( Workflows::class )->is_guarded( 'post' ) );
			$this->assertFalse( Plugin::service( Settings::class )->get()['delete_data_on_uninstall'] );
			$this->assertSame(
				array( 'editor' ),
				Plugin::service( Workflows::class )->for_type( 'post' )->step( 'legal' )->approver_roles
			);
			$this->assertTrue( $this->is_listed( $this->legal ) );
		}
	}

	public function test_without_a_backup_the_statuses_are_salvaged() {
		delete_option( SettingsRecovery::BACKUP );
		foreach ( $this->remains() as $text ) {
			$this->damage( $text );

			$this->assertTrue( Plugin::service( Workflows::class )->is_guarded( 'post' ) );
			$this->assertSame( 'Юрист', Plugin::service( Statuses::class )->label( 'legal' ), $text );
			$this->assertTrue( $this->is_listed( $this->legal ) );
		}
	}

	public function test_saving_mends_it_and_installing_does_not_hide_it() {
		$this->act_as( 'admin' );
		$this->damage( $this->remains()[0] );
		Plugin::service( SettingsWriter::class )->install();
		$this->assertTrue( Plugin::service( Settings::class )->is_corrupt() );

		$this->put( $this->rest( 'GET', '/copydesk/v1/settings' )->get_data() );
		$this->next_request();

		$this->assertFalse( Plugin::service( Settings::class )->is_corrupt() );
		$this->assertSame( 'legal', Plugin::service( Workflows::class )->for_type( 'post' )->last()->status->slug );
	}

	public function test_writing_or_deleting_the_option_directly_unlists_no_post() {
		update_option( Settings::OPTION, $this->without_status( 'legal' ) );
		$this->next_request();
		$this->assertFalse( Plugin::service( Settings::class )->is_corrupt() );
		$this->assertFalse( Plugin::service( Workflows::class )->is_guarded( 'post' ) );
		$this->assertTrue( $this->is_listed( $this->legal ) );

		delete_option( Settings::OPTION );
		$this->next_request();
		$this->assertFalse( Plugin::service( Settings::class )->is_corrupt() );
		$this->assertTrue( $this->is_listed( $this->legal ) );
	}
}
