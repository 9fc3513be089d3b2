<?php

namespace Copydesk\Tests\Moves\Fields;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Tests\TestCase;

final class ImportedUsersTest extends TestCase {
	public function test_users_are_mapped_like_authors_or_dropped() {
		$this->settings(
			array(
				'fields' => array(
					array(
						'label' => 'Checker',
						'type'  => 'user',
					),
					array(
						'label' => 'Words',
						'type'  => 'text',
					),
				),
			)
		);
		// As the WordPress Importer holds its mapping and fires the hook.
		$importer = new class() {
			public $processed_authors = array( 7 => 3 );

			public function process( $rows ) {
				return apply_filters( 'wp_import_post_meta', $rows, 1, array() );
			}
		};
		$rows     = array(
			array(
				'key'   => EditorialFields::ASSIGNEE,
				'value' => '7',
			),
			array(
				'key'   => '_copydesk_field_checker',
				'value' => '2',
			),
			array(
				'key'   => '_copydesk_field_words',
				'value' => '7',
			),
		);

		$this->assertSame(
			array(
				EditorialFields::ASSIGNEE => '3',
				'_copydesk_field_words'   => '7',
			),
			array_column( $importer->process( $rows ), 'value', 'key' )
		);
		$this->assertSame( array( $rows[2] ), apply_filters( 'wp_import_post_meta', $rows, 1, array() ) );
	}
}
