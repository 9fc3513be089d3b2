<?php

namespace Copydesk\Tests\Moves;

use Copydesk\Moves\Fields\EditorialFields;
use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Tests\TestCase;

final class StepLockTest extends TestCase {
	protected function setUp(): void {
		parent::setUp();
		$this->rules(
			'assigned',
			array(
				'approvers'           => array( 'users' => array( $this->user( 'lawyer', 'editor' ) ) ),
				'only_approvers_edit' => true,
			)
		);
	}

	public function test_only_approvers_edit_or_delete_and_others_still_read() {
		foreach ( array( 'post', 'page' ) as $type ) {
			$id = $this->post( 'assigned', array( 'post_type' => $type ) );
			foreach ( array(
				'admin'  => false,
				'editor' => false,
				'lawyer' => true,
			) as $login => $may ) {
				$this->act_as( $login );
				$this->rest( 'POST', "/wp/v2/{$type}s/$id", array( 'title' => $login ) );
				$this->assertSame( $may ? $login : 'A story', $this->stored( $id )->post_title );
				$this->assertSame(
					array( $may, $may, true ),
					array(
						current_user_can( "edit_$type", $id ),
						current_user_can( 'delete_post', $id ),
						current_user_can( 'read_post', $id ),
					)
				);
			}
		}
		$this->assertFalse( user_can( $this->user( 'contributor' ), 'read_post', $id ) );
	}

	public function test_the_save_that_brings_a_post_to_the_step_stores_its_meta_and_is_the_last() {
		$id = $this->post();
		$this->act_as( 'author' );
		$this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'status' => 'assigned',
				'meta'   => array( EditorialFields::DUE_DATE => '2031-01-02' ),
			)
		);
		$this->assertSame(
			array( 'assigned', '2031-01-02' ),
			array( $this->stored( $id )->post_status, get_post_meta( $id, EditorialFields::DUE_DATE, true ) )
		);
		$this->assertFalse( current_user_can( 'edit_post', $id ) );
	}

	public function test_an_editor_who_is_locked_out_may_still_send_the_post_back() {
		$id = $this->post( 'assigned' );
		$this->act_as( 'editor' );
		$this->assertSame( array( 'needs_approval' ), $this->blocker_codes( $this->move( $id, 'in-progress' ) ) );
		$this->move( $id, 'pitch', array( 'note' => 'Sent too soon.' ) );
		$this->assertSame( 'pitch', $this->stored( $id )->post_status );
	}

	public function test_the_trash_is_no_way_round_it() {
		$id = $this->post( 'assigned' );
		wp_trash_post( $id );
		$this->assertFalse( user_can( $this->user( 'author' ), 'edit_post', $id ) );
	}

	public function test_it_holds_for_a_type_with_its_own_capabilities_that_does_not_map_them() {
		register_post_type(
			'story',
			array(
				'show_ui'         => true,
				'show_in_rest'    => true,
				'capability_type' => 'story',
			)
		);
		$workflows                    = Plugin::service( Settings::class )->get()['workflows'];
		$workflows[0]['post_types'][] = 'story';
		$this->settings( compact( 'workflows' ) );
		$writer = get_userdata( $this->user( 'writer', 'author' ) );
		array_map( $writer->add_cap( ... ), array( 'edit_story', 'delete_story', 'read_story' ) );

		$can = function ( $status ) use ( $writer ) {
			$id = $this->post( $status, array( 'post_type' => 'story' ) );
			return array_map(
				static fn ( $cap ) => $writer->has_cap( $cap, $id ),
				array( 'edit_post', 'edit_story', 'delete_post', 'read_post' )
			);
		};
		$this->assertSame( array( true, true, true, true ), $can( 'pitch' ) );
		$this->assertSame( array( false, false, false, true ), $can( 'assigned' ) );
	}
}
