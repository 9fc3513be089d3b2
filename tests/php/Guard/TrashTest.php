<?php

namespace Copydesk\Tests\Guard;

use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use PHPUnit\Framework\Attributes\TestWith;

final class TrashTest extends GuardTestCase {
	#[TestWith( array( 'pitch', 'pitch' ) )]
	#[TestWith( array( 'in-progress', 'in-progress' ) )]
	#[TestWith( array( 'pending', 'pending' ) )]
	#[TestWith( array( 'publish', 'draft' ) )]
	#[TestWith( array( 'auto-draft', 'pitch' ) )]
	#[TestWith( array( 'since-deleted', 'pitch' ) )]
	public function test_a_restored_post_returns_to_its_step_whatever_the_rules( $had, $has ) {
		$this->act_as( 'author' );
		$id = $this->post( $had, array( 'post_name' => 'chosen' ) );
		add_filter( 'copydesk_move_blockers', static fn () => array( 'No.' ) );
		wp_trash_post( $id );
		$this->assertStatus( 'trash', $id );
		wp_untrash_post( $id );

		$this->assertStatus( $has, $id );
		$this->assertSame( 'chosen', $this->stored( $id )->post_name );
	}

	public function test_undoing_a_trash_republishes_a_live_post_and_no_other() {
		add_filter( 'wp_untrash_post_status', static fn () => 'publish' );
		foreach ( array( 'publish', 'pitch' ) as $status ) {
			$id = $this->post( $status );
			wp_trash_post( $id );
			wp_untrash_post( $id );
			$this->assertStatus( $status, $id );
		}
	}

	public function test_a_live_post_is_restored_to_the_first_step_of_a_workflow_without_draft() {
		$workflows             = Plugin::service( Settings::class )->get()['workflows'];
		$workflows[0]['steps'] = array_slice( $workflows[0]['steps'], 0, 3 );
		$this->settings( array( 'workflows' => $workflows ) );
		$id = $this->post( 'publish', array( 'post_name' => 'chosen' ) );
		wp_trash_post( $id );
		wp_untrash_post( $id );

		$this->assertSame(
			array( 'pitch', 'chosen' ),
			array( $this->stored( $id )->post_status, $this->stored( $id )->post_name )
		);
	}

	public function test_the_trash_is_no_way_to_publish() {
		$id = $this->post( 'pitch', array( 'post_name' => 'chosen' ) );
		$this->act_as( 'editor' );
		$this->rest( 'DELETE', "/wp/v2/posts/$id" );
		$this->assertSame(
			403,
			$this->rest( 'POST', "/wp/v2/posts/$id", array( 'status' => 'publish' ) )->get_status()
		);
		$this->update( $id, array( 'post_status' => 'publish' ) );
		wp_publish_post( $id );
		$this->assertSame(
			array( 'trash', 'chosen__trashed' ),
			array( $this->stored( $id )->post_status, $this->stored( $id )->post_name )
		);

		wp_untrash_post( $id );
		$this->assertSame( 'chosen', $this->stored( $id )->post_name );
		$this->assertSame( array( 'pitch>trash rest', 'trash>pitch php' ), $this->moves() );
	}

	#[TestWith( array( true ) )]
	#[TestWith( array( false ) )]
	public function test_an_earlier_trip_to_the_trash_is_forgotten( $by_wp_trash_post ) {
		$id = $this->post( 'publish' );
		wp_trash_post( $id );
		$this->update( $id, array( 'post_status' => 'pitch' ) );
		$by_wp_trash_post ? wp_trash_post( $id ) : $this->update( $id, array( 'post_status' => 'trash' ) );

		$this->update( $id, array( 'post_status' => 'publish' ) );
		$this->assertStatus( 'trash', $id );
		add_filter( 'wp_untrash_post_status', 'wp_untrash_post_set_previous_status', 10, 3 );
		wp_untrash_post( $id );
		$this->assertStatus( 'pitch', $id );
	}
}
