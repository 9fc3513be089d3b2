<?php

namespace Copydesk\Tests\Settings;

use Copydesk\Plugin;
use Copydesk\Settings\DefaultSettings;
use Copydesk\Settings\Editing\SettingsWriter;
use Copydesk\Settings\Settings;
use Copydesk\Settings\Transfer\SettingsTransfer;
use Copydesk\Settings\Workflows;
use Copydesk\Tests\TestCase;

final class TransferTest extends TestCase {
	use Documents;

	private function file( $changes ) {
		return SettingsTransfer::decode( wp_json_encode( $this->document( $changes ) ) );
	}

	public function test_an_export_imports_as_it_was_with_users_by_login() {
		$saved = Plugin::service( SettingsWriter::class )->save(
			$this->document(
				array(
					'statuses.0.label'                    => '校正中 🔥',
					'workflows.0.steps.3.approvers.users' => array(
						$this->user( 'editor' ),
						$this->user( '1' ),
						0,
					),
				)
			)
		);
		$data  = SettingsTransfer::decode( Plugin::service( SettingsTransfer::class )->export() );
		$this->assertSame( array( 'editor', '1', null ), $data['workflows'][0]['steps'][3]['approvers']['users'] );
		$this->assertArrayNotHasKey( 'revision', $data );
		$this->assertSame( array(), Plugin::service( SettingsTransfer::class )->preview( $data )['changes'] );
		Plugin::service( SettingsWriter::class )
			->save( array_diff_key( DefaultSettings::document(), array( 'revision' => 0 ) ) );

		Plugin::service( SettingsTransfer::class )->apply( $data );

		$this->assertSame( $saved, Plugin::service( Settings::class )->get() );
	}

	public function test_a_step_whose_approvers_are_not_found_is_reported_and_stays_shut() {
		$data = $this->file(
			array(
				'workflows.0.steps.3.approvers' => array(
					'users' => array( 'ann', 'bob', 1 ),
					'roles' => array( 'lawyer' ),
				),
			)
		);

		$warnings = implode( "\n", Plugin::service( SettingsTransfer::class )->preview( $data )['warnings'] );
		Plugin::service( SettingsTransfer::class )->apply( $data );

		foreach ( array(
			'no user “ann”',
			'no user “bob”',
			'approver 1 is an ID',
			'no role “lawyer”',
			'“Draft” in “Editorial”: Nobody can pass',
		) as $words ) {
			$this->assertStringContainsString( $words, $warnings );
		}
		$this->assertSame(
			array( 0 ),
			Plugin::service( Workflows::class )->for_type( 'post' )->step( 'draft' )->approver_users
		);
		$this->act_as( 'admin' );
		$this->assertSame( 403, $this->move( $this->post( 'draft' ), 'pending' )->get_status() );
	}

	public function test_a_preview_names_each_change_and_stores_nothing() {
		$post   = $this->post( 'assigned' );
		$before = $this->raw_option();
		$data   = array(
			'publish_guard' => false,
			'skip_roles'    => array( 'editor' ),
			'fields'        => array(
				array(
					'label' => 'Desk',
					'type'  => 'text',
				),
			),
		) + $this->without_status( 'assigned' );

		$data['statuses'][0]                = array(
			'label' => 'Idea',
			'color' => '#000000',
		) + $data['statuses'][0];
		$data['workflows'][0]['post_types'] = array( 'post' );
		$data['workflows'][0]['steps'][2]   = array(
			'status'     => 'draft',
			'not_author' => true,
			'approvers'  => array( 'users' => array( ' EDITOR', 'admin' ) ),
		);
		$preview                            = Plugin::service( SettingsTransfer::class )->preview( $data );

		$this->assertSame(
			array(
				'Publish Guard is turned off.',
				'Roles that may skip steps: Editor.',
				'“Pitch” is renamed “Idea”.',
				'The description or color of the status “Idea” changes.',
				'The status “Assigned” is deleted.',
				'Post types of “Editorial”: Posts.',
				'Steps of “Editorial”: Idea, In Progress, Draft, Pending Review.',
				'Approvers of “Draft” in “Editorial”: editor, admin.',
				'Authors may not move their own posts on from “Draft” in “Editorial”.',
				'These no longer have a workflow, and are published without one: Pages.',
				'The field “Desk” is added.',
			),
			$preview['changes']
		);
		$this->assertSame( array( 'post/assigned' => 1 ), array_column( $preview['displaced'], 'count', 'key' ) );
		$this->assertSame( $before, $this->raw_option() );

		Plugin::service( SettingsTransfer::class )
			->apply( $data, array( 'post/assigned' => 'draft' ), $preview['revision'] );
		$this->assertSame( 'draft', $this->stored( $post )->post_status );
		$this->assertSame(
			'copydesk_conflict',
			Plugin::service( SettingsTransfer::class )->apply( $data, array(), $preview['revision'] )->get_error_code()
		);
	}

	public function test_a_file_from_notepad_reads_like_a_clean_one() {
		$this->settings( $this->document( array( 'statuses.0.label' => 'Prüfung 校正 🔥' ) ) );
		$clean = Plugin::service( SettingsTransfer::class )->export();
		foreach ( array( 'UTF-8', 'UTF-16LE', 'UTF-16BE', 'UTF-32LE', 'UTF-32BE' ) as $encoding ) {
			foreach ( array( '', "\u{FEFF}" ) as $mark ) {
				$this->assertSame(
					json_decode( $clean, true ),
					SettingsTransfer::decode(
						mb_convert_encoding( $mark . str_replace( "\n", "\r\n", $clean ), $encoding, 'UTF-8' )
					),
					$encoding
				);
			}
		}
	}

	public function test_a_file_that_cannot_be_read_says_why() {
		$files = array(
			'The file is empty'                 => "\u{FEFF}\r\n",
			'not valid JSON'                    => '{"version":1,',
			'no Copydesk settings'              => '{"name":"a theme"}',
			'Line 2 of the file is not Unicode' => "{\n\"label\":\"Pr\xFCfung\"}",
			'Line 1 of the file is not Unicode' => "\xFF\xFE{\0\0\xD8",
			'limit of 1 MB'                     => Plugin::service( SettingsTransfer::class )->export()
				. str_repeat( ' ', MB_IN_BYTES ),
			'Maximum stack depth'               => str_repeat( '[', 5000 ),
		);
		foreach ( $files as $words => $bytes ) {
			$this->assertStringContainsString( $words, SettingsTransfer::decode( $bytes )->get_error_message() );
		}
	}

	public function test_a_misspelt_slug_or_color_is_refused_in_plain_words() {
		$transfer = Plugin::service( SettingsTransfer::class );
		$refusal  = static fn ( $status ) => $transfer->preview(
			array_replace_recursive( json_decode( $transfer->export(), true ), array( 'statuses' => array( $status ) ) )
		)->get_error_message();

		$this->assertSame(
			'statuses[0][slug]: Use up to 20 of the letters a to z, digits, hyphens and underscores.',
			$refusal( array( 'slug' => 'Pitch.' ) )
		);
		$this->assertSame( 'statuses[0][color]: Write a color as #rrggbb.', $refusal( array( 'color' => 'red' ) ) );
	}

	public function test_rubbish_anywhere_in_a_file_is_refused_or_shown_as_a_change() {
		$paths = array(
			'statuses',
			'statuses.0',
			'statuses.0.slug',
			'statuses.0.label',
			'workflows',
			'workflows.0',
			'workflows.0.id',
			'workflows.0.steps',
			'workflows.0.steps.0',
			'workflows.0.steps.0.approvers',
			'workflows.0.steps.0.approvers.users',
			'workflows.0.steps.0.approvers.users.0',
			'fields',
			'fields.0',
		);
		foreach ( $paths as $path ) {
			foreach ( array( null, true, 1.5, '?', array( array( 'x' ) ), array( 'x' => array() ) ) as $rubbish ) {
				$result = Plugin::service( SettingsTransfer::class )
					->preview( $this->file( array( $path => $rubbish ) ) );
				$this->assertTrue(
					is_wp_error( $result )
						? 400 === $result->get_error_data()['status']
						: array() !== $result['changes'] || null === $rubbish,
					$path
				);
			}
		}
	}
}
