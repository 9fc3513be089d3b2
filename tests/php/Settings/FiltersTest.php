<?php

namespace Copydesk\Tests\Settings;

use Copydesk\Plugin;
use Copydesk\Settings\Statuses;
use Copydesk\Settings\Workflows;
use Copydesk\Tests\TestCase;
use PHPUnit\Framework\Attributes\TestWith;

final class FiltersTest extends TestCase {
	private const ORDER = array( 'pitch', 'assigned', 'in-progress', 'draft', 'pending' );

	public function test_the_manuals_order_example_shortens_the_workflow_of_pages() {
		$this->run_example( 'developers.md', 'copydesk_status_order' );
		$this->act_as( 'editor' );
		$id = $this->rest( 'POST', '/wp/v2/pages', array( 'title' => 'About' ) )->get_data()['id'];
		$this->assertSame( 'draft', $this->stored( $id )->post_status );
		$this->assertSame( self::ORDER, Plugin::service( Workflows::class )->for_type( 'post' )->slugs() );
	}

	public function test_the_manuals_statuses_example_adds_a_step() {
		$this->run_example( 'developers.md', 'copydesk_statuses' );
		do_action( 'wp_loaded' );
		$id = $this->post( 'draft' );
		$this->act_as( 'editor' );
		$this->assertSame( array( 'out_of_order' ), $this->blocker_codes( $this->move( $id, 'pending' ) ) );
		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'status' => 'legal' ) );
		$this->assertSame( 'legal', $this->stored( $id )->post_status );
		$this->assertSame( 'Legal Review', get_post_status_object( 'legal' )->label );
	}

	public function test_the_manuals_guard_example_frees_pages_only() {
		$this->run_example( 'developers.md', 'copydesk_publish_guard_enabled' );
		$page = $this->post( 'pitch', array( 'post_type' => 'page' ) );
		$post = $this->post();
		$this->act_as( 'editor' );
		$this->move( $page, 'publish' );
		$this->move( $post, 'publish' );
		$this->assertSame(
			array( 'publish', 'pitch' ),
			array( $this->stored( $page )->post_status, $this->stored( $post )->post_status )
		);
	}

	#[TestWith( array( null, self::ORDER ) )]
	#[TestWith( array( 'draft', self::ORDER ) )]
	#[TestWith( array( array(), self::ORDER ) )]
	#[TestWith( array( array( 'nonsense', 'publish', 7, array() ), self::ORDER ) )]
	#[TestWith( array( array( 'draft', 'nonsense', 'pitch', 'draft' ), array( 'draft', 'pitch' ) ) )]
	public function test_a_rubbish_order_is_reported_and_the_rest_used( $rubbish, $expected ) {
		add_filter( 'copydesk_status_order', static fn () => $rubbish );
		$this->assertSame( $expected, Plugin::service( Workflows::class )->for_type( 'post' )->slugs() );
		$this->assertStringStartsWith( 'copydesk_status_order', $this->take_misuses()[0] );
	}

	#[TestWith( array( false ) )]
	#[TestWith( array( array() ) )]
	#[TestWith(
		array(
			array(
				'publish'  => array( 'label' => 'Ours' ),
				'Bad Slug' => array( 'label' => 'x' ),
				'bare'     => 'x',
				'nameless' => array(),
			),
		)
	)]
	public function test_rubbish_statuses_are_reported_and_the_stored_ones_used( $rubbish ) {
		add_filter( 'copydesk_statuses', static fn () => $rubbish );
		Plugin::service( Statuses::class )->register();
		$this->assertSame( self::ORDER, Plugin::service( Workflows::class )->for_type( 'post' )->slugs() );
		$this->assertTrue( get_post_status_object( 'publish' )->public );
		$this->assertNotEmpty( $this->take_misuses() );
	}

	public function test_a_guard_filter_that_returns_nothing_leaves_the_guard_on() {
		add_filter( 'copydesk_publish_guard_enabled', '__return_null' );
		$this->assertTrue( Plugin::service( Workflows::class )->is_guarded( 'post' ) );
		$this->assertNotEmpty( $this->take_misuses() );
	}

	public function test_filters_do_not_reach_a_type_without_a_workflow() {
		register_post_type( 'shop_order', array( 'show_in_rest' => true ) );
		add_filter( 'copydesk_status_order', static fn () => array( 'pitch', 'draft' ) );
		add_filter( 'copydesk_publish_guard_enabled', '__return_true' );
		$id = $this->post( 'draft', array( 'post_type' => 'shop_order' ) );
		$this->act_as( 'admin' );
		$data = $this->rest( 'POST', "/wp/v2/shop_order/$id", array( 'status' => 'publish' ) )->get_data();
		$this->assertSame( 'publish', $this->stored( $id )->post_status );
		$this->assertArrayNotHasKey( 'copydesk', $data );
		$this->assertArrayNotHasKey( 'meta', $data );
		$this->assertSame( array(), $this->moved );
	}
}
