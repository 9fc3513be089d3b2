<?php

namespace Copydesk\Tests\Platform;

use Copydesk\Tests\TestCase;

final class RestWiringTest extends TestCase {
	protected function tearDown(): void {
		unset( $GLOBALS['wp']->query_vars['rest_route'], $GLOBALS['wp_rest_server'] );
		parent::tearDown();
	}

	private function serve( $route ) {
		$GLOBALS['wp']->query_vars['rest_route'] = $route;
		unset( $GLOBALS['wp_rest_server'] );
		return rest_get_server();
	}

	public function test_a_save_loads_our_routes_only_when_a_plugin_calls_one() {
		$this->act_as( 'editor' );
		$post_id = $this->post();
		$server  = $this->serve( "/wp/v2/posts/$post_id" );

		$saved = $this->rest( 'POST', "/wp/v2/posts/$post_id", array( 'title' => 'Saved' ) );
		$this->assertSame( 'pitch', $saved->get_data()['copydesk']['status'] );
		$this->assertNotContains( 'copydesk/v1', $server->get_namespaces() );

		$this->move( $post_id, 'assigned' );
		$this->assertSame( 'assigned', get_post_status( $post_id ) );
	}

	public function test_the_editor_page_loads_our_routes_only_for_an_index_that_lists_them() {
		list( $page, $GLOBALS['pagenow'] ) = array( $GLOBALS['pagenow'], 'post.php' );
		$server                            = $this->serve( null );
		$GLOBALS['pagenow']                = $page; // phpcs:ignore WordPress.WP.GlobalVariablesOverride

		rest_preload_api_request( array(), '/?_fields=name,home' );
		$this->assertNotContains( 'copydesk/v1', $server->get_namespaces() );

		$index = current( rest_preload_api_request( array(), '/?_fields=name,namespaces' ) );
		$this->assertContains( 'copydesk/v1', $index['body']['namespaces'] );
	}

	public function test_any_other_request_has_our_routes_from_the_start() {
		foreach ( array( null, '/', '/batch/v1', '/copydesk/v1/settings' ) as $route ) {
			$this->assertContains( 'copydesk/v1', $this->serve( $route )->get_namespaces() );
		}
	}
}
