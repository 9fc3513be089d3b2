<?php

namespace Copydesk\Tests\Features\Preview;

use Copydesk\Features\Preview\PreviewLinks;
use Copydesk\Features\Preview\PreviewLinksRoute;
use Copydesk\Features\Preview\PreviewToken;
use Copydesk\Plugin;

final class LinksRouteTest extends PreviewTestCase {
	private function create( $post_id, $params = array() ) {
		return $this->rest( 'POST', "/copydesk/v1/posts/$post_id/preview-links", $params );
	}

	public function test_only_the_hash_of_a_token_is_stored_and_the_list_shows_neither() {
		$id   = $this->post();
		$link = $this->share( $id, array( 'single_use' => true ) );
		$this->assertNotSame( $link['token'], $this->share( $id )['token'] );
		$this->assertSame( hash( 'sha256', $link['token'] ), $this->rows()[0]['token_hash'] );
		$this->assertStringNotContainsString(
			$link['token'],
			wp_json_encode( array( $this->rows(), get_post_meta( $id ) ) )
		);

		$this->act_as( 'editor' );
		$listed = $this->rest( 'GET', "/copydesk/v1/posts/$id/preview-links" )->get_data();
		$this->assertSame(
			array( 'id', 'expires_gmt', 'expires_label', 'single_use', 'used', 'created_by' ),
			array_keys( $listed[1] )
		);
		$this->assertSame( array( false, true ), array_column( $listed, 'single_use' ) );
	}

	public function test_only_those_who_can_edit_the_post_list_make_and_revoke_its_links() {
		$id = $this->post();
		foreach ( array(
			array( null, 401 ),
			array( 'reader', 403 ),
			array( 'contributor', 403 ),
			array( 'author', 0 ),
			array( 'editor', 0 ),
			array( 'admin', 0 ),
		) as list( $login, $refusal ) ) {
			$link   = $this->share( $id );
			$before = $this->rows();
			$this->act_as( $login );
			$statuses = array(
				$this->rest( 'GET', "/copydesk/v1/posts/$id/preview-links" )->get_status(),
				$this->create( $id )->get_status(),
				$this->rest( 'DELETE', "/copydesk/v1/posts/$id/preview-links/{$link['id']}" )->get_status(),
			);
			$this->assertSame( $refusal ? array_fill( 0, 3, $refusal ) : array( 200, 201, 200 ), $statuses );
			$this->assertSame( (bool) $refusal, $before === $this->rows() );
		}
	}

	public function test_a_link_is_revoked_only_through_its_own_post() {
		$id    = $this->post();
		$link  = $this->share( $id );
		$other = $this->post( 'pitch', array( 'post_author' => $this->act_as( 'contributor' ) ) );
		$this->assertSame(
			404,
			$this->rest( 'DELETE', "/copydesk/v1/posts/$other/preview-links/{$link['id']}", array( 'id' => $id ) )
				->get_status()
		);
		$this->assertCount( 1, $this->rows() );

		$this->act_as( 'author' );
		$this->rest( 'DELETE', "/copydesk/v1/posts/$id/preview-links/{$link['id']}" );
		$this->assert_closed( $this->visit( $link['url'] ) );
	}

	public function test_a_14_day_link_works_until_the_time_given_and_not_after() {
		$id    = $this->post();
		$start = time();
		$link  = $this->share( $id, array( 'expires_in' => 14 * DAY_IN_SECONDS ) );
		$this->assertContains( strtotime( "{$link['expires_gmt']}Z" ) - 14 * DAY_IN_SECONDS, range( $start, time() ) );
		$this->assertSame( strtr( $link['expires_gmt'], 'T', ' ' ), $this->rows()[0]['expires_gmt'] );

		$this->expire_in( $link, 10 );
		$this->assert_opens( $this->visit( $link['url'] ) );
		$this->expire_in( $link, 0 );
		$this->assert_closed( $this->visit( $link['url'] ) );
		$this->assertSame( array(), Plugin::service( PreviewLinks::class )->of_post( $id ) );
	}

	public function test_the_expiry_is_shown_to_the_second_in_the_zone_of_the_site() {
		$link = $this->share( $this->post() );
		$this->expire_in( $link, strtotime( '2099-01-15 20:04:05 UTC' ) - time() );
		$label = static fn () => Plugin::service( PreviewLinks::class )->find( $link['token'] )->expires_label();

		$this->assertMatchesRegularExpression( '/^January 15, 2099 at 8:04:0\d pm UTC$/', $label() );
		update_option( 'gmt_offset', 5.5 );
		update_option( 'time_format', 'G \h i' );
		$this->assertMatchesRegularExpression( '/^January 16, 2099 at 01:34:0\d UTC\+05:30$/', $label() );
		update_option( 'timezone_string', 'America/Los_Angeles' );
		$this->assertMatchesRegularExpression( '/^January 15, 2099 at 12:04:0\d PST$/', $label() );
	}

	public function test_bad_input_makes_no_link() {
		$id = $this->post();
		$this->act_as( 'author' );
		foreach ( array( 0, -1, 1.5, 'soon', array( 60 ), 30 * DAY_IN_SECONDS + 1, PHP_INT_MAX ) as $lifetime ) {
			$this->assertSame( 400, $this->create( $id, array( 'expires_in' => $lifetime ) )->get_status() );
		}
		$this->assertSame( 400, $this->create( $id, array( 'single_use' => 'perhaps' ) )->get_status() );
		$this->assertSame( 404, $this->create( 999999 )->get_status() );
		$this->assertSame( array(), $this->rows() );
	}

	public function test_only_a_saved_unpublished_post_with_a_page_can_be_shared() {
		$this->add_type( 'memo', array( 'public' => false ) );
		register_post_type( 'shop_order', array( 'public' => true ) );
		$posts   = array_map( $this->post( ... ), array( 'publish', 'private', 'trash', 'auto-draft' ) );
		$posts[] = $this->post( 'pitch', array( 'post_type' => 'memo' ) );
		$this->act_as( 'editor' );
		foreach ( $posts as $id ) {
			$this->assertSame( 'copydesk_not_shareable', $this->create( $id )->get_data()['code'] );
		}
		$this->assertSame(
			404,
			$this->create( $this->post( 'draft', array( 'post_type' => 'shop_order' ) ) )->get_status()
		);
		$this->assertSame( array(), $this->rows() );
	}

	public function test_a_post_has_a_limited_number_of_links() {
		$id = $this->post();
		for ( $made = 0; $made < PreviewLinksRoute::MOST_PER_POST; $made++ ) {
			Plugin::service( PreviewLinks::class )->add( $id, PreviewToken::make(), 60, false );
		}
		$this->act_as( 'author' );
		$this->assertSame( 'copydesk_too_many_links', $this->create( $id )->get_data()['code'] );
	}
}
