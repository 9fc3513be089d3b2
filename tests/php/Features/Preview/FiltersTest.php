<?php

namespace Copydesk\Tests\Features\Preview;

use Copydesk\Features\Preview\LinkLifetimes;

final class FiltersTest extends PreviewTestCase {
	private function labels() {
		return array_map( LinkLifetimes::label( ... ), LinkLifetimes::all() );
	}

	public function test_the_example_changes_the_lifetimes_and_the_limit() {
		$this->assertSame( array( '1 hour', '1 day', '7 days', '30 days' ), $this->labels() );
		$this->run_example( 'previews.md', 'copydesk_preview_lifetimes' );
		$this->assertSame( array( '15 minutes', '2 days', '14 days' ), $this->labels() );
		$this->assertSame( 2 * DAY_IN_SECONDS, LinkLifetimes::usual() );

		$id = $this->post();
		$this->act_as( 'author' );
		$refusal = $this->rest(
			'POST',
			"/copydesk/v1/posts/$id/preview-links",
			array( 'expires_in' => 30 * DAY_IN_SECONDS )
		);
		$this->assertSame( 'A preview link can last 14 days at most.', $refusal->get_data()['message'] );
	}

	public function test_unusable_lifetimes_are_reported_and_left_out() {
		foreach ( array(
			array( null, 4 ),
			array( array(), 4 ),
			array( array( 'soon', -1, array(), INF ), 4 ),
			array( array( 90, '90', false ), 1 ),
		) as list( $value, $count ) ) {
			remove_all_filters( 'copydesk_preview_lifetimes' );
			add_filter( 'copydesk_preview_lifetimes', static fn () => $value );
			$this->assertCount( $count, LinkLifetimes::all() );
			$this->assertCount( 1, $this->take_misuses() );
		}
	}

	public function test_the_example_points_links_at_a_front_end() {
		$this->run_example( 'previews.md', 'copydesk_preview_link_url' );
		$link = $this->share( $this->post() );
		$this->assertSame( "https://www.example.com/shared?token={$link['token']}", $link['url'] );
	}

	public function test_an_unusable_address_is_reported_and_the_default_kept() {
		foreach ( array( null, '', array(), '/shared', 'javascript:void(0)' ) as $value ) {
			add_filter( 'copydesk_preview_link_url', static fn () => $value );
			$this->assert_opens( $this->visit( $this->share( $this->post() )['url'] ) );
			$this->assertCount( 1, $this->take_misuses() );
		}
	}
}
