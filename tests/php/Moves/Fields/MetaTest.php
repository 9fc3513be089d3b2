<?php

namespace Copydesk\Tests\Moves\Fields;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class MetaTest extends TestCase {
	protected function setUp(): void {
		parent::setUp();
		$this->settings(
			array(
				'fields' => array(
					array(
						'key'   => 'angle',
						'label' => 'Angle',
						'type'  => 'text',
					),
					array(
						'key'     => 'desk',
						'label'   => 'Desk',
						'type'    => 'select',
						'options' => array( 'News', 'Sport' ),
					),
					array(
						'key'   => 'legal',
						'label' => 'Legal',
						'type'  => 'checkbox',
					),
				),
			)
		);
	}

	#[TestWith( array( 'text', 1000 ) )]
	#[TestWith( array( 'paragraph', 10000 ) )]
	public function test_line_breaks_are_kept_up_to_the_limit_of_the_type( $type, $limit ) {
		$this->settings(
			array(
				'fields' => array(
					array(
						'label' => 'Brief',
						'type'  => $type,
					),
				),
			)
		);
		$id   = $this->post();
		$save = fn ( $text ) => $this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array( 'meta' => array( '_copydesk_field_brief' => $text ) )
		)->get_status();
		$rest = str_repeat( '校', $limit - 4 );
		$this->act_as( 'author' );

		$this->assertSame( array( 200, 400 ), array( $save( "One\r\n$rest" ), $save( "One\n$rest." ) ) );
		$this->assertSame( "One\n$rest", get_post_meta( $id, '_copydesk_field_brief', true ) );
	}

	public function test_values_are_stored_as_typed_and_hidden_from_the_public() {
		$id     = $this->post( 'publish' );
		$values = array(
			EditorialFields::ASSIGNEE => $this->user( 'editor' ),
			EditorialFields::DUE_DATE => '2032-02-29',
			'_copydesk_field_angle'   => 'Secret <b>& 50%20 \\ "so"</b> 校正',
			'_copydesk_field_desk'    => 'Sport',
			'_copydesk_field_legal'   => true,
		);
		$this->act_as( 'author' );
		$saved = $this->rest( 'POST', "/wp/v2/posts/$id", array( 'meta' => $values ) )->get_data()['meta'];
		$this->assertSame( $values, array_intersect_key( $saved, $values ) );
		$this->assertSame( $values['_copydesk_field_angle'], get_post_meta( $id, '_copydesk_field_angle', true ) );

		foreach ( array( null, 'contributor' ) as $login ) {
			$this->act_as( $login );
			foreach ( array(
				array(),
				array( '_fields' => 'meta' ),
				array( 'context' => 'embed' ),
				array( 'context' => 'edit' ),
			) as $params ) {
				$shown = wp_json_encode(
					array(
						$this->rest( 'GET', "/wp/v2/posts/$id", $params )->get_data(),
						$this->rest( 'GET', '/wp/v2/posts', $params )->get_data(),
					)
				);
				$this->assertStringNotContainsString( '_copydesk', $shown );
			}
			$this->assertFalse( current_user_can( 'edit_post_meta', $id, EditorialFields::ASSIGNEE ) );
		}
		$this->assertStringNotContainsString(
			'Secret',
			apply_filters(
				'the_content',
				'<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"core/post-meta",'
				. '"args":{"key":"_copydesk_field_angle"}}}}} --><p></p><!-- /wp:paragraph -->'
			)
		);
	}

	#[TestWith( array( EditorialFields::ASSIGNEE, 987654, '“Assignee” must be a user of this site.' ) )]
	#[TestWith( array( EditorialFields::DUE_DATE, '2031-02-30', '“Due date” must be a date, written as YYYY-MM-DD.' ) )]
	#[TestWith( array( '_copydesk_field_desk', 'Weather', '“Desk” must be one of its options.' ) )]
	#[TestWith( array( '_copydesk_field_angle', null, '“Angle” can be at most 1,000 characters long. Shorten it.' ) )]
	public function test_a_bad_value_is_refused_before_anything_is_stored( $key, $value, $message ) {
		$id = $this->post();
		$this->act_as( 'author' );
		$response = $this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'status' => 'assigned',
				'meta'   => array(
					$key => $value ?? str_repeat(
						'校',
						1001
					),
				),
			)
		);
		$this->assertSame( array( 400, $message ), array( $response->get_status(), $response->get_data()['message'] ) );
		$this->assertSame(
			array( 'pitch', '' ),
			array( $this->stored( $id )->post_status, get_post_meta( $id, $key, true ) )
		);
	}

	public function test_a_stored_value_that_is_no_longer_valid_does_not_stop_a_save() {
		$id = $this->post(
			'pitch',
			array(
				'meta_input' => array(
					EditorialFields::ASSIGNEE => 987654,
					'_copydesk_field_desk'    => 'Weather',
					'_copydesk_field_legal'   => 'was text',
				),
			)
		);
		$this->act_as( 'author' );
		$meta = $this->rest( 'GET', "/wp/v2/posts/$id", array( 'context' => 'edit' ) )->get_data()['meta'];
		$this->assertSame(
			200,
			$this->rest(
				'POST',
				"/wp/v2/posts/$id",
				array( 'meta' => array( EditorialFields::DUE_DATE => '2031-01-02' ) + $meta )
			)->get_status()
		);
		$this->assertSame(
			array( '2031-01-02', 'Weather' ),
			array(
				get_post_meta( $id, EditorialFields::DUE_DATE, true ),
				get_post_meta( $id, '_copydesk_field_desk', true ),
			)
		);
	}
}
