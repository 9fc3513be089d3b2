<?php

namespace Copydesk\Tests\Features\Import;

use Copydesk\Features\Import\Importer;
use Copydesk\Features\Import\ImportPlanner;
use Copydesk\Features\Import\ImportRecords;
use Copydesk\Features\Import\ImportSource;
use Copydesk\Features\Import\ValueCopier;
use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use PHPUnit\Framework\Attributes\TestWith;
use RuntimeException;

final class ValuesTest extends ImportCase {
	protected function setUp(): void {
		parent::setUp();
		Fixtures::edit_flow();
	}

	#[TestWith( array( 'text', 'O\'Neil \\ 100% "校正" <b> 😀', 'O\'Neil \\ 100% "校正" <b> 😀' ) )]
	#[TestWith( array( 'paragraph', "One\nTwo", "One\nTwo" ) )]
	#[TestWith( array( 'location', 'Oslo', 'Oslo' ) )]
	#[TestWith( array( 'number', '0', '0' ) )]
	#[TestWith( array( 'checkbox', '1', true ) )]
	#[TestWith( array( 'checkbox', '0', false ) )]
	#[TestWith( array( 'date', '1735774200', '2025-01-01' ) )]
	#[TestWith( array( 'date', '2025-03-04T23:30:00', '2025-03-04' ) )]
	#[TestWith( array( 'user', '1', 1 ) )]
	public function test_a_value_reaches_the_editor( $type, $stored, $expected ) {
		update_option( 'timezone_string', 'Pacific/Auckland' );
		$id = $this->post(
			'idea',
			array( 'meta_input' => array( Fixtures::edit_flow_field( 'thing', $type ) => $stored ) )
		);
		get_post_meta( $id );
		$this->import( 'edit-flow' );

		// phpcs:ignore WordPress.WP.GlobalVariablesOverride -- The editor's request is a new one.
		$GLOBALS['wp_rest_server']                      = null;
		get_post_type_object( 'post' )->rest_controller = null;
		$this->assertSame(
			$expected,
			$this->rest( 'GET', "/wp/v2/posts/$id", array( 'context' => 'edit' ) )
				->get_data()['meta']['_copydesk_field_thing']
		);
	}

	#[TestWith( array( 'date', 'next week' ) )]
	#[TestWith( array( 'date', '2025-02-30' ) )]
	#[TestWith( array( 'user', '987654' ) )]
	#[TestWith( array( 'text', array( 'a', 'list' ) ) )]
	public function test_an_unreadable_value_is_reported_by_post( $type, $stored ) {
		$id = $this->post(
			'idea',
			array( 'meta_input' => array( Fixtures::edit_flow_field( 'thing', $type ) => $stored ) )
		);
		$this->assertMatchesRegularExpression(
			"/Thing: 1 value was not copied.*\(post $id\)/",
			$this->import( 'edit-flow' )
		);
		$this->assertSame( array(), get_post_meta( $id, '_copydesk_field_thing' ) );
	}

	#[TestWith( array( 'text', 1000 ) )]
	#[TestWith( array( 'paragraph', 10000 ) )]
	public function test_a_long_text_is_shortened_and_reported_by_post( $type, $limit ) {
		$key = Fixtures::edit_flow_field( 'brief', $type );
		$id  = $this->post( 'idea', array( 'meta_input' => array( $key => str_repeat( '校', $limit + 1 ) ) ) );
		$this->assertStringContainsString( "1 long value was shortened (post $id)", $this->import( 'edit-flow' ) );
		$this->assertSame( str_repeat( '校', $limit - 1 ) . '…', get_post_meta( $id, '_copydesk_field_brief', true ) );
		$this->assertSame( $type, Plugin::service( Settings::class )->get()['fields'][0]['type'] );
	}

	public function test_a_paragraph_that_was_imported_as_a_text_field_stays_one_field() {
		$key = Fixtures::edit_flow_field( 'assignment', 'paragraph' );
		$this->import( 'edit-flow' );
		$this->settings(
			array(
				'fields' => array(
					array(
						'label' => 'Assignment',
						'type'  => 'text',
					),
				),
			)
		);
		$id    = $this->post( 'idea', array( 'meta_input' => array( $key => "One\nTwo" ) ) );
		$types = static fn () => array_column( Plugin::service( Settings::class )->get()['fields'], 'type', 'key' );

		$this->import( 'edit-flow' );
		$this->assertSame( array( 'assignment' => 'text' ), $types() );
		$this->assertSame( array( "One\nTwo" ), get_post_meta( $id, '_copydesk_field_assignment' ) );
		$this->import( 'edit-flow', array( 'force' => true ) );
		$this->assertSame( array( 'assignment' => 'paragraph' ), $types() );
	}

	public function test_a_due_date_joins_the_built_in_field_and_never_replaces_a_value() {
		$key   = Fixtures::edit_flow_field( 'due-date', 'date' );
		$ids   = array_map(
			fn ( $ours ) => $this->post(
				'idea',
				array(
					'meta_input' => array(
						$key                 => '1735774200',
						'_copydesk_due_date' => $ours,
					),
				)
			),
			array( '2030-01-01', '' )
		);
		$dates = static fn () => array_map( static fn ( $id ) => get_post_meta( $id, '_copydesk_due_date' ), $ids );
		$this->import( 'edit-flow' );
		$this->assertSame( array(), Plugin::service( Settings::class )->get()['fields'] );
		$this->assertSame( array( array( '2030-01-01' ), array( '2025-01-01' ) ), $dates() );

		update_post_meta( $ids[1], '_copydesk_due_date', '' );
		$this->import( 'edit-flow', array( 'force' => true ) );
		$this->assertSame( array( array( '2030-01-01' ), array( '' ) ), $dates() );
	}

	public function test_a_field_of_another_type_keeps_its_key_and_its_values() {
		$this->settings(
			array(
				'fields' => array(
					array(
						'key'   => 'photo',
						'label' => 'Photo',
						'type'  => 'checkbox',
					),
				),
			)
		);
		$id = $this->post(
			'idea',
			array(
				'meta_input' => array(
					Fixtures::edit_flow_field( 'photo', 'text' ) => 'A cat',
					Fixtures::edit_flow_field( 'assignee', 'text' ) => 'Ann',
				),
			)
		);
		$this->import( 'edit-flow' );

		$values = array_map(
			static fn ( $field ) => get_post_meta( $id, "_copydesk_field_{$field['key']}", true ),
			Plugin::service( Settings::class )->get()['fields']
		);
		$this->assertSame( array( '', 'Ann', 'A cat' ), $values );
	}

	public function test_fields_beyond_the_limit_and_types_without_a_workflow_are_reported() {
		$keys = array_map( static fn ( $number ) => Fixtures::edit_flow_field( "f$number", 'text' ), range( 10, 60 ) );
		$id   = $this->post(
			'draft',
			array(
				'post_type'  => 'order',
				'meta_input' => array( $keys[0] => 'Words' ),
			)
		);
		$text = $this->import( 'edit-flow' );

		$this->assertCount( 50, Plugin::service( Settings::class )->get()['fields'] );
		$this->assertStringContainsString( '“F60” is left out', $text );
		$this->assertStringContainsString( '“F10” is not copied for 1 post', $text );
		$this->assertSame( array(), get_post_meta( $id, '_copydesk_field_f10' ) );
	}

	#[TestWith( array( '/^INSERT INTO \w+postmeta/' ) )]
	#[TestWith( array( '/^INSERT INTO \w+options.*copydesk_import_edit_flow/' ) )]
	public function test_cron_finishes_what_a_dead_request_began( $fatal_query ) {
		$count = 2 * ValueCopier::BATCH + 5;
		Fixtures::posts( $count, 'idea', Fixtures::edit_flow_field( 'angle', 'text' ) );
		Plugin::service( Importer::class )
			->start( Plugin::service( ImportPlanner::class )->make( ImportSource::EditFlow ) );
		$this->assertSame(
			ValueCopier::BATCH,
			Plugin::service( Importer::class )->work( ImportSource::EditFlow, 0 )->progress()['done']
		);

		$die = static fn ( $query ) =>
			preg_match( $fatal_query, $query ) ? throw new RuntimeException( 'Died.' ) : $query;
		add_filter( 'query', $die );
		try {
			Plugin::service( Importer::class )->work( ImportSource::EditFlow, 0 );
			$this->fail( 'The request did not die.' );
		} catch ( RuntimeException $death ) {
			$this->assertSame( 'Died.', $death->getMessage() );
		}
		remove_filter( 'query', $die );

		$this->assertNotFalse( wp_next_scheduled( Importer::CRON ) );
		do_action( Importer::CRON );
		$this->assertTrue(
			Plugin::service( ImportRecords::class )->of( ImportSource::EditFlow )->progress()['finished']
		);
		$this->assert_copied_once( $count );
	}

	public function test_a_write_that_the_database_refuses_is_an_error_and_can_be_continued() {
		global $wpdb;
		Fixtures::posts( 3, 'idea', Fixtures::edit_flow_field( 'angle', 'text' ) );
		$refuse = static fn ( $query ) => str_starts_with( $query, "INSERT INTO $wpdb->postmeta" ) ? '' : $query;
		add_filter( 'query', $refuse );
		$this->act_as( 'admin' );
		$this->rest( 'POST', '/copydesk/v1/migrations/edit-flow' );
		$response = $this->rest( 'POST', '/copydesk/v1/migrations/edit-flow/values' );
		remove_filter( 'query', $refuse );

		$this->assertSame( 500, $response->get_status() );
		$this->assertTrue( $this->rest( 'POST', '/copydesk/v1/migrations/edit-flow/values' )->get_data()['finished'] );
		$this->assert_copied_once( 3 );
	}

	public function test_values_far_apart_in_the_table_are_all_found() {
		global $wpdb;
		$key = Fixtures::edit_flow_field( 'angle', 'text' );
		Fixtures::posts( 2, 'idea', $key );
		$wpdb->query(
			$wpdb->prepare(
				"UPDATE $wpdb->postmeta SET meta_id = meta_id + 900000 WHERE meta_id = %d",
				$wpdb->get_var( "SELECT MAX(meta_id) FROM $wpdb->postmeta" )
			)
		);
		$this->import( 'edit-flow' );
		$this->assert_copied_once( 2 );
	}

	private function assert_copied_once( $count ) {
		global $wpdb;
		$row = $wpdb->get_row(
			"SELECT COUNT(*), COUNT(DISTINCT post_id), SUM(meta_value = CONCAT('Value ', post_id))
			FROM $wpdb->postmeta WHERE meta_key = '_copydesk_field_angle'",
			ARRAY_N
		);
		$this->assertEquals( array( $count, $count, $count ), $row );
	}
}
