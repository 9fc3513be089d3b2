<?php

namespace Copydesk\Tests\Moves\Signoff;

use PHPUnit\Framework\Attributes\TestWith;

/**
 * Requests that say one thing and store another.
 */
final class WaysRoundTest extends SignoffTestCase {
	/** Core stores the row before it finds that this is no text. */
	private const BAD_META = array( 'meta' => array( 'footnotes' => 5 ) );

	protected function setUp(): void {
		parent::setUp();
		add_theme_support( 'post-thumbnails' );
	}

	private function image() {
		return wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), 'photo.png' );
	}

	private function publish( $id, $params ) {
		return $this->blocker_codes( $this->save( 'author', $id, array( 'status' => 'publish' ) + $params ) );
	}

	public function test_naming_the_approved_image_after_deleting_it_does_not_publish_another() {
		$image = $this->image();
		$id    = $this->approved( array( '_thumbnail_id' => $image ) );
		$this->save( 'author', $id, array( 'featured_media' => $this->image() ) );
		wp_delete_attachment( $image, true );

		$this->assertSame( array( 'approval_outdated' ), $this->publish( $id, array( 'featured_media' => $image ) ) );
		$this->assertStatus( 'pending', $id );
	}

	public function test_an_images_id_is_read_as_wordpress_reads_it() {
		list( $id, , $image ) = array( $this->approved(), $this->image(), $this->image() );
		$this->assertSame( array( 'approval_outdated' ), $this->publish( $id, array( 'featured_media' => -$image ) ) );

		$code = fn ( $value ) => $this->update(
			$id,
			array(
				'post_status'   => 'publish',
				'_thumbnail_id' => $value,
			)
		);
		array_map( $code, array( -$image, 0, 'none', "{$image}th" ) );
		$this->assertStatus( 'pending', $id );
		$code( -1 );
		$this->assertSame( array( 'publish', 0 ), array( get_post_status( $id ), get_post_thumbnail_id( $id ) ) );
	}

	public function test_acf_values_count_as_acf_would_store_them() {
		require_once __DIR__ . '/acf-stand-in.php';
		$id      = $this->approved(
			array(
				'meta_input' => array(
					'price'   => '5',
					'_price'  => 'field_price',
					'hidden'  => 'Approved',
					'_hidden' => 'field_hidden',
				),
			)
		);
		$refused = fn ( $acf ) =>
			$this->assertSame( array( 'approval_outdated' ), $this->publish( $id, compact( 'acf' ) ) );
		$refused( array( 'field_price' => '' ) );
		$refused(
			array(
				'alias'              => '9',
				'_acf_field_key_map' => array( 'alias' => 'field_price' ),
			)
		);

		update_post_meta( $id, 'hidden', 'Not approved' );
		$refused( array( 'hidden' => 'Approved' ) );
		update_post_meta( $id, 'hidden', 'Approved' );
		update_post_meta( $id, 'price', '9' );
		$refused(
			array(
				'price'                  => '5',
				'_acf_field_group_scope' => array( 'group_other' ),
			)
		);
		$this->assertSame( array(), $this->publish( $id, array( 'acf' => array( 'price' => '5' ) ) ) );
	}

	#[TestWith( array( 'publish', 'draft' ) )]
	#[TestWith( array( 'publish', 'private' ) )]
	#[TestWith( array( 'future', 'pending' ) )]
	public function test_a_save_that_takes_a_post_down_and_then_fails_leaves_it_down( $from, $status ) {
		$id = $this->post( $from, array( 'post_date' => 'future' === $from ? '2099-01-01 12:00:00' : '' ) );

		$content  = 'Unread.';
		$response = $this->save( 'author', $id, compact( 'status', 'content' ) + self::BAD_META );
		$this->assertSame( 400, $response->get_status() );
		$this->assertStatus( $status, $id );
		$this->assertSame( array( "$from>$status rest" ), $this->moves() );
	}

	public function test_an_edit_that_returns_a_scheduled_post_and_then_fails_leaves_it_returned() {
		$id = $this->scheduled();
		$this->save( 'author', $id, array( 'content' => 'Unread.' ) + $this->dated( -1 ) + self::BAD_META );
		$this->assertStatus( 'pending', $id );
	}

	public function test_a_scheduled_post_is_checked_again_when_a_plugin_publishes_by_a_status_of_its_own() {
		register_post_status( 'republish' );
		$id = $this->scheduled();
		add_filter(
			'wp_insert_post_data',
			static fn ( $row ) =>
				'publish' === $row['post_status'] ? array( 'post_status' => 'republish' ) + $row : $row
		);
		$this->save( 'author', $id, array( 'content' => 'Unread.' ) + $this->dated( -1 ) );
		$this->assertStatus( 'pending', $id );
	}

	public function test_a_live_post_cannot_be_given_the_status_that_rest_shows_to_everyone() {
		foreach ( array( $this->scheduled(), $this->post( 'publish' ), $this->post( 'private' ) ) as $id ) {
			$before = $this->stored( $id )->post_status;
			$this->act_as( 'author' );
			$this->update( $id, array( 'post_status' => 'inherit' ) );
			$this->assertStatus( $before, $id );
		}
		$this->assertSame( array_fill( 0, 3, 'not_a_step' ), $this->refused );
	}
}
