<?php

namespace Copydesk\Tests\Features\Import;

use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Settings\Statuses;

final class EditFlowTest extends ImportCase {
	public static $woke = false;

	public function __wakeup() {
		self::$woke = true;
	}

	public function test_missing_false_and_repeated_positions_go_last_by_name() {
		Fixtures::edit_flow( array() );
		foreach ( array(
			'zebra' => 1,
			'mango' => false,
			'kiwi'  => 10,
			'lime'  => 10,
			'apple' => null,
			'pear'  => '2',
		) as $slug => $position ) {
			Fixtures::term( 'post_status', $slug, $slug, Fixtures::pack( array( 'position' => $position ) ) );
		}
		$this->import( 'edit-flow' );
		$this->assertSame( array( 'zebra', 'pear', 'kiwi', 'apple', 'lime', 'mango' ), $this->steps() );
	}

	public function test_descriptions_of_every_age_are_read_and_no_object_is_made() {
		$object = sprintf( 'O:%d:"%s":0:{}', strlen( self::class ), self::class );
		// phpcs:disable WordPress.PHP.DiscouragedPHPFunctions -- Edit Flow's format.
		$stored = array(
			'packed' => Fixtures::pack( array( 'description' => 'Fish &amp; chips' ) ),
			'json'   => '{"description":"From JSON","position":1}',
			'plain'  => 'Just words',
			'word'   => 'Done',
			'object' => base64_encode( 'a:1:{s:11:"description";' . $object . '}' ),
			'broken' => base64_encode( 'a:9:{s:1:"x";}' ),
		);
		// phpcs:enable
		Fixtures::edit_flow( array() );
		foreach ( $stored as $slug => $description ) {
			Fixtures::term( 'post_status', $slug, $slug, $description, array( 'extra' => $object ) );
		}
		$this->import( 'edit-flow' );

		$this->assertSame(
			array( 'Fish & chips', 'From JSON', 'Just words', 'Done', '', '' ),
			array_map(
				static fn ( $slug ) => Plugin::service( Statuses::class )->all()[ $slug ]->description,
				array_keys( $stored )
			)
		);
		$this->assertFalse( self::$woke );
	}

	public function test_labels_come_back_as_typed_and_every_post_is_listed() {
		Fixtures::edit_flow( array() );
		$russian = sanitize_title( 'Да' );
		$names   = array(
			'qa'     => 'Q&amp;A &lt;legal&gt;',
			'pick'   => 'Editor&#039;s pick',
			$russian => 'Да',
			'2024'   => str_repeat( '校', 120 ),
		);
		$ids     = array();
		foreach ( $names as $slug => $name ) {
			Fixtures::term( 'post_status', (string) $slug, $name );
			$ids[] = $this->post( (string) $slug );
		}
		$this->assertStringContainsString( 'shortened to 100', $this->import( 'edit-flow' ) );

		$labels = array_map(
			fn ( $id ) => Plugin::service( Statuses::class )->label( $this->stored( $id )->post_status ),
			$ids
		);
		$this->assertSame( array( 'Q&A <legal>', "Editor's pick", 'Да', str_repeat( '校', 99 ) . '…' ), $labels );
		$this->assertSame(
			array(),
			array_diff(
				$ids,
				get_posts(
					array(
						'post_status' => 'any',
						'fields'      => 'ids',
						'numberposts' => 50,
					)
				)
			)
		);
		$this->assertSame(
			array(),
			array_diff( array_map( 'get_post_status', $ids ), get_post_stati(), $this->steps() )
		);
	}

	public function test_slugs_that_cannot_be_kept_are_named() {
		register_post_status( 'archived', array( 'public' => true ) );
		Fixtures::edit_flow(
			array( 'new', 'waiting-for-the-legal-team', 'waiting-for-the-legal-boss', 'publish', 'archived' )
		);
		$notes = $this->import( 'edit-flow' );

		$this->assertMatchesRegularExpression(
			'/^new-\w{4} waiting-for-the-lega waiting-for-the-\w{4}$/',
			implode( ' ', $this->steps() )
		);
		foreach ( array(
			'“New” cannot keep',
			'boss” cannot keep',
			'“Publish” cannot be a step',
			'“Archived” cannot be a step',
		) as $note ) {
			$this->assertStringContainsString( $note, $notes );
		}
		$this->assertTrue( get_post_status_object( 'archived' )->public );
	}

	public function test_what_has_no_place_in_copydesk_is_listed() {
		Fixtures::edit_flow( options: array( 'default_status' => 'writing' ) );
		Fixtures::term( 'ef_usergroup', 'photographers', 'Photographers' );
		Fixtures::edit_flow_field( 'map', 'polygon' );
		$notes = $this->import( 'edit-flow' );

		foreach ( array(
			'New posts started at “Writing”',
			'can edit posts: Photographers',
			'“Map” is left out',
			'Publish Guard stays on',
		) as $note ) {
			$this->assertStringContainsString( $note, $notes );
		}
	}

	public function test_with_its_statuses_switched_off_only_fields_and_statuses_in_use_come_over() {
		Fixtures::edit_flow( options: array( 'enabled' => 'off' ) );
		Fixtures::edit_flow_field( 'angle', 'text' );
		$this->post( 'legal' );
		$before = Plugin::service( Settings::class )->get()['workflows'];
		$this->import( 'edit-flow' );

		$this->assertSame( $before, Plugin::service( Settings::class )->get()['workflows'] );
		$this->assertSame(
			array( 'legal' ),
			array_values( array_intersect( array( 'idea', 'legal' ), get_post_stati() ) )
		);
		$this->assertSame(
			array( 'angle' ),
			array_column( Plugin::service( Settings::class )->get()['fields'], 'key' )
		);
	}
}
