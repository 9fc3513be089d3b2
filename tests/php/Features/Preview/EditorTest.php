<?php

namespace Copydesk\Tests\Features\Preview;

final class EditorTest extends PreviewTestCase {
	private function record( $id, $context = 'edit' ) {
		$this->act_as( 'editor' );
		return $this->rest( 'GET', "/wp/v2/posts/$id", compact( 'context' ) )->get_data();
	}

	public function test_the_editor_is_given_the_filtered_address_and_the_link_stays() {
		$this->run_example( 'previews.md', 'preview_post_link' );
		foreach ( array( 'pitch', 'draft', 'pending', 'publish' ) as $status ) {
			$id = $this->post( $status );
			$this->assertSame(
				"https://www.example.com/preview?id=$id",
				$this->record( $id )['copydesk']['preview_link']
			);
			$this->assertSame( get_permalink( $id ), $this->record( $id )['link'] );
			$this->assertStringNotContainsString( 'www.example.com', wp_json_encode( $this->record( $id, 'view' ) ) );
		}
		add_filter( 'preview_post_link', '__return_empty_array', 20 );
		$this->assertNull( $this->record( $id )['copydesk']['preview_link'] );
	}

	public function test_sharing_is_offered_for_unpublished_posts_while_it_is_on() {
		$offered = fn ( $status ) => $this->record(
			$this->post( $status, array( 'post_date' => 'future' === $status ? '2099-01-01 00:00:00' : '' ) )
		)['copydesk']['can_share'];
		$this->assertSame(
			array( true, true, true, false, false ),
			array_map( $offered, array( 'auto-draft', 'pitch', 'future', 'publish', 'private' ) )
		);
		$this->settings( array( 'preview_links' => false ) );
		$this->assertFalse( $offered( 'pitch' ) );
	}
}
