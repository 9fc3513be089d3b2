<?php

namespace Copydesk\Tests\Features\Preview;

use Copydesk\Features\Preview\PreviewLinks;
use Copydesk\Features\Preview\PreviewToken;
use Copydesk\Plugin;
use WP_Query;

final class VisitTest extends PreviewTestCase {
	private const PAGED = array( 'post_content' => 'Part one.<!--nextpage-->Part two.<!--nextpage-->Part three.' );

	public function test_a_link_opens_posts_pages_and_custom_types_at_every_step() {
		$this->add_type( 'book' );
		foreach ( array( 'post', 'page', 'book' ) as $type ) {
			foreach ( array( 'pitch', 'assigned', 'in-progress', 'draft', 'pending', 'future' ) as $status ) {
				$id    = $this->post(
					$status,
					array(
						'post_type' => $type,
						'post_date' => '2099-01-01 00:00:00',
					)
				);
				$token = PreviewToken::make();
				Plugin::service( PreviewLinks::class )->add( $id, $token, 60, false );
				$this->assert_opens( $this->visit( get_permalink( $id ) . "&copydesk_preview=$token" ) );
				$this->assertSame( array( 404, '' ), $this->visit( get_permalink( $id ) ) );
				$this->assertSame( $status, $this->stored( $id )->post_status );
			}
		}
	}

	public function test_a_link_opens_an_unpublished_front_page_or_posts_page() {
		update_option( 'show_on_front', 'page' );
		foreach ( array( 'page_on_front', 'page_for_posts' ) as $option ) {
			$id = $this->post( 'pitch', array( 'post_type' => 'page' ) );
			update_option( $option, $id );
			$token = PreviewToken::make();
			Plugin::service( PreviewLinks::class )->add( $id, $token, 60, false );
			$this->assert_opens( $this->visit( "?copydesk_preview=$token" ) );
		}
	}

	public function test_a_link_shows_the_latest_save_and_no_autosave_revision() {
		$id   = $this->post();
		$link = $this->share( $id );
		$this->act_as( 'author' );
		$this->rest( 'POST', "/wp/v2/posts/$id", array( 'content' => 'Saved words.' ) );
		$this->move( $id, 'assigned' );
		$this->act_as( 'editor' );
		$this->rest( 'POST', "/wp/v2/posts/$id/autosaves", array( 'content' => 'Half a thought' ) );

		foreach ( array( null, 'reader', 'editor' ) as $login ) {
			$this->act_as( $login );
			$this->assert_opens( $this->visit( $link['url'] ), 'Saved words.' );
		}
	}

	public function test_page_links_keep_the_token_and_other_arguments_but_not_the_secret_of_a_front_end() {
		add_filter( 'preview_post_link', static fn () => 'https://front.example/?secret=hush' );
		$link = $this->share( $this->post( 'pitch', self::PAGED ) );
		$this->assertStringNotContainsString( 'hush', $link['url'] );

		$second = $this->visit( $link['url'] . '&edition=a%26%22b&page=2' );
		$this->assert_opens( $second, 'Part two.' );
		preg_match_all( '/href="([^"]+)"/', $second[1], $found );
		list( $first, $third ) = array_map( 'html_entity_decode', $found[1] );
		$this->assertStringContainsString( 'edition=a%26%22b', $third );
		$this->assertStringNotContainsString( 'hush', $second[1] );
		$this->assert_opens( $this->visit( $first ), 'Part one.' );
		$this->assert_opens( $this->visit( $third ), 'Part three.' );
		$this->assertSame( 404, $this->visit( $link['url'] . '&page=4' )[0] );
		$this->assert_opens( $this->visit( $link['url'] . '&page[]=2' ), 'Part one.' );
	}

	public function test_a_token_opens_no_other_draft_and_no_other_view() {
		$other = $this->post(
			'pitch',
			array(
				'post_content' => 'Another scoop.',
				'post_name'    => 'scoop',
			)
		);
		$link  = $this->share( $this->post() );
		foreach ( array( "p=$other", "page_id=$other", 'name=scoop', 's=scoop', "preview_id=$other" ) as $arg ) {
			$this->assertSame( $this->visit( $link['url'] ), $this->visit( "{$link['url']}&$arg" ) );
		}
		foreach ( array( 'feed=rss2', 'embed=true', 'tb=1', 'robots=1' ) as $arg ) {
			$this->assert_closed( $this->visit( "{$link['url']}&$arg" ) );
		}
	}

	public function test_the_rest_of_the_page_is_drawn_for_a_visitor() {
		$id    = $this->post();
		$other = $this->post();
		wp_insert_comment(
			array(
				'comment_post_ID' => $id,
				'comment_content' => 'From before it was taken down.',
			)
		);
		$draw = function () use ( $id, $other ) {
			$this->assertTrue( is_preview() && is_single( $id ) );
			$this->assertFalse( is_user_logged_in() || current_user_can( 'read_post', $id ) );
			$this->assertSame(
				array(),
				( new WP_Query( array( 'p' => $other ) + $GLOBALS['wp_query']->query ) )->posts
			);
			$this->assertSame( 401, $this->rest( 'GET', "/wp/v2/posts/$id" )->get_status() );
			$this->assertFalse( comments_open( $id ) || pings_open( $id ) );
			$this->assertSame(
				array( array(), 0 ),
				array( get_comments( array( 'post_id' => $id ) ), get_comments_number( $id ) )
			);
		};
		$this->assertSame( 200, $this->visit( $this->share( $id )['url'], draw: $draw )[0] );
	}

	public function test_bound_blocks_and_the_date_render_for_the_shared_post_alone() {
		register_post_meta(
			'post',
			'kicker',
			array(
				'show_in_rest' => true,
				'single'       => true,
				'type'         => 'string',
			)
		);
		$bound = '<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"core/post-meta",'
			. '"args":{"key":"kicker"}}}}} --><p></p><!-- /wp:paragraph -->';
		$id    = $this->post(
			'pitch',
			array(
				'post_content' => "<!-- wp:group --><div>$bound</div><!-- /wp:group --><!-- wp:post-date /-->",
				'meta_input'   => array( 'kicker' => 'Exclusive' ),
			)
		);
		$other = $this->post( 'pitch', array( 'meta_input' => array( 'kicker' => 'Hidden' ) ) );
		$url   = $this->share( $id )['url'];

		$this->assert_opens( $this->visit( $url ), 'Exclusive' );
		$this->assert_opens( $this->visit( $url ), '<time' );
		$draw = function () use ( $bound, $other ) {
			// phpcs:ignore WordPress.WP.GlobalVariablesOverride -- As a loop does.
			$GLOBALS['post'] = get_post( $other );
			$this->assertStringNotContainsString( 'Hidden', do_blocks( $bound ) );
		};
		$this->visit( $url, draw: $draw );
	}

	public function test_a_link_stands_in_for_the_password_of_its_post_alone() {
		$other = $this->post( 'publish', array( 'post_password' => 'sesame' ) );
		$url   = $this->share( $this->post( 'pitch', array( 'post_password' => 'sesame' ) ) )['url'];
		$this->assert_opens( $this->visit( $url ) );
		$this->visit( $url, draw: fn () => $this->assertTrue( post_password_required( $other ) ) );
	}

	public function test_a_wrong_token_gets_the_same_page_whatever_its_form() {
		$id   = $this->post();
		$link = $this->share( $id );
		foreach ( array(
			'=',
			'[]=x',
			'=%3Cb%3E',
			'=' . substr( $link['token'], 0, -1 ),
			"={$link['token']}%0A",
			'=' . $this->rows()[0]['token_hash'],
		) as $token ) {
			$this->assert_closed( $this->visit( "?p=$id&copydesk_preview$token" ) );
		}
	}

	public function test_a_single_use_link_goes_to_the_first_browser_that_asks_to_open_it() {
		$url = $this->share( $this->post( 'pitch', self::PAGED ), array( 'single_use' => true ) )['url'];
		foreach ( array( 'GET', 'HEAD', 'GET' ) as $method ) {
			$unfurled = $this->visit( $url, $method, self::RIVAL );
			$this->assert_opens( $unfurled, 'Open preview' );
			$this->assertDoesNotMatchRegularExpression( '/A story|Part one/', $unfurled[1] );
		}
		$this->assertSame( '', $this->rows()[0]['reader_hash'] );

		$opened = $this->visit( $url, 'POST', self::READER );
		$this->assertSame( 303, $opened[0] );
		$this->assertSame( $opened, $this->visit( $url, 'POST', self::READER ), 'A double click' );
		$this->assert_opens( $this->visit( $opened[1], 'GET', self::READER ), 'Part one.' );
		$this->assert_opens( $this->visit( "$url&page=3", 'GET', self::READER ), 'Part three.' );

		foreach ( array( self::RIVAL, null, '', array( 'x' ), $this->rows()[0]['reader_hash'] ) as $reader ) {
			$this->assert_closed( $this->visit( $url, 'GET', $reader ) );
			$this->assert_closed( $this->visit( $url, 'POST', $reader ) );
		}
	}

	public function test_a_browser_without_cookies_gets_every_page_of_a_single_use_link_at_once() {
		$url = $this->share( $this->post( 'pitch', self::PAGED ), array( 'single_use' => true ) )['url'];
		$this->assertMatchesRegularExpression( '/Part one.*Part two.*Part three/s', $this->visit( $url, 'POST' )[1] );
		$this->assert_closed( $this->visit( $url, 'POST' ) );
	}

	public function test_a_rival_who_claims_between_the_read_and_the_write_wins_alone() {
		$link   = $this->share( $this->post(), array( 'single_use' => true ) );
		$unused = Plugin::service( PreviewLinks::class )->find( $link['token'] );
		$raced  = false;
		add_filter(
			'query',
			static function ( $sql ) use ( $unused, &$raced ) {
				if ( ! $raced && str_contains( $sql, 'SET reader_hash' ) ) {
					$raced = true;
					Plugin::service( PreviewLinks::class )->claim( $unused, self::RIVAL );
				}
				return $sql;
			}
		);
		$this->assert_closed( $this->visit( $link['url'], 'POST', self::READER ) );
		$this->assert_opens( $this->visit( $link['url'], 'GET', self::RIVAL ) );
	}
}
