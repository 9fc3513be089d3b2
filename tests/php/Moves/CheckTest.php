<?php

namespace Copydesk\Tests\Moves;

use Copydesk\Tests\TestCase;
use WP_Error;

final class CheckTest extends TestCase {
	public function test_the_manuals_blocker_example_judges_the_text_being_saved() {
		$this->run_example( 'developers.md', 'copydesk_move_blockers' );
		$id = $this->post( 'draft', array( 'post_content' => 'It cost TK.' ) );
		$this->act_as( 'editor' );
		$this->assertSame( array( 'placeholder' ), $this->blocker_codes( $this->move( $id, 'pending' ) ) );
		$this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'status'  => 'pending',
				'content' => 'It cost £4m.',
			)
		);
		$this->assertSame( 'pending', $this->stored( $id )->post_status );
	}

	public function test_the_manuals_moved_example_runs() {
		$this->run_example( 'developers.md', 'copydesk_moved' );
		$id = $this->post( 'draft' );
		$this->act_as( 'author' );
		$this->move( $id, 'pending' );
		$this->assertEquals( $this->user( 'author' ), get_post_meta( $id, 'submitted_by', true ) );
	}

	public function test_a_blocker_may_be_an_error_or_an_array_and_anything_else_still_refuses() {
		add_filter(
			'copydesk_move_blockers',
			static fn () => array(
				new WP_Error( 'a', 'A.' ),
				array(
					'code'    => 'b',
					'message' => 'B.',
				),
				42,
			)
		);
		$id = $this->post();
		$this->act_as( 'editor' );
		$this->assertSame( array( 'a', 'b', 'blocked' ), $this->blocker_codes( $this->move( $id, 'assigned' ) ) );
		$this->assertCount( 1, $this->take_misuses() );
	}

	public function test_a_blocker_filter_that_returns_nothing_does_not_open_the_guard() {
		add_filter( 'copydesk_move_blockers', '__return_null' );
		$id = $this->post();
		$this->act_as( 'editor' );
		$this->assertSame( array( 'too_early' ), $this->blocker_codes( $this->move( $id, 'publish' ) ) );
		$this->assertCount( 1, $this->take_misuses() );
	}

	public function test_the_field_lists_moves_with_blockers_in_the_edit_context_only() {
		$id = $this->post( 'assigned' );
		$this->act_as( 'author' );
		$moves = $this->rest(
			'GET',
			"/wp/v2/posts/$id",
			array(
				'context' => 'edit',
				'_fields' => 'copydesk',
			)
		)->get_data()['copydesk']['moves'];
		$this->assertSame(
			array(
				'pitch'       => 'cannot_send_back',
				'in-progress' => null,
				'draft'       => 'out_of_order',
				'pending'     => 'out_of_order',
				'publish'     => 'too_early',
			),
			array_map(
				static fn ( $blockers ) => $blockers[0]['code'] ?? null,
				array_column( $moves, 'blockers', 'to' )
			)
		);
		$this->assertArrayNotHasKey( 'copydesk', $this->rest( 'GET', "/wp/v2/posts/$id" )->get_data() );
	}

	public function test_the_check_route_judges_unsaved_edits_and_stores_nothing() {
		$this->rules( 'pitch', array( 'requirements' => array( array( 'type' => 'excerpt' ) ) ) );
		$id     = $this->post();
		$before = $this->stored( $id );
		$this->act_as( 'author' );
		$check = fn ( $edits ) => $this->rest( 'POST', "/copydesk/v1/posts/$id/check", $edits )
			->get_data()['copydesk']['checklist'][0]['met'];
		$this->assertSame(
			array( false, true ),
			array( $check( array() ), $check( array( 'excerpt' => 'In short.' ) ) )
		);
		$this->assertEquals( $before, $this->stored( $id ) );
	}
}
