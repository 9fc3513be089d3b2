<?php

namespace Copydesk\Tests\Guard\Drafts;

use Copydesk\Tests\TestCase;

final class AutosaveTest extends TestCase {
	private function autosave( $id, $fields = array() ) {
		return $this->rest(
			'POST',
			"/wp/v2/posts/$id/autosaves",
			$fields + array(
				'title'   => 'A story',
				'content' => 'Later \\ words.',
			)
		);
	}

	private function modified_ago( $id, $seconds ) {
		global $wpdb;
		$wpdb->update(
			$wpdb->posts,
			array( 'post_modified_gmt' => gmdate( 'Y-m-d H:i:s', time() - $seconds ) ),
			array( 'ID' => $id )
		);
		clean_post_cache( $id );
	}

	/** What the editors ask before they offer an autosave, and do not delete it. */
	private function is_on_offer( $id ) {
		return wp_get_post_autosave( $id )->post_modified_gmt > get_post( $id )->post_modified_gmt;
	}

	public function test_the_authors_autosave_goes_into_the_post_and_answers_as_for_a_draft() {
		$this->act_as( 'author' );
		$id    = $this->post();
		$draft = $this->autosave( $this->post( 'draft' ) )->get_data();

		$data = $this->autosave(
			$id,
			array(
				'status' => 'publish',
				'meta'   => array( 'footnotes' => '[{"id":"a","content":"A note"}]' ),
			)
		)->get_data();

		$this->assertSame( $id, $data['id'] );
		$this->assertSame( array_keys( $draft ), array_keys( $data ) );
		$this->assertSame(
			array( 'pitch', 'Later \\ words.', '' ),
			array(
				$this->stored( $id )->post_status,
				$this->stored( $id )->post_content,
				$this->stored( $id )->post_name,
			)
		);
		$this->assertStringContainsString( 'A note', get_post_meta( $id, 'footnotes', true ) );
		$this->assertFalse( wp_get_post_autosave( $id ) );
		$this->assertSame( array(), $this->moved );
	}

	public function test_a_colleagues_autosave_is_kept_aside_and_can_be_restored() {
		$id = $this->post();
		$this->act_as( 'editor' );

		$autosave = $this->autosave( $id )->get_data()['id'];
		$this->assertSame( 'First words.', $this->stored( $id )->post_content );

		wp_restore_post_revision( $autosave );
		$row = $this->stored( $id );
		$this->assertSame(
			array( 'pitch', 'Later \\ words.', '', '0000-00-00 00:00:00' ),
			array( $row->post_status, $row->post_content, $row->post_name, $row->post_date_gmt )
		);
	}

	public function test_the_authors_autosave_is_kept_aside_only_while_a_colleague_holds_the_lock() {
		$id = $this->post();
		$this->act_as( 'editor' );
		wp_set_post_lock( $id );
		$this->act_as( 'author' );

		$this->autosave( $id );
		$this->assertSame( 'First words.', $this->stored( $id )->post_content );
		$this->assertSame( 'Later \\ words.', wp_get_post_autosave( $id )->post_content );

		delete_post_meta( $id, '_edit_lock' );
		$this->autosave( $id, array( 'content' => 'Last words.' ) );
		$this->assertSame( 'Last words.', $this->stored( $id )->post_content );
		$this->assertFalse( wp_get_post_autosave( $id ) );
	}

	public function test_whoever_may_not_edit_the_post_cannot_autosave_it() {
		$id = $this->post( 'pitch', array( 'post_author' => $this->act_as( 'reader' ) ) );

		$this->assertSame( 403, $this->autosave( $id )->get_status() );
		$this->assertSame( 'First words.', $this->stored( $id )->post_content );
	}

	public function test_a_waiting_autosave_is_still_offered_after_a_move() {
		$id = $this->post();
		$this->act_as( 'editor' );
		$this->modified_ago( $this->autosave( $id )->get_data()['id'], 100 );
		$this->modified_ago( $id, 200 );

		$this->act_as( 'admin' );
		$this->move( $id, 'assigned' );

		$this->assertSame( 'assigned', $this->stored( $id )->post_status );
		$this->assertTrue( $this->is_on_offer( $id ) );
	}

	public function test_an_overtaken_autosave_is_not_offered_again() {
		$this->act_as( 'editor' );
		foreach ( array(
			array( 50, array() ),
			array( 200, array( 'content' => 'Newest words.' ) ),
		) as list( $age, $fields ) ) {
			$id = $this->post();
			$this->modified_ago( $this->autosave( $id )->get_data()['id'], 100 );
			$this->modified_ago( $id, $age );

			$this->rest( 'POST', "/wp/v2/posts/$id", $fields + array( 'status' => 'assigned' ) );

			$this->assertFalse( $this->is_on_offer( $id ) );
		}
	}

	public function test_saves_make_as_many_revisions_as_a_drafts() {
		$this->act_as( 'author' );
		$counts = array();
		foreach ( array( $this->post( 'draft' ), $this->post( 'pitch' ) ) as $id ) {
			foreach ( array( 'One', 'Two', 'Two' ) as $content ) {
				$this->rest( 'POST', "/wp/v2/posts/$id", array( 'content' => $content ) );
			}
			$counts[] = count( wp_get_post_revisions( $id ) );
		}
		$this->assertSame( array( 2, 2 ), $counts );
	}
}
