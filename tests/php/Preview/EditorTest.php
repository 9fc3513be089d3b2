<?php

namespace Copydesk\Tests\Preview;

use Copydesk\Preview\Editor;
use Copydesk\Settings\Settings;
use WP_Screen;

final class EditorTest extends PreviewTestCase {
	private function record( $id, $context = 'edit' ) {
		$this->act_as( 'editor' );
		return $this->rest( 'GET', "/wp/v2/posts/$id", compact( 'context' ) )->get_data();
	}

	private function loads_on( $hook ) {
		wp_dequeue_script( 'copydesk-preview' );
		$GLOBALS['current_screen'] = WP_Screen::get( $hook ); // phpcs:ignore WordPress.WP.GlobalVariablesOverride -- TestCase restores it.
		Editor::enqueue();
		return wp_script_is( 'copydesk-preview' );
	}

	public function test_the_editor_is_given_the_filtered_address_and_the_link_stays() {
		$this->run_example( 'previews.md', 'preview_post_link' );
		foreach ( array( 'pitch', 'draft', 'pending', 'publish' ) as $status ) {
			$id = $this->post( $status );
			$this->assertSame( "https://www.example.com/preview?id=$id", $this->record( $id )['copydesk']['preview_link'] );
			$this->assertSame( get_permalink( $id ), $this->record( $id )['link'] );
			$this->assertStringNotContainsString( 'www.example.com', wp_json_encode( $this->record( $id, 'view' ) ) );
		}
		add_filter( 'preview_post_link', '__return_empty_array', 20 );
		$this->assertNull( $this->record( $id )['copydesk']['preview_link'] );
	}

	public function test_sharing_is_offered_for_unpublished_posts_while_it_is_on() {
		$offered = fn ( $status ) => $this->record( $this->post( $status, array( 'post_date' => 'future' === $status ? '2099-01-01 00:00:00' : '' ) ) )['copydesk']['can_share'];
		$this->assertSame( array( true, true, true, false, false ), array_map( $offered, array( 'auto-draft', 'pitch', 'future', 'publish', 'private' ) ) );
		$this->settings( array( 'preview_links' => false ) );
		$this->assertFalse( $offered( 'pitch' ) );
	}

	public function test_the_script_loads_only_where_a_post_in_a_workflow_is_edited() {
		register_post_type( 'shop_order', array( 'public' => true ) );
		$this->assertSame( array( true, true, true, false, false, false ), array_map( $this->loads_on( ... ), array( 'post', 'page', 'site-editor', 'widgets', 'customize', 'shop_order' ) ) );

		$workflows                  = Settings::get()['workflows'];
		$workflows[0]['post_types'] = array( 'post' );
		$this->settings( array( 'workflows' => $workflows ) );
		$this->assertFalse( $this->loads_on( 'site-editor' ) );
	}

	public function test_the_first_load_is_within_its_budget() {
		$gzipped = static fn ( $file ) => strlen( gzencode( implode( file( dirname( __DIR__, 3 ) . "/build/preview/$file" ) ), 9 ) );
		$this->assertLessThanOrEqual( 2500, $gzipped( 'index.js' ) + $gzipped( 'index.css' ) );
	}
}
