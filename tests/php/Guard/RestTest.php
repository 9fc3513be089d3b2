<?php

namespace Copydesk\Tests\Guard;

use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class RestTest extends TestCase {
	public function test_a_post_goes_from_pitch_to_published_one_step_at_a_time() {
		$this->act_as( 'editor' );
		$id = $this->rest( 'POST', '/wp/v2/posts', array( 'title' => 'New' ) )->get_data()['id'];
		$this->assertSame( 'pitch', $this->stored( $id )->post_status );

		$steps = array( 'assigned', 'in-progress', 'draft', 'pending', 'publish' );
		foreach ( $steps as $status ) {
			$this->assertSame( 200, $this->rest( 'POST', "/wp/v2/posts/$id", array( 'status' => $status ) )->get_status() );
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
}
