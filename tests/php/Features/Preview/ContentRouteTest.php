<?php

namespace Copydesk\Tests\Features\Preview;

final class ContentRouteTest extends PreviewTestCase {
	private function trade( $token, $params = array() ) {
		return $this->rest( 'POST', '/copydesk/v1/preview', compact( 'token' ) + $params );
	}

	public function test_a_token_is_traded_for_its_rendered_post() {
		add_shortcode( 'own_id', static fn () => 'Post ' . get_the_ID() );
		$id       = $this->post(
			'pitch',
			array(
				'post_password' => 'sesame',
				'post_excerpt'  => 'In short.',
				'post_content'  => "<!-- wp:paragraph --><p>[own_id]</p><!-- /wp:paragraph -->\n<!-- wp:nextpage -->\n"
				. "<!--nextpage-->\n<!-- /wp:nextpage -->\n<!-- wp:paragraph --><p>More.</p><!-- /wp:paragraph -->",
			)
		);
		$response = $this->trade( $this->share( $id )['token'], array( 'id' => $this->post() ) );
		remove_shortcode( 'own_id' );
		$data = $response->get_data();

		$this->assertSame(
			array( 'id', 'type', 'title', 'content', 'pages', 'excerpt', 'featured_image', 'expires_gmt' ),
			array_keys( $data )
		);
		$this->assertSame(
			array( $id, 'A story', 'In short.' ),
			array( $data['id'], $data['title'], wp_strip_all_tags( $data['excerpt'] ) )
		);
		$this->assertSame( array( "Post $id", 'More.' ), array_map( 'wp_strip_all_tags', $data['pages'] ) );
		$this->assertStringNotContainsString( '<!--', $data['content'] );
		$this->assertStringContainsString( 'no-store', $response->get_headers()['Cache-Control'] );
		$this->assertTrue( post_password_required( $id ) );
	}

	public function test_expired_and_wrong_tokens_get_one_answer() {
		$link = $this->share( $this->post() );
		$this->expire_in( $link, 0 );
		$this->assertSame( 404, $this->trade( $link['token'] )->get_status() );
		$this->assertSame( $this->trade( 'nonsense' )->get_data(), $this->trade( $link['token'] )->get_data() );
		$this->assertSame( 400, $this->trade( array( 'x' ) )->get_status() );
	}

	public function test_a_single_use_token_needs_a_reader_and_then_stays_with_them() {
		$link   = $this->share( $this->post(), array( 'single_use' => true ) );
		$status = fn ( $reader = null ) =>
			$this->trade( $link['token'], array_filter( compact( 'reader' ) ) )->get_status();
		$this->assertSame(
			array( 428, 400, 200, 200, 404, 404 ),
			array(
				$status(),
				$status( 'short' ),
				$status( self::READER ),
				$status( self::READER ),
				$status( self::RIVAL ),
				$status(),
			)
		);
		$this->assert_closed( $this->visit( $link['url'], 'POST', self::RIVAL ) );
	}

	public function test_the_token_of_a_published_post_gives_its_permalink() {
		$id   = $this->post( 'pending' );
		$link = $this->share( $id );
		$this->publish( $id );
		$this->assertSame(
			array(
				'status' => 410,
				'link'   => get_permalink( $id ),
			),
			$this->trade( $link['token'] )->get_data()['data']
		);
	}
}
