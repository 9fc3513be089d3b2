<?php

namespace Copydesk\Tests\Guard;

use PHPUnit\Framework\Attributes\TestWith;

final class RestTest extends GuardTestCase {
	public function test_a_post_goes_from_pitch_to_published_one_step_at_a_time() {
		$this->act_as( 'editor' );
		$id = $this->rest( 'POST', '/wp/v2/posts', array( 'title' => 'New' ) )->get_data()['id'];
		$this->assertSame( 'pitch', $this->stored( $id )->post_status );

		$steps = array( 'assigned', 'in-progress', 'draft', 'pending', 'publish' );
		foreach ( $steps as $status ) {
			$this->assertSame(
				200,
				$this->rest( 'POST', "/wp/v2/posts/$id", array( 'status' => $status ) )->get_status()
			);
			$this->assertSame( $status, $this->stored( $id )->post_status );
		}
		$this->assertSame( $steps, array_column( $this->moved, 'to' ) );
	}

	#[TestWith( array( 'publish', 'too_early' ) )]
	#[TestWith( array( 'future', 'too_early' ) )]
	#[TestWith( array( 'private', 'too_early' ) )]
	#[TestWith( array( 'pending', 'out_of_order' ) )]
	public function test_an_administrator_cannot_jump_from_pitch( $status, $code ) {
		$id = $this->post();
		$this->act_as( 'admin' );
		$response = $this->rest( 'POST', "/wp/v2/posts/$id", array( 'status' => $status ) );

		$this->assertSame( 403, $response->get_status() );
		$this->assertSame( 'copydesk_blocked', $response->get_data()['code'] );
		$this->assertSame( array( $code ), $this->blocker_codes( $response ) );
		$this->assertSame( 'pitch', $this->stored( $id )->post_status );
		$this->assertSame( array(), $this->moved );
	}

	public function test_a_new_post_is_judged_from_the_first_step() {
		$this->act_as( 'editor' );
		$count = array_sum( (array) wp_count_posts() );
		$this->assertSame(
			403,
			$this->rest(
				'POST',
				'/wp/v2/posts',
				array(
					'title'  => 'New',
					'status' => 'publish',
				)
			)->get_status()
		);
		wp_cache_flush();
		$this->assertSame( $count, array_sum( (array) wp_count_posts() ) );

		$this->assertStatus(
			'pitch',
			$this->rest(
				'POST',
				'/wp/v2/posts',
				array(
					'title'  => 'New',
					'status' => 'draft',
				)
			)->get_data()['id']
		);
		$id = $this->rest(
			'POST',
			'/wp/v2/posts',
			array(
				'title'  => 'New',
				'status' => 'assigned',
			)
		)->get_data()['id'];
		$this->assertSame( array( 'pitch>assigned rest' ), $this->moves() );
		$this->assertSame( $id, $this->moved[0]->post_id );
	}

	public function test_each_request_of_a_batch_is_judged_alone() {
		$id = $this->post();
		$this->act_as( 'editor' );
		$requests = array_map(
			static fn ( $status ) => array(
				'path' => "/wp/v2/posts/$id",
				'body' => array( 'status' => $status ),
			),
			array( 'publish', 'assigned', 'pending', 'in-progress' )
		);

		$this->assertSame(
			array( 403, 200, 403, 200 ),
			array_column(
				$this->rest( 'POST', '/batch/v1', array( 'requests' => $requests ) )->get_data()['responses'],
				'status'
			)
		);
		$this->assertSame( array( 'pitch>assigned rest', 'assigned>in-progress rest' ), $this->moves() );
	}

	#[TestWith( array( 'auto-draft', 'pitch' ) )]
	#[TestWith( array( 'draft', 'draft' ) )]
	#[TestWith( array( 'assigned', 'assigned' ) )]
	public function test_an_autosave_keeps_the_text_and_never_moves( $had, $has ) {
		$id = $this->post( $had );
		$this->act_as( 'author' );
		$saved = $this->rest(
			'POST',
			"/wp/v2/posts/$id/autosaves",
			array(
				'status'  => 'publish',
				'content' => 'Typed.',
			)
		)->get_data();

		$this->assertStatus( $has, $id );
		$this->assertSame( 'Typed.', $this->stored( $saved['id'] )->post_content );
		$this->assertSame( array(), $this->moved );
	}

	public function test_the_second_of_two_identical_moves_is_a_conflict() {
		$id = $this->post();
		$this->act_as( 'editor' );
		$body = array(
			'status'   => 'assigned',
			'copydesk' => array( 'from' => 'pitch' ),
		);
		$this->assertSame( 200, $this->rest( 'POST', "/wp/v2/posts/$id", $body )->get_status() );

		foreach ( array(
			$this->rest( 'POST', "/wp/v2/posts/$id", $body ),
			$this->move( $id, 'assigned', array( 'from' => 'pitch' ) ),
		) as $response ) {
			$this->assertSame(
				array( 409, 'copydesk_conflict', 'assigned' ),
				array(
					$response->get_status(),
					$response->get_data()['code'],
					$response->get_data()['data']['status_now'],
				)
			);
		}
		$this->assertCount( 1, $this->moved );
	}

	public function test_a_post_that_was_read_can_be_written_back_as_it_is() {
		$id = $this->post();
		$this->act_as( 'editor' );
		$read = $this->rest( 'GET', "/wp/v2/posts/$id", array( 'context' => 'edit' ) )->get_data();
		$this->assertSame(
			200,
			$this->rest(
				'PUT',
				"/wp/v2/posts/$id",
				wp_array_slice_assoc( $read, array( 'status', 'title', 'copydesk' ) )
			)->get_status()
		);
		$this->assertStatus( 'pitch', $id );
	}

	#[TestWith( array( 'publish' ) )]
	#[TestWith( array( 'private' ) )]
	public function test_a_save_that_fails_after_writing_the_row_leaves_no_move( $status ) {
		register_post_meta(
			'post',
			'count',
			array(
				'type'         => 'integer',
				'single'       => true,
				'show_in_rest' => true,
			)
		);
		$id = $this->post( 'pending', array( 'post_password' => 'open' ) );
		$this->act_as( 'editor' );
		$response = $this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'status'  => $status,
				'content' => 'Typed.',
				'meta'    => array( 'count' => 'many' ),
			)
		);
		$post     = $this->stored( $id );
		do_action( 'wp_after_insert_post', $id, get_post( $id ), true, null );

		$this->assertSame( 400, $response->get_status() );
		$this->assertSame(
			array( 'pending', 'Typed.', '', self::NO_DATE, 'open' ),
			array(
				$post->post_status,
				$post->post_content,
				$post->post_name,
				$post->post_date_gmt,
				$post->post_password,
			)
		);
		$this->assertSame( array(), array_merge( $this->moved, get_post_meta( $id, '_pingme' ) ) );
	}

	public function test_a_creation_that_fails_after_writing_the_row_leaves_the_post_at_the_first_step() {
		register_post_meta(
			'post',
			'count',
			array(
				'type'         => 'integer',
				'single'       => true,
				'show_in_rest' => true,
			)
		);
		$this->settings( array( 'publish_guard' => false ) );
		$this->act_as( 'editor' );
		$this->rest(
			'POST',
			'/wp/v2/posts',
			array(
				'title'  => 'Half made',
				'status' => 'publish',
				'meta'   => array( 'count' => 'many' ),
			)
		);

		$this->assertSame(
			array( 'pitch' ),
			array_column(
				get_posts(
					array(
						'title'       => 'Half made',
						'post_status' => 'any',
					)
				),
				'post_status'
			)
		);
		$this->assertSame( array(), $this->moved );
	}

	public function test_the_skip_of_a_save_that_failed_does_not_pass_to_the_next_write() {
		$this->settings( array( 'skip_roles' => array( 'editor' ) ) );
		$id = $this->post();
		$this->act_as( 'editor' );
		$response = $this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'status'   => 'publish',
				'title'    => '',
				'content'  => '',
				'copydesk' => array(
					'skip' => true,
					'note' => 'Breaking',
				),
			)
		);
		$this->assertSame( 'empty_content', $response->get_data()['code'] );

		$this->update( $id, array( 'post_status' => 'publish' ) );
		$this->assertStatus( 'pitch', $id );
	}

	public function test_fields_saved_with_a_move_into_a_locked_step_are_kept() {
		$this->rules(
			'assigned',
			array(
				'approvers'           => array(
					'roles' => array( 'editor' ),
					'users' => array(),
				),
				'only_approvers_edit' => true,
			)
		);
		$id = $this->post();
		$this->act_as( 'author' );
		$response = $this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'status' => 'assigned',
				'meta'   => array( '_copydesk_due_date' => '2099-01-01' ),
			)
		);

		$this->assertSame(
			array( 200, '2099-01-01' ),
			array( $response->get_status(), get_post_meta( $id, '_copydesk_due_date', true ) )
		);
		$this->assertStatus( 'assigned', $id );
	}

	public function test_meta_that_the_user_may_not_store_meets_no_requirement() {
		$this->require_meta_box_field( 'pending' );
		add_filter( 'auth_post_meta_source_for_post', '__return_false', 20 );
		$id = $this->post( 'pending' );
		$this->act_as( 'editor' );
		$response = $this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'status' => 'publish',
				'meta'   => array( 'source' => 'Wire' ),
			)
		);

		$this->assertSame( 'copydesk_blocked', $response->get_data()['code'] );
		$this->assertSame( 0, did_action( 'pending_to_publish' ) );
	}

	#[TestWith( array( null, 'pitch', 'assigned', 401 ) )]
	#[TestWith( array( 'contributor', 'pitch', 'assigned', 403 ) )]
	#[TestWith( array( 'editor', 'pitch', 'pitch', 400 ) )]
	#[TestWith( array( 'editor', 'pitch', 'trash', 403 ) )]
	#[TestWith( array( 'editor', 'publish', 'auto-draft', 403 ) )]
	#[TestWith( array( 'editor', 'trash', 'pitch', 400 ) )]
	#[TestWith( array( 'author', 'assigned', 'pitch', 403 ) )]
	public function test_the_move_route_refuses_what_is_no_move_for_this_user( $user, $from, $to, $http_status ) {
		$id = $this->post( $from );
		$this->act_as( $user );
		$this->assertSame( $http_status, $this->move( $id, $to )->get_status() );
		$this->assertStatus( $from, $id );
	}
}
