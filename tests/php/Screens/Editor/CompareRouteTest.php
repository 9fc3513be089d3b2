<?php

namespace Copydesk\Tests\Screens\Editor;

use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class CompareRouteTest extends TestCase {
	private $id;

	protected function setUp(): void {
		parent::setUp();
		$this->rules(
			'draft',
			array(
				'approvers'        => array(
					'roles' => array( 'editor', 'administrator' ),
					'users' => array(),
				),
				'approvals_needed' => 2,
			)
		);
		$this->id = $this->post( 'draft' );
		wp_set_post_tags( $this->id, 'Q&A' );
		$this->act_as( 'editor' );
	}

	public function test_it_compares_with_what_the_user_approved_even_when_its_terms_are_gone() {
		$this->assertNull( $this->compare()['before'] );
		$this->rest( 'POST', "/copydesk/v1/posts/$this->id/approvals" );
		$this->edit( array( 'post_content' => 'Other words.' ) );
		wp_delete_term( get_term_by( 'slug', 'qa', 'post_tag' )->term_id, 'post_tag' );

		$answer = $this->compare();
		$this->assertSame( 'First words.', $answer['before']['content'] );
		$this->assertSame( array( 'Q&A' ), $answer['before']['terms'][0]['names'] );
		$this->assertSame( 'Other words.', $answer['after']['content'] );
		$this->assertSame( array(), $answer['after']['terms'] );
		$this->assertSame( $this->record()['copydesk']['fingerprint'], $answer['fingerprint'] );
	}

	public function test_it_compares_with_what_the_user_sent_back() {
		$this->move( $this->id, 'pitch', array( 'note' => 'Thin.' ) );
		$this->edit( array( 'post_title' => 'Thicker' ) );

		$this->assertSame( 'A story', $this->compare()['before']['title'] );
	}

	public function test_another_posts_text_cannot_be_read_by_its_fingerprint() {
		$this->rest( 'POST', "/copydesk/v1/posts/$this->id/approvals" );
		$fingerprint = $this->compare()['fingerprint'];
		$this->id    = $this->post( 'draft', array( 'post_title' => 'Another' ) );

		$this->assertNull( $this->compare( array( 'since' => $fingerprint ) )['before'] );
	}

	public function test_an_editors_own_record_stands_in_for_a_text_that_has_no_copy() {
		$shown = $this->shown();
		$this->assertTrue( $this->compare( $shown )['is_shown'] );

		$this->edit( array( 'post_content' => 'Other words.' ) );
		wp_set_post_tags( $this->id, 'Ports' );
		$answer = $this->compare( $shown );
		$this->assertSame( array( false, true ), array( $answer['is_shown'], $answer['is_exact'] ) );
		$this->assertSame( 'First words.', $answer['before']['content'] );
		$this->assertSame( array( 'Q&A' ), $answer['before']['terms'][0]['names'] );
	}

	public function test_when_meta_outside_the_record_has_changed_all_of_it_shows() {
		update_post_meta( $this->id, '_deck', 'field_1' );
		update_post_meta( $this->id, 'deck', 'Old' );
		$shown = $this->shown();
		update_post_meta( $this->id, 'deck', 'New' );

		$answer = $this->compare( $shown );
		$this->assertFalse( $answer['is_exact'] );
		$this->assertSame( array(), $answer['before']['meta'] );
		$this->assertSame( array( 'New' ), array_column( $answer['after']['meta'], 'value' ) );
	}

	#[TestWith( array( 'contributor', array(), 403 ) )]
	#[TestWith( array( null, array(), 401 ) )]
	#[TestWith( array( 'editor', array( 'since' => "' OR 1" ), 400 ) )]
	#[TestWith( array( 'editor', array( 'shown' => array( 'title' => array( 1 ) ) ), 400 ) )]
	#[TestWith( array( 'editor', array( 'shown' => array( 'tags' => array( 'x', 99999 ) ) ), 200 ) )]
	public function test_strangers_and_bad_input_get_an_answer( $user, $params, $status ) {
		$this->act_as( $user );
		$response = $this->rest( 'POST', "/copydesk/v1/posts/$this->id/compare", $params );
		$this->assertSame( $status, $response->get_status() );
	}

	private function compare( $params = array() ) {
		return $this->rest( 'POST', "/copydesk/v1/posts/$this->id/compare", $params )->get_data();
	}

	private function record() {
		return $this->rest( 'GET', "/wp/v2/posts/$this->id", array( 'context' => 'edit' ) )->get_data();
	}

	/** What the block editor sends. */
	private function shown() {
		$record = $this->record();
		return array(
			'since' => $record['copydesk']['fingerprint'],
			'shown' => array_map( static fn ( $field ) => $field['raw'] ?? $field, $record ),
		);
	}

	private function edit( $fields ) {
		$this->act_as( 'author' );
		wp_update_post( array( 'ID' => $this->id ) + $fields );
		$this->act_as( 'editor' );
	}
}
