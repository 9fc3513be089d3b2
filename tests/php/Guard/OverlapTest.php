<?php

namespace Copydesk\Tests\Guard;

use Copydesk\Platform\Lock;
use Copydesk\Plugin;

final class OverlapTest extends GuardTestCase {
	public function test_a_save_keeps_a_colleagues_move() {
		$id = $this->post();
		$this->behind_our_back( $id, array( 'post_status' => 'assigned' ) );
		$this->update( $id, array( 'post_content' => 'Mine.' ) );

		$this->assertSame(
			array( 'assigned', 'Mine.' ),
			array( $this->stored( $id )->post_status, $this->stored( $id )->post_content )
		);
		$this->assertSame( array(), array_merge( $this->moved, $this->refused ) );
	}

	public function test_a_save_keeps_the_slug_and_date_of_a_colleagues_scheduling() {
		$id     = $this->post( 'pending' );
		$theirs = array(
			'post_status'   => 'future',
			'post_name'     => 'a-story',
			'post_date'     => '2099-01-01 10:00:00',
			'post_date_gmt' => '2099-01-01 10:00:00',
		);
		$this->behind_our_back( $id, $theirs );
		$this->update( $id, array( 'post_title' => 'Mine' ) );

		$this->assertSame( $theirs, wp_array_slice_assoc( (array) $this->stored( $id ), array_keys( $theirs ) ) );
	}

	public function test_a_move_keeps_a_colleagues_text_even_where_kses_changes_the_old_one() {
		$id = $this->post();
		$this->act_as( 'author' );
		foreach ( array(
			'assigned'    => fn () => $this->update( $id, array( 'post_status' => 'assigned' ) ),
			'in-progress' => fn () => $this->move( $id, 'in-progress' ),
		) as $status => $move ) {
			$this->behind_our_back( $id, array( 'post_content' => '<script>old</script>' ) );
			clean_post_cache( $id );
			$this->behind_our_back( $id, array( 'post_content' => '<iframe>C:\\new</iframe>' ) );
			$move();
			$this->assertSame(
				array( $status, '<iframe>C:\\new</iframe>' ),
				array( $this->stored( $id )->post_status, $this->stored( $id )->post_content )
			);
		}
	}

	public function test_a_move_from_a_status_that_the_post_has_left_is_a_conflict() {
		$id = $this->post();
		$this->behind_our_back( $id, array( 'post_status' => 'draft' ) );
		$this->update( $id, array( 'post_status' => 'assigned' ) );

		$this->assertStatus( 'draft', $id );
		$this->assertSame( array( 'conflict' ), $this->refused );
	}

	public function test_a_late_write_does_not_make_a_saved_post_an_auto_draft_again() {
		$id = $this->post( 'auto-draft' );
		$this->behind_our_back( $id, array( 'post_status' => 'pitch' ) );
		$this->update( $id, array( 'post_title' => 'Late' ) );
		$this->assertStatus( 'pitch', $id );
	}

	public function test_a_rest_save_does_not_repeat_a_colleagues_publishing() {
		$id = $this->post( 'pending' );
		$this->act_as( 'editor' );
		$this->behind_our_back( $id, array( 'post_status' => 'publish' ) );
		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'title' => 'Mine' ) );

		$this->assertStatus( 'publish', $id );
		$this->assertSame( 0, did_action( 'pending_to_publish' ) );
	}

	public function test_a_lock_is_refused_while_held_and_taken_over_once_its_holder_is_dead() {
		$this->rival_lock( 'test' );
		$this->assertFalse( Plugin::service( Lock::class )->attempt( 'test', 10 ) );
		$this->rival_lock( 'test', -1 );
		$this->assertTrue( Plugin::service( Lock::class )->attempt( 'test', 10 ) );
	}

	public function test_a_lock_that_ran_out_and_was_taken_over_is_no_longer_ours() {
		$this->assertTrue( Plugin::service( Lock::class )->attempt( 'test', -1 ) );
		$this->rival_lock( 'test' );
		$this->assertFalse( Plugin::service( Lock::class )->attempt( 'test', 10 ) );
	}
}
