<?php

namespace Copydesk\Tests\Features\Preview;

use Copydesk\Features\Preview\PreviewLinksTable;
use Copydesk\Features\Preview\PreviewVisit;
use Copydesk\Plugin;
use Copydesk\Settings\Settings;
use Copydesk\Tests\TestCase;
use RuntimeException;
use WP;
use WP_Query;

// phpcs:disable WordPress.WP.GlobalVariablesOverride -- A visit is a request of its own.

abstract class PreviewTestCase extends TestCase {
	protected const READER = 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa';
	protected const RIVAL  = 'bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb';

	/** Makes a link as the post's author. The answer gains its `token`. */
	protected function share( $post_id, $params = array() ) {
		$this->act_as( 'author' );
		$response = $this->rest( 'POST', "/copydesk/v1/posts/$post_id/preview-links", $params );
		$this->act_as( null );
		$this->assertSame( 201, $response->get_status(), wp_json_encode( $response->get_data() ) );
		$link = $response->get_data();
		preg_match( '/[0-9a-f]{40}/', $link['url'], $token );
		return $link + array( 'token' => $token[0] );
	}

	protected function rows() {
		global $wpdb;
		return $wpdb->get_results(
			$wpdb->prepare( 'SELECT * FROM %i ORDER BY id', PreviewLinksTable::name() ),
			ARRAY_A
		);
	}

	protected function expire_in( $link, $seconds ) {
		global $wpdb;
		$wpdb->update(
			PreviewLinksTable::name(),
			array( 'expires_gmt' => gmdate( 'Y-m-d H:i:s', time() + $seconds ) ),
			array( 'id' => $link['id'] )
		);
	}

	protected function add_type( $name, $args = array() ) {
		register_post_type(
			$name,
			$args + array(
				'public'       => true,
				'show_in_rest' => true,
				'rewrite'      => false,
				'map_meta_cap' => true,
			)
		);
		$workflows                    = Plugin::service( Settings::class )->get()['workflows'];
		$workflows[0]['post_types'][] = $name;
		$this->settings( array( 'workflows' => $workflows ) );
	}

	protected function publish( $post_id ) {
		$this->act_as( 'editor' );
		$this->assertSame( 200, $this->move( $post_id, 'publish' )->get_status() );
		$this->act_as( null );
	}

	/**
	 * Runs WordPress's main request for a URL, and then `$draw`, which by default is the loop.
	 *
	 * @return array The status, and the body or the address redirected to.
	 * @throws RuntimeException When an assertion in `$draw` fails.
	 */
	protected function visit( $url, $method = 'GET', $reader = null, $draw = null ) {
		$saved = array( 'wp_filter' => array_map( static fn ( $hook ) => clone $hook, $GLOBALS['wp_filter'] ) );
		foreach ( array( 'wp', 'wp_query', 'wp_the_query', 'post' ) as $name ) {
			$saved[ $name ] = $GLOBALS[ $name ] ?? null;
		}
		$GLOBALS['wp']           = new WP();
		$GLOBALS['wp_the_query'] = new WP_Query();
		$GLOBALS['wp_query']     = $GLOBALS['wp_the_query'];

		$query = wp_parse_url( $url, PHP_URL_QUERY );
		parse_str( $query, $_GET ); // phpcs:ignore WordPress.Security.NonceVerification -- Sets it.
		$_SERVER['REQUEST_URI']    = "/?$query";
		$_SERVER['REQUEST_METHOD'] = $method;
		$_COOKIE                   = array( PreviewVisit::COOKIE => $reader );

		add_filter(
			'wp_die_handler',
			static fn () => static fn ( $html, $title, $args ) => throw new RuntimeException( $html, $args['response'] )
		);
		add_filter( 'wp_redirect', static fn ( $to, $status ) => throw new RuntimeException( $to, $status ), 10, 2 );
		ob_start();
		try {
			wp();
			( $draw ?? $this->loop( ... ) )();
			return array( is_404() ? 404 : 200, ob_get_contents() );
		} catch ( RuntimeException $stop ) {
			// PHPUnit's own failures are subclasses.
			return RuntimeException::class === $stop::class
				? array( $stop->getCode(), $stop->getMessage() )
				: throw $stop;
		} finally {
			ob_end_clean();
			foreach ( $saved as $name => $value ) {
				$GLOBALS[ $name ] = $value;
			}
		}
	}

	protected function assert_opens( $visit, $text = 'First words.' ) {
		$this->assertSame( 200, $visit[0] );
		$this->assertStringContainsString( $text, $visit[1] );
	}

	/** Every refusal is the page that a made-up token gets. */
	protected function assert_closed( $visit ) {
		$this->assertSame( $this->visit( '?copydesk_preview=' . self::READER ), $visit );
		$this->assertSame( 404, $visit[0] );
		$this->assertStringContainsString( 'This preview is not available', $visit[1] );
	}

	private function loop() {
		while ( ! is_404() && have_posts() ) {
			the_post();
			the_title();
			the_content();
			wp_link_pages();
		}
	}
}
