<?php

namespace Copydesk\Tests\Moves\Fields;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Tests\TestCase;

final class OwnMetaOnlyTest extends TestCase {
	private $id;

	protected function setUp(): void {
		parent::setUp();
		register_post_type(
			'recipe',
			array(
				'public'       => true,
				'show_in_rest' => true,
			)
		);
		register_post_meta(
			'recipe',
			'cost',
			array(
				'show_in_rest' => true,
				'single'       => true,
			)
		);
		$this->settings(
			array(
				'workflows' => array(
					array( 'post_types' => array( 'recipe' ) )
					+ Plugin::service( Settings::class )->get()['workflows'][0],
				),
			)
		);
		$this->id = $this->post(
			'publish',
			array(
				'post_type'  => 'recipe',
				'meta_input' => array( 'cost' => 'Secret' ),
			)
		);
	}

	public function test_a_visitor_gets_no_meta_and_the_type_gains_no_support() {
		foreach ( array(
			array(),
			array( '_fields' => 'id,meta' ),
			array( '_fields' => 'id,meta.cost' ),
			array( 'context' => 'embed' ),
		) as $params ) {
			$params += array( 'copydesk_preview' => 'x' );
			$this->assertArrayNotHasKey( 'meta', $this->rest( 'GET', "/wp/v2/recipe/$this->id", $params )->get_data() );
			$this->assertArrayNotHasKey( 'meta', $this->rest( 'GET', '/wp/v2/recipe', $params )->get_data()[0] );
		}
		$this->assertFalse( post_type_supports( 'recipe', 'custom-fields' ) );
	}

	public function test_an_editor_reads_and_writes_our_fields_and_no_other_meta() {
		$this->act_as( 'editor' );
		$meta  = array(
			EditorialFields::DUE_DATE => '2031-01-02',
			'cost'                    => 'Changed',
		);
		$saved = $this->rest( 'POST', "/wp/v2/recipe/$this->id", compact( 'meta' ) )->get_data()['meta'];

		$this->assertSame( '2031-01-02', $saved[ EditorialFields::DUE_DATE ] );
		$this->assertArrayNotHasKey( 'cost', $saved );
		$this->assertSame( '2031-01-02', get_post_meta( $this->id, EditorialFields::DUE_DATE, true ) );
		$this->assertSame( 'Secret', get_post_meta( $this->id, 'cost', true ) );
		foreach ( array( 'text', array( EditorialFields::DUE_DATE => 'soon' ) ) as $meta ) {
			$this->assertSame( 400, $this->rest( 'POST', "/wp/v2/recipe/$this->id", compact( 'meta' ) )->get_status() );
		}
	}

	public function test_a_field_that_is_sent_with_a_move_meets_its_requirement() {
		$this->rules(
			'pitch',
			array(
				'requirements' => array(
					array(
						'type' => 'field',
						'key'  => 'due_date',
					),
				),
			)
		);
		$id = $this->post( 'pitch', array( 'post_type' => 'recipe' ) );
		$this->act_as( 'editor' );
		$this->rest(
			'POST',
			"/wp/v2/recipe/$id",
			array(
				'status' => 'assigned',
				'meta'   => array( EditorialFields::DUE_DATE => '2031-01-02' ),
			)
		);
		$this->assertSame( 'assigned', $this->stored( $id )->post_status );
	}
}
