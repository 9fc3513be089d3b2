<?php

namespace Copydesk\Tests\Guard;

use PHPUnit\Framework\Attributes\TestWith;

/** A plugin that puts a hidden status of its own in the place of `publish`. */
final class ForeignStatusTest extends GuardTestCase {
	protected function setUp(): void {
		parent::setUp();
		register_post_status( 'theirs' );
		$this->act_as( 'editor' );
	}

	private function swap( $asked ) {
		add_filter(
			'wp_insert_post_data',
			static fn ( $row ) => $asked === $row['post_status'] ? array( 'post_status' => 'theirs' ) + $row : $row,
			1
		);
	}

	#[TestWith( array( 'pending', 'theirs' ) )]
	#[TestWith( array( 'draft', 'draft' ) )]
	public function test_it_is_judged_as_going_live_on_every_route( $from, $ends_at ) {
		$this->swap( 'publish' );
		foreach ( array(
			'rest'    => fn ( $id ) => $this->rest( 'POST', "/wp/v2/posts/$id", array( 'status' => 'publish' ) ),
			'move'    => fn ( $id ) => $this->move( $id, 'publish' ),
			'code'    => fn ( $id ) => $this->update( $id, array( 'post_status' => 'theirs' ) ),
			'classic' => fn ( $id ) => $this->classic( $id, array( 'publish' => 'Publish' ) ),
			'button'  => fn ( $id ) => $this->classic( $id, $this->button( 'next', 'publish' ) ),
		) as $route => $publish ) {
			$id = $this->post( $from );
			$publish( $id );
			$this->assertSame( $ends_at, $this->stored( $id )->post_status, $route );
		}
	}

	public function test_a_move_that_waits_for_a_meta_box_reaches_it_too() {
		$this->swap( 'publish' );
		$this->require_meta_box_field( 'pending' );
		$id = $this->post( 'pending' );
		$this->classic(
			$id,
			array(
				'publish' => 'Publish',
				'source'  => 'A letter',
			)
		);

		$this->assertStatus( 'theirs', $id );
	}

	public function test_a_refusal_after_rest_has_asked_is_not_reported_as_a_success() {
		$this->swap( 'assigned' );
		$id       = $this->post();
		$response = $this->rest(
			'POST',
			"/wp/v2/posts/$id",
			array(
				'status' => 'assigned',
				'title'  => 'Mine',
			)
		);

		$this->assertSame( array( 'too_early' ), $this->blocker_codes( $response ) );
		$this->assertSame( $id, $response->get_data()['data']['saved'] );
		$this->assertSame(
			array( 'pitch', 'Mine' ),
			array( get_post_status( $id ), $this->stored( $id )->post_title )
		);
	}
}
