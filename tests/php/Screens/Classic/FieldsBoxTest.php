<?php

namespace Copydesk\Tests\Screens\Classic;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Plugin;
use Copydesk\Screens\Classic\FieldsBox;
use Copydesk\Tests\Guard\GuardTestCase;

final class FieldsBoxTest extends GuardTestCase {
	protected function setUp(): void {
		parent::setUp();
		$this->settings(
			array(
				'fields' => array(
					array(
						'key'   => 'angle',
						'label' => 'The <angle>',
						'type'  => 'text',
					),
					array(
						'key'   => 'checked',
						'label' => 'Checked',
						'type'  => 'checkbox',
					),
					array(
						'key'     => 'desk',
						'label'   => 'Desk',
						'type'    => 'select',
						'options' => array( 'News', 'Q&A' ),
					),
				),
			)
		);
		$this->act_as( 'editor' );
	}

	public function test_a_required_field_is_filled_and_the_post_moved_in_one_click() {
		$this->rules(
			'pitch',
			array(
				'requirements' => array(
					array(
						'type' => 'field',
						'key'  => 'assignee',
					),
				),
			)
		);
		$id                         = $this->post();
		$form                       = $this->button( 'next', 'assigned' );
		$form['copydesk']['loaded'] = array(
			'assignee' => '0',
			'angle'    => '',
		);
		$form['copydesk']['fields'] = array(
			'assignee' => (string) $this->user( 'author' ),
			'angle'    => 'It\'s C:\\ "<b>"',
		);
		$this->classic( $id, $form );

		$this->assertSame( array( 'pitch>assigned classic' ), $this->moves() );
		$this->assertSame( 'It\'s C:\\ "<b>"', get_post_meta( $id, EditorialFields::meta_key( 'angle' ), true ) );
		$html = $this->printed( static fn () => Plugin::service( FieldsBox::class )->print( get_post( $id ) ) );
		$this->assertStringContainsString( 'The &lt;angle&gt;', $html );
		$this->assertStringContainsString( 'value="It&#039;s C:\\ &quot;&lt;b&gt;&quot;"', $html );
	}

	public function test_line_breaks_in_a_text_field_are_shown_and_kept() {
		$key = EditorialFields::meta_key( 'angle' );
		$id  = $this->post( 'pitch', array( 'meta_input' => array( $key => "One\nTwo" ) ) );
		$this->assertStringContainsString(
			"\nOne\nTwo</textarea>",
			$this->printed( static fn () => Plugin::service( FieldsBox::class )->print( get_post( $id ) ) )
		);

		$form['copydesk']['loaded']['angle'] = "One\r\nTwo";
		$form['copydesk']['fields']['angle'] = "One\r\nThree";
		$this->classic( $id, $form );
		$this->assertSame( "One\nThree", get_post_meta( $id, $key, true ) );
	}

	public function test_only_changed_and_valid_values_are_stored() {
		$id = $this->post(
			'pitch',
			array(
				'meta_input' => array(
					EditorialFields::DUE_DATE              => '2099-01-01',
					EditorialFields::meta_key( 'checked' ) => true,
				),
			)
		);
		$this->classic(
			$id,
			array(
				'copydesk' => array(
					'loaded' => array(
						'due_date' => '',
						'checked'  => '1',
						'desk'     => '',
					),
					'fields' => array(
						'due_date' => '',
						'desk'     => 'Sport',
					),
				),
			)
		);

		$this->assertSame(
			array( '2099-01-01', '', '' ),
			array_map(
				static fn ( $key ) => get_post_meta( $id, $key, true ),
				array(
					EditorialFields::DUE_DATE,
					EditorialFields::meta_key( 'checked' ),
					EditorialFields::meta_key( 'desk' ),
				)
			)
		);
		$this->assertStringContainsString( 'This was not saved: Sport', $this->notices() );
	}
}
